<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.moeadray</groupId>
    <artifactId>moeadray-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>moeadray-examples</artifactId>
  <name>moeadray examples</name>
  <description>Short runnable programs, and the study that reruns the paper's experiments.</description>

  <properties>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.moeadray</groupId>
      <artifactId>moeadray-api</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.moeadray</groupId>
      <artifactId>moeadray-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.moeadray</groupId>
      <artifactId>moeadray-problems</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- It needs ngspice, so .ci/ngspice runs it by name. -->
          <excludes>
            <exclude>**/SpiceFilterTest.java</exclude>
          </excludes>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- From the root: mvn -q -Pexample [-Dexample=ClassName] [-Dexec.args="..."] -->
    <profile>
      <id>example</id>
      <properties>
        <example>BeamDesign</example>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>run-example</id>
                <phase>compile</phase>
                <goals>
                  <goal>java</goal>
                </goals>
                <configuration>
                  <mainClass>io.github.moeadray.examples.${example}</mainClass>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- From the root: mvn -q -Plib -Dquick -->
    <profile>
      <id>lib</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <version>3.8.1</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>copy-dependencies</goal>
                </goals>
                <configuration>
                  <includeScope>runtime</includeScope>
                  <outputDirectory>${maven.multiModuleProjectDirectory}/target/lib</outputDirectory>
                  <!-- So that a later build replaces the jars, and leaves no two versions. -->
                  <stripVersion>true</stripVersion>
                  <overWriteReleases>true</overWriteReleases>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
