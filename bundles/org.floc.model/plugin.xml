<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:floc:plant" class="org.floc.model.FlocPackage" genModel="model/floc.genmodel"/>
  </extension>
</plugin>
