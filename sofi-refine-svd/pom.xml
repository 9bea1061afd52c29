<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.sofi</groupId>
    <artifactId>sofi-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>sofi-refine-svd</artifactId>
  <description>Least-squares refinement of a matrix, and its minimax polish.</description>

  <properties>
    <module.name>org.sofi.refine</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.sofi</groupId>
      <artifactId>sofi-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.sofi</groupId>
      <artifactId>sofi-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
