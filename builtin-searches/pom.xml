<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.permscape</groupId>
    <artifactId>permscape</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>builtin-searches</artifactId>
  <description>The built-in search algorithms</description>

  <dependencies>
    <dependency>
      <groupId>io.permscape</groupId>
      <artifactId>framework-api</artifactId>
    </dependency>
    <dependency>
      <groupId>io.permscape</groupId>
      <artifactId>plugin-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.permscape</groupId>
      <artifactId>plugin-toolkit</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
