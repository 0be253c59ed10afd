<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.lpc</groupId>
    <artifactId>lpc</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>lpc-core</artifactId>
  <description>Paulis, Cliffords, circuits and synthesis in any dimension.</description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <!-- The other modules resolve this jar even under -Dmaven.test.skip. -->
              <skip>false</skip>
              <includes>
                <include>dev/lpc/testing/**</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
