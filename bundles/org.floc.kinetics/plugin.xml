<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.floc.api.kineticModels">
    <model id="asm1" name="ASM1" file="models/asm1.kinetics"/>
    <model id="asm1-reduced" name="Reduced ASM1" file="models/asm1-reduced.kinetics"/>
    <model id="asm2d" name="ASM2d" file="models/asm2d.kinetics"/>
    <model id="asm3" name="ASM3" file="models/asm3.kinetics"/>
    <model id="asm3-biop" name="ASM3 + bio-P" file="models/asm3-biop.kinetics"/>
    <model id="asm3e" name="ASM3e" file="models/asm3e.kinetics"/>
    <model id="adm1" name="ADM1" file="models/adm1.kinetics"/>
  </extension>
</plugin>
