<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.permscape</groupId>
    <artifactId>permscape</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>runner-spark</artifactId>
  <description>The same tasks on Apache Spark</description>

  <dependencies>
    <dependency>
      <groupId>io.permscape</groupId>
      <artifactId>framework-api</artifactId>
    </dependency>
    <!-- Its libraries come in with permscape.jar, below, so Maven never mixes them with Spark's. -->
    <dependency>
      <groupId>io.permscape</groupId>
      <artifactId>runner</artifactId>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <!-- For the compiler alone, which reads the annotations on Main. -->
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <version>4.3.0</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- target/spark is the Spark installation of the launcher and of the tests' cluster. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>refuse-unused-dependencies</id>
            <configuration>
              <usedDependencies>info.picocli:picocli</usedDependencies>
            </configuration>
          </execution>
          <execution>
            <phase>prepare-package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>provided</includeScope>
              <stripVersion>true</stripVersion>
              <silent>true</silent>
              <outputDirectory>${project.build.directory}/spark/jars</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/permscape-spark.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <artifactSet>
                <includes>
                  <include>io.permscape:runner-spark</include>
                </includes>
              </artifactSet>
              <extraJars>
                <extraJar>${project.basedir}/../runner/target/permscape.jar</extraJar>
              </extraJars>
              <!--
                A cluster's own versions of these would win over ours. Relocate nothing that a
                built-in module uses: that would change its checksum, and so its stored work's keys.
              -->
              <relocations>
                <relocation>
                  <pattern>com.google.</pattern>
                  <shadedPattern>io.permscape.shaded.com.google.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.apache.commons.</pattern>
                  <shadedPattern>io.permscape.shaded.org.apache.commons.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.yaml.</pattern>
                  <shadedPattern>io.permscape.shaded.org.yaml.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.aopalliance.</pattern>
                  <shadedPattern>io.permscape.shaded.org.aopalliance.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>jakarta.inject.</pattern>
                  <shadedPattern>io.permscape.shaded.jakarta.inject.</shadedPattern>
                </relocation>
              </relocations>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>io.permscape.spark.Submitted</mainClass>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <argLine>"@${project.basedir}/jvm.options"</argLine>
          <additionalClasspathElements>
            <element>${project.basedir}/../runner/target/permscape.jar</element>
          </additionalClasspathElements>
          <environmentVariables>
            <SPARK_LOCAL_IP>127.0.0.1</SPARK_LOCAL_IP>
          </environmentVariables>
          <systemPropertyVariables>
            <log4j2.configurationFile>classpath:io/permscape/spark/quiet-log.properties</log4j2.configurationFile>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
