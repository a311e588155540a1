<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.keyproof</groupId>
    <artifactId>keyproof-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>keyproof-junit</artifactId>
  <description>Runs the suite as JUnit 5 tests.</description>

  <dependencies>
    <dependency>
      <groupId>dev.keyproof</groupId>
      <artifactId>keyproof-diagnosis</artifactId>
      <exclusions>
        <!-- Only random search needs jqwik, which would add a test engine to every user's build. -->
        <exclusion>
          <groupId>net.jqwik</groupId>
          <artifactId>jqwik</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-testkit</artifactId>
      <scope>test</scope>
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
