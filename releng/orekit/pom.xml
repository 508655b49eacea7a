<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sagin</groupId>
    <artifactId>headless</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../headless</relativePath>
  </parent>
  <!-- Orekit's classes under a manifest that resolves in any Eclipse. -->
  <artifactId>org.sagin.orekit</artifactId>
  <dependencies>
    <dependency>
      <groupId>org.orekit</groupId>
      <artifactId>orekit</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
