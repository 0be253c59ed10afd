@echo off
rem Runs lpc. JAVA_HOME chooses the Java runtime. LPC_JAVA_OPTS adds options for the JVM, such as -Xmx8g.
setlocal EnableExtensions DisableDelayedExpansion
set "lpc_lib=%~dp0..\lib"

set "lpc_java="
if defined JAVA_HOME set "lpc_java=%JAVA_HOME:"=%\bin\java.exe"
if not defined JAVA_HOME for %%j in (java.exe) do set "lpc_java=%%~$PATH:j"
if not defined lpc_java goto no_java
if not exist "%lpc_java%" goto wrong_home

rem The answer is like: openjdk full version "17.0.15+6". Java 8 calls itself 1.8.
set "lpc_version="
for /f "tokens=2-4" %%a in ('call "%lpc_java%" -fullversion 2^>^&1 ^<nul') do if "%%a %%b"=="full version" set "lpc_version=%%~c"
set "lpc_major=17"
if defined lpc_version for /f "delims=.+-" %%m in ("%lpc_version%") do set "lpc_major=%%m"
if %lpc_major% LSS 17 goto old_java

rem The JVM refuses to start with two garbage collectors.
set "lpc_collector=-XX:+UseSerialGC"
set "lpc_given=- %LPC_JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS% "
set "lpc_given=%lpc_given:"=%"
if not "%lpc_given:GC =%"=="%lpc_given%" set "lpc_collector="

rem lpc writes UTF-8, so the console reads that for the length of the run. chcp would swallow standard input.
set "lpc_page="
for /f "tokens=2 delims=:." %%p in ('chcp 2^>nul ^<nul') do set "lpc_page=%%p"
if defined lpc_page chcp 65001 >nul 2>nul <nul

"%lpc_java%" "@%lpc_lib%\jvm.options" %lpc_collector% %LPC_JAVA_OPTS% -jar "%lpc_lib%\lpc.jar" %*
set "lpc_status=%ERRORLEVEL%"

if defined lpc_page chcp %lpc_page% >nul 2>nul <nul
exit /b %lpc_status%

:no_java
>&2 echo lpc: error: lpc needs Java 17 or later, and found no java on the PATH and no JAVA_HOME
exit /b 2

:wrong_home
>&2 echo lpc: error: JAVA_HOME is set, but there is no "%lpc_java%"
exit /b 2

:old_java
>&2 echo lpc: error: lpc needs Java 17 or later, but "%lpc_java%" is version %lpc_version%; set JAVA_HOME to a newer one
exit /b 2
