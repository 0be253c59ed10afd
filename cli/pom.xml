<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.lpc</groupId>
    <artifactId>lpc</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>lpc-cli</artifactId>
  <description>The lpc command, and all access to files and the terminal.</description>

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
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
