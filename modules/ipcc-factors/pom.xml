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

  <artifactId>ipcc-factors</artifactId>
  <name>RumenKit IPCC factors plugin</name>
  <description>The factors of the IPCC guidelines of 2006 and 2019, in the inventory's categories.</description>

  <dependencies>
    <dependency>
      <groupId>org.rumenkit</groupId>
      <artifactId>ipcc</artifactId>
    </dependency>
    <dependency>
      <groupId>org.rumenkit</groupId>
      <artifactId>module-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.rumenkit</groupId>
      <artifactId>livestock</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.rumenkit</groupId>
      <artifactId>dairy-ration</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
