<!-- ELK is a peer of `tools/bench peers` and `tools/bench edits`. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>elsat</groupId>
  <artifactId>elk</artifactId>
  <version>1</version>
  <dependencies>
    <dependency>
      <groupId>io.github.liveontologies</groupId>
      <artifactId>elk-owlapi</artifactId>
      <version>0.6.0</version>
    </dependency>
    <dependency>
      <groupId>io.github.liveontologies</groupId>
      <artifactId>elk-owl-parsing-javacc</artifactId>
      <version>0.6.0</version>
    </dependency>
  </dependencies>
</project>
