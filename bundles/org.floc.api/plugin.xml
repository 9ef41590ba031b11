<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="solvers" name="Solvers" schema="schema/solvers.exsd"/>
  <extension-point id="controllers" name="Controllers" schema="schema/controllers.exsd"/>
  <extension-point id="integrators" name="Integrators" schema="schema/integrators.exsd"/>
  <extension-point id="kineticModels" name="Kinetic models" schema="schema/kineticModels.exsd"/>
  <extension-point id="executors" name="Executors" schema="schema/executors.exsd"/>
  <extension-point id="units" name="Kinds of unit" schema="schema/units.exsd"/>
  <extension-point id="searchMethods" name="Search methods" schema="schema/searchMethods.exsd"/>
</plugin>
