<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.sofi</groupId>
    <artifactId>sofi-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>sofi-api</artifactId>
  <description>Immutable values and the five plug-in interfaces.</description>

  <properties>
    <module.name>org.sofi.api</module.name>
  </properties>
</project>
