<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.moeadray</groupId>
    <artifactId>moeadray-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>moeadray-problems</artifactId>
  <name>moeadray problems</name>
  <description>Benchmark and engineering problems, with their true fronts where known.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.moeadray</groupId>
      <artifactId>moeadray-api</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.moeadray</groupId>
      <artifactId>moeadray-core</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <executions>
          <!-- Problems that the tests share with the benchmarks, and that no jar publishes. -->
          <execution>
            <goals>
              <goal>add-test-source</goal>
            </goals>
            <configuration>
              <sources>
                <source>src/cases/java</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
