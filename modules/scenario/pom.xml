<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.campo</groupId>
    <artifactId>campo-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>campo-scenario</artifactId>
  <description>Reads a scenario's keys and files into a site of any kind.</description>

  <dependencies>
    <dependency>
      <groupId>org.campo</groupId>
      <artifactId>campo-outdoor</artifactId>
    </dependency>
    <dependency>
      <groupId>org.campo</groupId>
      <artifactId>campo-indoor</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.campo</groupId>
      <artifactId>campo-input</artifactId>
      <type>test-jar</type>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
