<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.graphspec</groupId>
    <artifactId>graphspec-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>graphspec-it-tests</artifactId>

  <properties>
    <graphspec.jar>${project.basedir}/../plugin/target/graphspec.jar</graphspec.jar>
    <it.jvm.flags/>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.neo4j.test</groupId>
      <artifactId>neo4j-harness</artifactId>
      <version>${neo4j.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <version>2.0.8</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <classesDirectory>${project.build.outputDirectory}</classesDirectory>
          <argLine>-Xmx2g --add-opens=java.base/java.nio=ALL-UNNAMED --add-opens=java.base/java.io=ALL-UNNAMED --add-opens=java.base/sun.nio.ch=ALL-UNNAMED ${it.jvm.flags}</argLine>
          <systemPropertyVariables>
            <graphspec.jar>${graphspec.jar}</graphspec.jar>
            <graphspec.data>${graphspec.data}</graphspec.data>
            <graphspec.root>${project.basedir}/..</graphspec.root>
            <neo4j.version>${neo4j.version}</neo4j.version>
          </systemPropertyVariables>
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
  </build>

  <profiles>
    <!-- Builds the jar first, unless -Dgraphspec.jar names one. Its classes stay off the tests' class path. -->
    <profile>
      <id>build-plugin</id>
      <activation>
        <property>
          <name>!graphspec.jar</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>org.graphspec</groupId>
          <artifactId>graphspec-plugin</artifactId>
          <version>${project.version}</version>
          <type>pom</type>
          <scope>test</scope>
          <exclusions>
            <exclusion>
              <groupId>*</groupId>
              <artifactId>*</artifactId>
            </exclusion>
          </exclusions>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
