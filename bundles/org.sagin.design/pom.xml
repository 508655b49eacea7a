<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sagin</groupId>
    <artifactId>headless</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/headless</relativePath>
  </parent>
  <artifactId>org.sagin.design</artifactId>
  <dependencies>
    <dependency>
      <groupId>org.sagin</groupId>
      <artifactId>org.sagin.generator</artifactId>
    </dependency>
  </dependencies>
</project>
