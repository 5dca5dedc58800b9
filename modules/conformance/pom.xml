<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.upkeep</groupId>
    <artifactId>upkeep</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>upkeep-conformance</artifactId>
  <description>Runs the test kit on Upkeep's own solvers, and tests what they share.</description>

  <dependencies>
    <dependency>
      <groupId>org.upkeep</groupId>
      <artifactId>upkeep-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.upkeep</groupId>
      <artifactId>upkeep-ortools</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.upkeep</groupId>
      <artifactId>upkeep-ojalgo</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.upkeep</groupId>
      <artifactId>upkeep-choco</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
