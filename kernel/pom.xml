<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.gnomon</groupId>
    <artifactId>gnomon</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>gnomon-kernel</artifactId>
  <description>All the science, on arrays: no files, no network, no printing.</description>

  <properties>
    <!-- javac always warns of the incubator module. CI fails on any other warning. -->
    <maven.compiler.failOnWarning>false</maven.compiler.failOnWarning>
    <!-- The Javadoc shows what is promised. -->
    <excludePackageNames>*.internal:*.internal.*</excludePackageNames>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
      <version>0.46.1</version>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-stat</artifactId>
      <version>4.1</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append">
            <arg>--add-modules=jdk.incubator.vector</arg>
          </compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
