<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.sofi</groupId>
    <artifactId>sofi-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>sofi-distance-cshda</artifactId>
  <description>CShDA assignment with the Hausdorff distance.</description>

  <properties>
    <module.name>org.sofi.cshda</module.name>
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
