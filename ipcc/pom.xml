<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.rumenkit</groupId>
    <artifactId>rumenkit-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>ipcc</artifactId>
  <name>RumenKit IPCC methods</name>
  <description>The net-energy method for cattle and the default factors of the IPCC guidelines of 2006 and 2019.</description>

  <dependencies>
    <dependency>
      <groupId>org.rumenkit</groupId>
      <artifactId>tables</artifactId>
    </dependency>
  </dependencies>
</project>
