<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.homerounds</groupId>
    <artifactId>homerounds-quarkus-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../build/quarkus/pom.xml</relativePath>
  </parent>
  <artifactId>homerounds-solver-service</artifactId>
  <description>Stateless workers that search for routes, a slice at a time.</description>

  <dependencies>
    <dependency>
      <groupId>org.homerounds</groupId>
      <artifactId>homerounds-platform</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.homerounds</groupId>
      <artifactId>homerounds-planning</artifactId>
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
