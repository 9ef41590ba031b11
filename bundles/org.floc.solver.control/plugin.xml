<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.floc.api.controllers">
    <controller id="pi" name="PI" description="Holds one measurement at a set point."
        class="org.floc.solver.control.PiController"/>
  </extension>
</plugin>
