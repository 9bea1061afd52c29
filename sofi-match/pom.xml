<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.sofi</groupId>
    <artifactId>sofi-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>sofi-match</artifactId>
  <description>Least-squares comparisons: matching, distinct structures, symmetry and shape measures.</description>

  <properties>
    <module.name>org.sofi.match</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.sofi</groupId>
      <artifactId>sofi-analysis</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.sofi</groupId>
      <artifactId>sofi-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
      <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>3.6.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
