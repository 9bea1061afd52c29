<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.sofi</groupId>
    <artifactId>sofi-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>sofi-tasks</artifactId>
  <description>Every analysis as one call, with its input, options, batches, results and messages.</description>

  <properties>
    <module.name>org.sofi.tasks</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.sofi</groupId>
      <artifactId>sofi-io</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.sofi</groupId>
      <artifactId>sofi-match</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.sofi</groupId>
      <artifactId>sofi-constraints</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>${jackson.version}</version>
    </dependency>
    <dependency>
      <groupId>commons-cli</groupId>
      <artifactId>commons-cli</artifactId>
      <version>1.11.0</version>
    </dependency>
    <dependency>
      <groupId>org.sofi</groupId>
      <artifactId>sofi-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
