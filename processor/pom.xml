<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.ductile</groupId>
    <artifactId>ductile-parent</artifactId>
    <version>0.3.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>ductile-processor</artifactId>
  <name>Ductile processor</name>
  <description>The annotation processor that writes constants, creators and reducers.</description>

  <properties>
    <autoservice.version>1.1.1</autoservice.version>
    <lint>-Xlint:all,-processing</lint>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.palantir.javapoet</groupId>
      <artifactId>javapoet</artifactId>
      <version>0.23.0</version>
      <exclusions>
        <!-- Listed as optional in JavaPoet's POM, but never published. -->
        <exclusion>
          <groupId>com.palantir.javapoet</groupId>
          <artifactId>javapoet-root</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>com.google.auto.service</groupId>
      <artifactId>auto-service-annotations</artifactId>
      <version>${autoservice.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.ductile</groupId>
      <artifactId>ductile-runtime</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.ductile</groupId>
      <artifactId>ductile-draft</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.testing.compile</groupId>
      <artifactId>compile-testing</artifactId>
      <version>0.24.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.jdt</groupId>
      <artifactId>ecj</artifactId>
      <version>3.46.100</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.projectlombok</groupId>
      <artifactId>lombok</artifactId>
      <version>1.18.48</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.codehaus.mojo</groupId>
      <artifactId>animal-sniffer</artifactId>
      <version>${sniffer.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.toasttab.android</groupId>
      <artifactId>gummy-bears-api-26</artifactId>
      <version>${gummybears.version}</version>
      <type>signature</type>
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
              <groupId>com.google.auto.service</groupId>
              <artifactId>auto-service</artifactId>
              <version>${autoservice.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- Otherwise a second build would shade the jar that the first one shaded. -->
          <forceCreation>true</forceCreation>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <relocations>
                <relocation>
                  <pattern>com.palantir.javapoet</pattern>
                  <shadedPattern>dev.ductile.processor.shaded.javapoet</shadedPattern>
                </relocation>
              </relocations>
              <filters>
                <filter>
                  <artifact>com.palantir.javapoet:javapoet</artifact>
                  <excludes>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                  </excludes>
                </filter>
              </filters>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- The descriptor goes in after shading, which would drop it. -->
        <groupId>org.moditect</groupId>
        <artifactId>moditect-maven-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>add-module-info</goal>
            </goals>
            <configuration>
              <overwriteExistingFiles>true</overwriteExistingFiles>
              <module>
                <moduleInfoSource>
                  module dev.ductile.processor {
                    requires java.compiler;
                    requires static jdk.compiler;
                    provides javax.annotation.processing.Processor
                        with dev.ductile.processor.DuctileProcessor;
                    provides com.sun.source.util.Plugin
                        with dev.ductile.processor.purity.DuctilePlugin;
                  }
                </moduleInfoSource>
              </module>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <!-- Only what a build names. The rest is internal. -->
          <excludePackageNames>dev.ductile.processor.*</excludePackageNames>
          <!-- Only the jar is a module. -->
          <legacyMode>true</legacyMode>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <properties>
            <!-- They mostly wait for a compiler's process, each in a folder of its own. -->
            <configurationParameters>
              junit.jupiter.execution.parallel.enabled = true
              junit.jupiter.execution.parallel.mode.default = concurrent
              junit.jupiter.execution.parallel.config.strategy = fixed
              junit.jupiter.execution.parallel.config.fixed.parallelism = 2
            </configurationParameters>
          </properties>
          <systemPropertyVariables>
            <processor.jar>${project.build.directory}/${project.build.finalName}.jar</processor.jar>
            <ductile.version>${project.version}</ductile.version>
            <android.signatures>${settings.localRepository}/com/toasttab/android/gummy-bears-api-26/${gummybears.version}/gummy-bears-api-26-${gummybears.version}.signature</android.signatures>
            <maven.home>${maven.home}</maven.home>
            <local.repository>${settings.localRepository}</local.repository>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
