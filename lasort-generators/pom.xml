<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.lasort</groupId>
    <artifactId>lasort</artifactId>
    <version>2.0.0</version>
  </parent>

  <artifactId>lasort-generators</artifactId>
  <description>Workloads: seeded synthetic ones, and tables read from files</description>

  <properties>
    <lasort.module>org.lasort.generators</lasort.module>
    <lasort.noApi>false</lasort.noApi>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.lasort</groupId>
      <artifactId>lasort-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.lasort</groupId>
      <artifactId>lasort-io</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-simple</artifactId>
      <version>1.7</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-sampling</artifactId>
      <version>1.7</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-csv</artifactId>
      <version>${jackson.version}</version>
    </dependency>
  </dependencies>
</project>
