<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>stir</groupId>
    <artifactId>stir-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>native-config</artifactId>
  <description>JavaCPP presets for SuiteSparse's CHOLMOD, KLU and UMFPACK, and for imported functions.</description>

  <properties>
    <!-- auto: the system's libraries, or else fetched ones; fetch; or none. -->
    <suitesparse>auto</suitesparse>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.bytedeco</groupId>
      <artifactId>javacpp</artifactId>
      <version>1.5.14</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append">
            <!-- JavaCPP's own class files name OSGi annotations that its jar lacks. -->
            <arg>-Xlint:-classfile</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>javacpp-parser</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${project.basedir}/src/main/sh/bindings.sh</executable>
              <classpathScope>compile</classpathScope>
              <arguments>
                <argument>${project.build.directory}</argument>
                <argument>${java.home}</argument>
                <classpath>
                  <dependency>org.bytedeco:javacpp</dependency>
                </classpath>
              </arguments>
              <sourceRoot>${project.build.directory}/generated-sources/javacpp</sourceRoot>
            </configuration>
          </execution>
          <execution>
            <id>javacpp-compiler</id>
            <phase>process-classes</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${project.basedir}/src/main/sh/build.sh</executable>
              <arguments>
                <argument>${project.build.directory}</argument>
                <argument>${java.home}</argument>
                <argument>${stir.platform}</argument>
                <argument>${suitesparse}</argument>
                <argument>${cxx.warnings}</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <id>default-jar</id>
            <configuration>
              <excludes>
                <exclude>stir/native/**</exclude>
              </excludes>
            </configuration>
          </execution>
          <execution>
            <id>native-jar</id>
            <goals>
              <goal>jar</goal>
            </goals>
            <configuration>
              <classifier>${stir.platform}</classifier>
              <includes>
                <include>stir/native/**</include>
              </includes>
              <archive>
                <manifestFile>src/main/native.mf</manifestFile>
              </archive>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
