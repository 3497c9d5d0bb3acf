<!-- Names the parser generator, so that Maven fetches it for generate.go. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>cydiff</groupId>
  <artifactId>grammar</artifactId>
  <version>1</version>
  <dependencies>
    <dependency>
      <groupId>org.antlr</groupId>
      <artifactId>antlr4</artifactId>
      <version>4.13.2</version>
    </dependency>
  </dependencies>
</project>
