<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.rumenkit</groupId>
    <artifactId>rumenkit-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>dairy-factors</artifactId>
  <name>RumenKit dairy factors</name>
  <description>Regional and national methane factors of dairy cows, with the Dutch inputs for 1990 to 2012.</description>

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
      <artifactId>rumen-files</artifactId>
    </dependency>
    <dependency>
      <groupId>org.rumenkit</groupId>
      <artifactId>ipcc</artifactId>
    </dependency>
  </dependencies>
</project>
