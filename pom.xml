<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.ductile</groupId>
  <artifactId>ductile-parent</artifactId>
  <version>0.3.0</version>
  <packaging>pom</packaging>
  <name>Ductile</name>
  <description>The Redux pattern for Java, with the compiler doing the clerical work.</description>

  <modules>
    <module>runtime/core</module>
    <module>runtime/draft</module>
    <module>processor</module>
    <module>runtime/test</module>
    <module>runtime/effects</module>
    <module>runtime/jackson</module>
    <module>runtime/jackson3</module>
    <module>runtime/devtools</module>
    <module>runtime/binding</module>
    <module>runtime/swing</module>
    <module>runtime/javafx</module>
    <module>runtime/kafka</module>
    <module>runtime/bom</module>
    <module>compatibility</module>
    <module>samples/apps</module>
    <module>samples/expenses</module>
    <module>samples/cluster</module>
    <module>samples/benchmarks</module>
  </modules>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <skipTests>false</skipTests>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.build.outputTimestamp>2026-01-01T00:00:00Z</project.build.outputTimestamp>
    <!-- The newest Error Prone and formatter that run on JDK 17, and a NullAway whose JSpecify
         mode accepts every JDK 17. -->
    <errorprone.version>2.42.0</errorprone.version>
    <formatter.version>1.28.0</formatter.version>
    <nullaway.version>0.12.10</nullaway.version>
    <javafx.version>21.0.12</javafx.version>
    <!-- Runs JavaFX without a display. -->
    <monocle.version>17.0.10</monocle.version>
    <javafx.headless>-Dglass.platform=Monocle -Dmonocle.platform=Headless -Dprism.order=sw</javafx.headless>
    <!-- The last that runs on Maven 3.8. -->
    <sniffer.version>1.28</sniffer.version>
    <gummybears.version>0.15.0</gummybears.version>
    <kafka.version>4.4.0</kafka.version>
    <!-- The one that Kafka is built with. -->
    <slf4j.version>1.7.36</slf4j.version>
    <!-- Most tests end before the optimizing compiler would pay off. -->
    <test.jvm>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</test.jvm>
    <argLine>${test.jvm}</argLine>
    <errorprone>-Xplugin:ErrorProne -XepExcludedPaths:.*/target/generated-.*</errorprone>
    <!-- Lint reports every annotation that no processor claims, such as JSpecify's. Modules that
         run a processor therefore add ",-processing". -->
    <lint>-Xlint:all</lint>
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
        <artifactId>ductile-test</artifactId>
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
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>6.1.3</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
      <dependency>
        <groupId>com.fasterxml.jackson</groupId>
        <artifactId>jackson-bom</artifactId>
        <version>2.23.0</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.truth</groupId>
      <artifactId>truth</artifactId>
      <version>1.4.5</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.5.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-shade-plugin</artifactId>
          <version>3.6.2</version>
        </plugin>
        <plugin>
          <groupId>org.moditect</groupId>
          <artifactId>moditect-maven-plugin</artifactId>
          <version>1.3.0.Final</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-deploy-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-site-plugin</artifactId>
          <version>3.22.0</version>
        </plugin>
        <plugin>
          <!-- For the libraries that run on Android 8. The signatures include what D8 adds. -->
          <groupId>org.codehaus.mojo</groupId>
          <artifactId>animal-sniffer-maven-plugin</artifactId>
          <version>${sniffer.version}</version>
          <configuration>
            <signature>
              <groupId>com.toasttab.android</groupId>
              <artifactId>gummy-bears-api-26</artifactId>
              <version>${gummybears.version}</version>
            </signature>
            <annotations>
              <annotation>dev.ductile.internal.BeyondAndroid</annotation>
            </annotations>
            <ignores>
              <!-- D8 rewrites records. -->
              <ignore>java.lang.Record</ignore>
            </ignores>
          </configuration>
          <executions>
            <execution>
              <phase>verify</phase>
              <goals>
                <goal>check</goal>
              </goals>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.6.1</version>
          <configuration>
            <useModulePath>false</useModulePath>
            <properties>
              <!-- A deadlock fails its test instead of hanging the build. -->
              <configurationParameters>
                junit.jupiter.execution.timeout.default = 5 m
                junit.jupiter.execution.timeout.thread.mode.default = SEPARATE_THREAD
              </configurationParameters>
            </properties>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-failsafe-plugin</artifactId>
          <version>3.6.1</version>
          <configuration>
            <useModulePath>false</useModulePath>
            <!-- Failsafe itself no longer heeds -DskipTests. -->
            <skipTests>${skipTests}</skipTests>
          </configuration>
          <executions>
            <execution>
              <goals>
                <goal>integration-test</goal>
                <goal>verify</goal>
              </goals>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>

    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
        <configuration>
          <showWarnings>true</showWarnings>
          <compilerArgs>
            <arg>-Werror</arg>
            <arg>-XDcompilePolicy=simple</arg>
            <arg>--should-stop=ifError=FLOW</arg>
          </compilerArgs>
          <annotationProcessorPaths>
            <path>
              <groupId>com.google.errorprone</groupId>
              <artifactId>error_prone_core</artifactId>
              <version>${errorprone.version}</version>
            </path>
            <path>
              <groupId>com.uber.nullaway</groupId>
              <artifactId>nullaway</artifactId>
              <version>${nullaway.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <compilerArgs combine.children="append">
                <arg>${lint}</arg>
                <arg>${errorprone} -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=dev.ductile -XepOpt:NullAway:JSpecifyMode=true</arg>
                <!-- Saves linking a call site for each "+", which the processor would pay in every build. -->
                <arg>-XDstringConcat=inline</arg>
              </compilerArgs>
            </configuration>
          </execution>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <useModulePath>false</useModulePath>
              <compilerArgs combine.children="append">
                <arg>${errorprone} -Xep:NullAway:OFF</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- Both run in verify, so that a package for a sample does not wait for them. -->
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
        <version>3.4.0</version>
        <executions>
          <execution>
            <phase>verify</phase>
            <goals>
              <goal>jar-no-fork</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <version>3.12.0</version>
        <configuration>
          <doclint>all,-missing</doclint>
          <failOnWarnings>true</failOnWarnings>
          <detectOfflineLinks>false</detectOfflineLinks>
          <quiet>true</quiet>
          <additionalJOption>-J-XX:TieredStopAtLevel=1 -J-XX:+UseSerialGC</additionalJOption>
        </configuration>
        <executions>
          <execution>
            <phase>verify</phase>
            <goals>
              <goal>jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
        <configuration>
          <java>
            <googleJavaFormat>
              <version>${formatter.version}</version>
            </googleJavaFormat>
          </java>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- The formatter for JDK 17 does not run on 25. Both format this code alike. -->
      <id>jdk25</id>
      <activation>
        <jdk>[25,)</jdk>
      </activation>
      <properties>
        <formatter.version>1.30.0</formatter.version>
      </properties>
    </profile>
  </profiles>
</project>
