<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.floc.api.kineticModels">
    <model id="asm1" name="ASM1" file="models/asm1.kinetics"/>
    <model id="asm3-biop" name="ASM3 + bio-P" file="models/asm3-biop.kinetics"/>
  </extension>
</plugin>
