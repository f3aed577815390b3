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

  <artifactId>builtin-analyses</artifactId>
  <description>The built-in analyses</description>

  <dependencies>
    <dependency>
      <groupId>io.permscape</groupId>
      <artifactId>framework-api</artifactId>
    </dependency>
    <dependency>
      <groupId>io.permscape</groupId>
      <artifactId>plugin-toolkit</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
    </dependency>
    <!-- Checks the funnels. They are computed on arrays, as a network can have millions of edges. -->
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-core</artifactId>
      <version>1.5.2</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
