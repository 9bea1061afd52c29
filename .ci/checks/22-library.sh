#!/usr/bin/env bash
# The README's Java example, in a Maven project of its own whose one dependency is sofi-core.
# after: build
. .ci/common.sh

version=$(sed -n 's|^  <version>\(.*\)</version>$|\1|p' pom.xml)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

for module in sofi-{api,core,distance-cshda,refine-svd,pg-classifier,constraints,io,analysis,testkit,nd4j}; do
  jar=$PWD/$module/target/$module-$version
  [[ $(jar -tf "$jar-sources.jar") == *.java* ]] || fail "$module has no sources"
  [[ $(jar -tf "$jar-javadoc.jar") == *package-summary.html* ]] || fail "$module has no Javadoc"
  (cd "$scratch" && jar -xf "$jar.jar" META-INF/MANIFEST.MF)
  grep -q '^Automatic-Module-Name: org\.sofi\.' "$scratch/META-INF/MANIFEST.MF" ||
    fail "$module has no module name"
done

mkdir -p "$scratch/src/main/java"
example=$scratch/src/main/java/Water.java
awk '/^```java/ { inside = 1; next } inside && /^```/ { exit } inside' README.md >"$example"
[[ $(java -cp "$(./sofi classpath)" "$example") == C2v* ]] || fail "sofi classpath does not run it"

cat >"$scratch/pom.xml" <<XML
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>water</artifactId>
  <version>1</version>
  <properties>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>
  <dependencies>
    <dependency>
      <groupId>org.sofi</groupId>
      <artifactId>sofi-core</artifactId>
      <version>$version</version>
    </dependency>
  </dependencies>
</project>
XML
cd "$scratch"
mvn -B -q compile org.apache.maven.plugins:maven-dependency-plugin:3.11.0:build-classpath \
  -Dmdep.outputFile=classpath.txt
printed=$(java -cp "target/classes:$(cat classpath.txt)" Water)
[[ $printed == C2v* ]] || fail "the example printed: $printed"
echo "library: passed"
