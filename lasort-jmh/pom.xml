<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.lasort</groupId>
    <artifactId>lasort</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>lasort-jmh</artifactId>
  <description>The harness: command line, experiments, comparison counts and JMH timings</description>

  <dependencies>
    <dependency>
      <groupId>org.lasort</groupId>
      <artifactId>lasort-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.lasort</groupId>
      <artifactId>lasort-baselines</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.lasort</groupId>
      <artifactId>lasort-generators</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.lasort</groupId>
      <artifactId>lasort-report</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
  </dependencies>
</project>
