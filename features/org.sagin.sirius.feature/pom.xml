<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sagin</groupId>
    <artifactId>workbench</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/workbench</relativePath>
  </parent>
  <artifactId>org.sagin.sirius.feature</artifactId>
  <packaging>eclipse-feature</packaging>
</project>
