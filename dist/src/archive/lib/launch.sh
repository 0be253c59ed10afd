# shellcheck shell=sh disable=SC2154
# Finds a JVM and runs lpc on it. A launcher sets these variables, reads this file, and calls find_java and launch.
#   lib       the folder of this file
#   jar       the program
#   examples  the folder of examples
#   cache     the folder for class-data archives, or nothing: without them lpc only starts more slowly

fail() {
    printf 'lpc: error: %s\n' "$1" >&2
    exit 2
}

# The JVM decodes arguments and file names by the locale, and programs are UTF-8 in every locale.
# shellcheck disable=SC3028 # On macOS, sh is bash.
case ${OSTYPE:-} in
    darwin*) export LC_ALL=en_US.UTF-8 ;;
    *) { export LC_ALL=C.UTF-8; } 2>/dev/null ;;
esac
unset LANGUAGE

find_java() {
    if [ -n "${JAVA_HOME:-}" ]; then
        java=$JAVA_HOME/bin/java
        [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java"
    else
        java=$(command -v java) || fail 'lpc needs Java 17 or later, and found no java on the PATH and no JAVA_HOME'
    fi
    case $java in
        /*) ;;
        *) java=$PWD/$java ;;
    esac
}

# -fullversion answers without starting a JVM.
check_java() {
    answer=$("$java" -fullversion 2>&1 </dev/null) || fail "lpc needs Java 17 or later, and $java does not run: $answer"
    version=${answer##*version \"}
    version=${version%%\"*}
    case ${version%%[!0-9]*} in
        [0-9] | 1[0-6]) fail "lpc needs Java 17 or later, but $java is version $version; set JAVA_HOME to a newer one" ;;
    esac
}

# An archive fits one jar on one JVM, so its folder is named after the identity and last change of both.
# On macOS, java is a stub that picks a JVM from the folder listed last.
# shellcheck disable=SC2012 # The listing is hashed, not parsed.
find_entry() {
    entry=$(TZ=UTC0 ls -cdiLn "$jar" "$java" /Library/Java/JavaVirtualMachines 2>/dev/null | cksum)
    entry=$cache/classes-${entry%%[!0-9]*}
}

prefer_copy() {
    [ ! -f "$entry/lpc.jar" ] || jar=$entry/lpc.jar
}

plain_java() (
    unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
    exec nice -n "$niceness" "$java" "@$lib/jvm.options" -XX:+UseSerialGC "$@"
)

# Lists the classes that one command loads. The ids only hold within one list.
classes_of() {
    plain_java -XX:DumpLoadedClassList="$entry/one" -jar "$jar" "$@" >/dev/null && sed 's/ id: .*//' "$entry/one"
}

# Saves the classes that typical runs load in the form that the JVM maps straight into memory.
# Whoever makes the folder does the work, so an empty one also stands for a JVM that cannot do it.
archive_classes() (
    niceness=$1
    mkdir -p "$cache" && mkdir "$entry" || exit
    trap 'rm -f "$entry/one" "$entry/all" "$entry/draft" "$entry/memory.stim"' EXIT
    # Java 17 archives nothing from a jar whose path needs escapes in a URL, as a space does.
    case $jar in
        *[!A-Za-z0-9/._-]*) cp "$jar" "$entry/lpc.jar" || exit ;;
    esac
    prefer_copy
    {
        classes_of check "$examples/steane.lpc" "$examples/tour.lpc" "$examples/teleport.lpc" &&
            classes_of compile "$examples/steane.lpc" --to stim &&
            classes_of compile "$examples/ladder.lpc" -e 'ladder @4' --to text &&
            classes_of code encode "$examples/steane.lpc:stabilizer" --effort fast &&
            classes_of code memory 'surface @3' --noise uniform:0.001 -o "$entry/memory.stim" &&
            classes_of sample "$entry/memory.stim" --detectors --shots 100000 --to b8 &&
            classes_of errors "$entry/memory.stim" --decompose
    } >"$entry/all" &&
        awk '!seen[$0]++' "$entry/all" >"$entry/one" &&
        plain_java -Xshare:dump -XX:SharedClassListFile="$entry/one" -XX:SharedArchiveFile="$entry/draft" -cp "$jar" &&
        mv -f "$entry/draft" "$entry/lpc.jsa"
)

# Drops month-old archives, which are made again if they are still in use, and an attempt that came to nothing.
tidy_cache() {
    find "$cache"/classes-* -prune -mtime +30 -exec rm -rf {} + || true
    [ -f "$entry/lpc.jsa" ] || find "$entry" -prune -mmin +60 -exec rm -rf {} + || true
}

# The job holds none of the run's files, pipes or folders, and is no child of its JVM.
archive_in_background() (
    exec </dev/null >/dev/null 2>&1 3>&- 4>&- 5>&- 6>&- 7>&- 8>&- 9>&-
    trap '' HUP
    { cd / && tidy_cache && archive_classes 19; } &
)

launch() {
    case $jar in
        *:*) fail "Java cannot run $jar, because its path has a colon; move lpc to another folder" ;;
    esac
    archive=
    if [ -z "$cache" ]; then
        check_java
    elif find_entry && [ -f "$entry/lpc.jsa" ]; then
        archive=-XX:SharedArchiveFile=$entry/lpc.jsa
        prefer_copy
    else
        check_java
        archive_in_background || true
    fi

    options=
    case "${LPC_JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
        *-XX:+Use*GC*) ;;
        *) options=-XX:+UseSerialGC ;;
    esac
    # Java cannot ask whether standard error is a terminal.
    [ ! -t 2 ] || options="$options -Dlpc.terminal=true"
    # It is slow to ask for the width, which the prompt must still do, since its window may change.
    if [ ! -t 1 ]; then
        options="$options -Dlpc.columns=0"
    elif [ "${1:-}" != repl ] && { size=$(stty size <&3 2>/dev/null); } 3>&1; then
        options="$options -Dlpc.columns=${size##* }"
    fi

    set -f
    # shellcheck disable=SC2086 # Options are split at blanks.
    exec "$java" "@$lib/jvm.options" ${archive:+"$archive"} $options ${LPC_JAVA_OPTS:-} -jar "$jar" "$@"
}
