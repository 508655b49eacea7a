<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.sagin.studio.feature" label="SAGIN Studio product" version="0.1.0.qualifier" provider-name="SAGIN Studio">
  <description>Branding and start scripts of the stand-alone product.</description>
  <plugin id="org.sagin.studio" version="0.0.0"/>
</feature>
