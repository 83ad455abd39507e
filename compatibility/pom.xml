<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.ductile</groupId>
    <artifactId>ductile-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>ductile-compatibility</artifactId>
  <name>Ductile compatibility tests</name>
  <description>Tests across all libraries: the released signatures, the BOM and the manual.</description>

  <properties>
    <lint>-Xlint:all,-processing</lint>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.ductile</groupId>
      <artifactId>ductile-devtools</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.ductile</groupId>
      <artifactId>ductile-test</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.ductile</groupId>
      <artifactId>ductile-processor</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.ductile</groupId>
      <artifactId>ductile-draft</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.ductile</groupId>
      <artifactId>ductile-effects</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.ductile</groupId>
      <artifactId>ductile-kafka</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.ductile</groupId>
      <artifactId>ductile-jackson3</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-webmvc</artifactId>
      <version>4.2.0</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>org.springframework.boot</groupId>
          <artifactId>spring-boot-starter-logging</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>io.projectreactor</groupId>
      <artifactId>reactor-core</artifactId>
      <version>3.9.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>dev.ductile</groupId>
              <artifactId>ductile-processor</artifactId>
              <version>${project.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
