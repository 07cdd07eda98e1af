<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.example</groupId>
    <artifactId>embedding</artifactId>
    <version>1</version>
  </parent>
  <artifactId>with-model</artifactId>

  <dependencies>
    <dependency>
      <groupId>org.campo</groupId>
      <artifactId>campo-engine</artifactId>
      <version>${campo.version}</version>
    </dependency>
    <dependency>
      <groupId>org.campo</groupId>
      <artifactId>campo-radio</artifactId>
      <version>${campo.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
