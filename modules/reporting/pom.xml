<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.rumenkit</groupId>
    <artifactId>rumenkit-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>reporting</artifactId>
  <name>RumenKit reporting plugin</name>
  <description>The warming potentials and uncertainties with which an inventory is reported.</description>

  <dependencies>
    <dependency>
      <groupId>org.rumenkit</groupId>
      <artifactId>module-api</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
