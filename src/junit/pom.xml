<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.pymemtck</groupId>
    <artifactId>pymem-tck-parent</artifactId>
    <version>${revision}</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>pymem-tck-kit</artifactId>
  <description>
    The kit for a user's own tests. Its libraries are inside it under other package names, so the
    user's versions of JUnit and Cucumber neither replace them nor see them.
  </description>

  <dependencies>
    <dependency>
      <groupId>org.pymemtck</groupId>
      <artifactId>pymem-tck-spi</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
    </dependency>
    <!-- For users' tests, which have always had it from here. The kit uses its own copy. -->
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.pymemtck</groupId>
      <artifactId>pymem-tck-core</artifactId>
      <optional>true</optional>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- Otherwise the last build's shaded jar is shaded again, and its old classes win. -->
          <forceCreation>true</forceCreation>
        </configuration>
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
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <artifactSet>
                <!-- The types that the kit and its user pass to each other, and what is never loaded. -->
                <excludes>
                  <exclude>org.pymemtck:pymem-tck-spi</exclude>
                  <exclude>org.junit.jupiter:*</exclude>
                  <exclude>org.opentest4j:opentest4j</exclude>
                  <exclude>org.opentest4j.reporting:*</exclude>
                  <exclude>org.apiguardian:*</exclude>
                  <exclude>org.jspecify:*</exclude>
                  <exclude>net.bytebuddy:*</exclude>
                  <exclude>io.cucumber:messages-ndjson</exclude>
                  <exclude>io.cucumber:html-formatter</exclude>
                </excludes>
              </artifactSet>
              <relocations>
                <relocation>
                  <pattern>io.cucumber</pattern>
                  <shadedPattern>org.pymemtck.shaded.io.cucumber</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.junit.platform</pattern>
                  <shadedPattern>org.pymemtck.shaded.org.junit.platform</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.assertj</pattern>
                  <shadedPattern>org.pymemtck.shaded.org.assertj</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>com.fasterxml.jackson</pattern>
                  <shadedPattern>org.pymemtck.shaded.com.fasterxml.jackson</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.apache.commons</pattern>
                  <shadedPattern>org.pymemtck.shaded.org.apache.commons</shadedPattern>
                </relocation>
              </relocations>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/maven/**</exclude>
                    <exclude>META-INF/versions/**</exclude>
                    <exclude>module-info.class</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
