<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.homerounds</groupId>
    <artifactId>homerounds</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>homerounds-planning</artifactId>
  <description>Puts a day's workload to the engine and reads a schedule back.</description>

  <dependencies>
    <dependency>
      <groupId>org.homerounds</groupId>
      <artifactId>homerounds-model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.homerounds</groupId>
      <artifactId>homerounds-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.homerounds</groupId>
      <artifactId>homerounds-verify</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
