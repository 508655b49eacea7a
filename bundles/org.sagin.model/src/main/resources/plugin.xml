<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:sagin:scenario:1" class="org.sagin.model.scenario.ScenarioPackage" genModel="model/scenario.genmodel"/>
    <package uri="urn:sagin:network:1" class="org.sagin.model.network.NetworkPackage" genModel="model/network.genmodel"/>
  </extension>
</plugin>
