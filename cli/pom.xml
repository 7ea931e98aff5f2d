<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.graphspec</groupId>
    <artifactId>graphspec-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>graphspec-cli</artifactId>

  <dependencies>
    <dependency>
      <groupId>org.graphspec</groupId>
      <artifactId>graphspec-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
  </dependencies>
</project>
