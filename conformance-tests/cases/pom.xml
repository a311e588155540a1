<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.keyproof</groupId>
    <artifactId>keyproof-parent</artifactId>
    <version>0.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>keyproof-cases</artifactId>
  <description>The generator of models and scripts.</description>

  <properties>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.keyproof</groupId>
      <artifactId>keyproof-features</artifactId>
    </dependency>
  </dependencies>
</project>
