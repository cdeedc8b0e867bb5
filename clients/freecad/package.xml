<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<package format="1" xmlns="https://wiki.freecad.org/Package_Metadata">
  <name>chipload</name>
  <description>Machining problems on the model, with time, cost and verified G-code, after each recompute.</description>
  <version>0.1.0</version>
  <maintainer>The chipload project</maintainer>
  <license file="LICENSE-MIT">MIT</license>
  <license file="LICENSE-APACHE">Apache-2.0</license>
  <freecadmin>1.0.0</freecadmin>
  <pythonmin>3.11</pythonmin>
  <content>
    <workbench>
      <name>chipload</name>
      <subdirectory>./</subdirectory>
    </workbench>
  </content>
</package>
