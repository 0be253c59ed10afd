<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.lpc</groupId>
    <artifactId>lpc</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>lpc-api</artifactId>
  <description>Compiles LambdaPC, and reads and writes files, from Java.</description>

  <dependencies>
    <dependency>
      <groupId>dev.lpc</groupId>
      <artifactId>lpc-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.lpc</groupId>
      <artifactId>lpc-core</artifactId>
      <type>test-jar</type>
    </dependency>
    <dependency>
      <groupId>dev.lpc</groupId>
      <artifactId>lpc-formats</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.lpc</groupId>
      <artifactId>lpc-lang</artifactId>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>javadoc</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <!-- One set of pages for the API's packages, of which all but one are in core. -->
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <version>3.12.0</version>
            <configuration>
              <legacyMode>true</legacyMode>
              <sourcepath>${project.basedir}/src/main/java;${project.basedir}/../core/src/main/java</sourcepath>
              <sourceFileIncludes>
                <include>dev/lpc/algebra/*.java</include>
                <include>dev/lpc/api/*.java</include>
                <include>dev/lpc/circuit/*.java</include>
                <include>dev/lpc/synthesis/*.java</include>
                <include>dev/lpc/synthesis/options/*.java</include>
              </sourceFileIncludes>
              <!-- The pages leave out this module's internal packages, which the API's classes still import. -->
              <additionalDependencies>
                <dependency>
                  <groupId>dev.lpc</groupId>
                  <artifactId>lpc-api</artifactId>
                  <version>${project.version}</version>
                </dependency>
              </additionalDependencies>
              <doctitle>lpc ${project.version}</doctitle>
              <windowtitle>lpc ${project.version}</windowtitle>
              <bottom>lpc ${project.version}</bottom>
              <!-- Comments name parameters and results in their sentences, and not in tags. -->
              <doclint>all,-missing</doclint>
              <failOnWarnings>true</failOnWarnings>
              <!-- Finding links takes the network. Those to the JDK's classes are built into javadoc. -->
              <detectJavaApiLink>false</detectJavaApiLink>
              <detectOfflineLinks>false</detectOfflineLinks>
              <use>false</use>
              <quiet>true</quiet>
              <additionalJOptions>
                <option>-J-XX:+UseSerialGC</option>
                <option>-J-XX:TieredStopAtLevel=1</option>
              </additionalJOptions>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>jar</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
