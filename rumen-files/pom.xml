<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.rumenkit</groupId>
    <artifactId>rumenkit-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>rumen-files</artifactId>
  <name>RumenKit files</name>
  <description>Diet, feed, meal, parameter and observation tables, to and from the model's types.</description>

  <dependencies>
    <dependency>
      <groupId>org.rumenkit</groupId>
      <artifactId>rumen-model</artifactId>
    </dependency>
    <dependency>
      <groupId>org.rumenkit</groupId>
      <artifactId>tables</artifactId>
    </dependency>
    <dependency>
      <groupId>org.rumenkit</groupId>
      <artifactId>ipcc</artifactId>
    </dependency>
  </dependencies>
</project>
