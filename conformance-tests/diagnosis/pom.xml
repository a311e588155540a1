<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.keyproof</groupId>
    <artifactId>keyproof-parent</artifactId>
    <version>0.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>keyproof-diagnosis</artifactId>
  <description>From misses to findings, and random search from a test.</description>

  <properties>
    <public.api>**/Exploration.java</public.api>
    <test.forks>2</test.forks>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.keyproof</groupId>
      <artifactId>keyproof-features</artifactId>
    </dependency>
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
      <artifactId>keyproof-report</artifactId>
    </dependency>
    
    <dependency>
      <groupId>dev.keyproof</groupId>
      <artifactId>keyproof-gpu</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.keyproof</groupId>
      <artifactId>keyproof-meshopt</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.keyproof</groupId>
      <artifactId>keyproof-draco</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
