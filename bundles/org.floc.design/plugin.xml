<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.floc.api.solvers">
    <solver id="site-proof" name="Proof of a batch site" category="simulation"
        description="Brings each batch reactor to its periodic state, and then judges the whole plant."
        class="org.floc.design.Proof"/>
  </extension>
</plugin>
