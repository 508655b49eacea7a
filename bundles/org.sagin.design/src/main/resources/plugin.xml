<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.sirius.componentization">
    <component id="org.sagin.design" name="SAGIN Studio" class="org.sagin.design.Registration"/>
  </extension>
</plugin>
