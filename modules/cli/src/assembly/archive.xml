<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>archive</id>
  <formats>
    <format>tar.gz</format>
  </formats>
  <files>
    <file>
      <source>${project.build.directory}/campo.jar</source>
      <outputDirectory>lib</outputDirectory>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>${campo.root}</directory>
      <outputDirectory>.</outputDirectory>
      <fileMode>0755</fileMode>
      <includes>
        <include>campo</include>
        <include>config/cluster/make-keys.sh</include>
      </includes>
    </fileSet>
    <fileSet>
      <directory>${campo.root}</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>README.md</include>
        <include>docs/**</include>
        <include>config/examples/*.*</include>
        <include>config/cluster/cluster.yaml</include>
        <include>config/scenario.schema.json</include>
        <include>config/server.yaml</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>
