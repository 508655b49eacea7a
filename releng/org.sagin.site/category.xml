<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="sagin" label="SAGIN Studio"/>
  <feature id="org.sagin.feature">
    <category name="sagin"/>
  </feature>
  <feature id="org.sagin.sirius.feature">
    <category name="sagin"/>
  </feature>
</site>
