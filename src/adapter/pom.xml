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

  <artifactId>pymem-tck-adapter</artifactId>
  <description>What the author of an adapter needs: new-adapter, doctor and list operations.</description>

  <dependencies>
    <dependency>
      <groupId>org.pymemtck</groupId>
      <artifactId>pymem-tck-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.pymemtck</groupId>
      <artifactId>pymem-tck-remote</artifactId>
    </dependency>
    <dependency>
      <groupId>org.pymemtck</groupId>
      <artifactId>pymem-tck-reference</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <!-- Their comments are the contract, which a user of the wheel has no other way to read. -->
      <resource>
        <directory>../spi/src/main/java/org/pymemtck/spi</directory>
        <targetPath>org/pymemtck/adapter/spi-sources</targetPath>
      </resource>
    </resources>
  </build>
</project>
