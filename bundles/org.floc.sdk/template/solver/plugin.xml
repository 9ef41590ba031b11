<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.floc.api.solvers">
    <solver id="my-name" name="My name" category="analysis"
        description="Finds how high a quantity rises in each part of the plant, and when."
        class="org.example.myname.MyNameSolver"/>
  </extension>
</plugin>
