<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.keyproof</groupId>
    <artifactId>keyproof-parent</artifactId>
    <version>0.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>keyproof-generator</artifactId>
  <description>Generates the fixtures, the goldens and the rule tables.</description>

  <properties>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.keyproof</groupId>
      <artifactId>keyproof-cases</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.keyproof</groupId>
      <artifactId>keyproof-faults</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.keyproof</groupId>
      <artifactId>keyproof-models</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.keyproof</groupId>
      <artifactId>keyproof-gpu</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.keyproof</groupId>
      <artifactId>keyproof-meshopt</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.keyproof</groupId>
      <artifactId>keyproof-draco</artifactId>
    </dependency>
  </dependencies>
</project>
