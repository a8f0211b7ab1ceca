<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.homerounds</groupId>
    <artifactId>homerounds-quarkus-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../build/quarkus/pom.xml</relativePath>
  </parent>
  <artifactId>homerounds-intake-service</artifactId>
  <description>The system of record and public API: centres, days and plans.</description>

  <dependencies>
    <dependency>
      <groupId>org.homerounds</groupId>
      <artifactId>homerounds-planning</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.homerounds</groupId>
      <artifactId>homerounds-sheets</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.homerounds</groupId>
      <artifactId>homerounds-storage</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>io.quarkus</groupId>
        <artifactId>quarkus-maven-plugin</artifactId>
        <extensions>true</extensions>
      </plugin>
    </plugins>
  </build>
</project>
