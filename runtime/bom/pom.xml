<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, whose versions of JUnit and Jackson it would impose on its users. -->
  <groupId>dev.ductile</groupId>
  <artifactId>ductile-bom</artifactId>
  <version>0.3.0</version>
  <packaging>pom</packaging>
  <name>Ductile BOM</name>
  <description>One version for all of Ductile's libraries.</description>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.ductile</groupId>
        <artifactId>ductile-runtime</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.ductile</groupId>
        <artifactId>ductile-processor</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.ductile</groupId>
        <artifactId>ductile-draft</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.ductile</groupId>
        <artifactId>ductile-effects</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.ductile</groupId>
        <artifactId>ductile-test</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.ductile</groupId>
        <artifactId>ductile-jackson</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.ductile</groupId>
        <artifactId>ductile-devtools</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.ductile</groupId>
        <artifactId>ductile-jackson3</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.ductile</groupId>
        <artifactId>ductile-binding</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.ductile</groupId>
        <artifactId>ductile-swing</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.ductile</groupId>
        <artifactId>ductile-javafx</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.ductile</groupId>
        <artifactId>ductile-kafka</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <!-- So that "mvn spotless:apply" finds its prefix in every module. -->
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
