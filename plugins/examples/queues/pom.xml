<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.permscape</groupId>
    <artifactId>example-plugins</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>example-queues</artifactId>
  <description>A landscape, an instance format and an analysis, listed by a provider</description>

  <dependencies>
    <dependency>
      <groupId>io.permscape</groupId>
      <artifactId>plugin-toolkit</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
