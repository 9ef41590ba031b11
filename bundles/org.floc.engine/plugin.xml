<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.floc.api.units">
    <unit id="influent" class="org.floc.engine.kinds.influent.InfluentKind"/>
    <unit id="outfall" class="org.floc.engine.kinds.outfall.OutfallElementKind"/>
    <unit id="pump" class="org.floc.engine.kinds.passage.PumpKind"/>
    <unit id="splitter" class="org.floc.engine.kinds.passage.SplitterKind"/>
    <unit id="mixer" class="org.floc.engine.kinds.passage.MixerKind"/>
    <unit id="distributor" class="org.floc.engine.kinds.distributor.DistributorKind"/>
    <unit id="bypass" class="org.floc.engine.kinds.bypass.BypassKind"/>
    <unit id="dosing-point" class="org.floc.engine.kinds.dosing.DosingPointKind"/>
    <unit id="converter" class="org.floc.engine.kinds.converter.ConverterKind"/>
    <unit id="batch-reactor" class="org.floc.engine.kinds.reactor.BatchReactorKind"/>
    <unit id="continuous-reactor" class="org.floc.engine.kinds.reactor.ContinuousReactorKind"/>
    <unit id="storage-tank" class="org.floc.engine.kinds.store.StorageTankKind"/>
    <unit id="primary-clarifier" class="org.floc.engine.kinds.primary.PrimaryClarifierKind"/>
    <unit id="settler" class="org.floc.engine.kinds.settler.SettlerKind"/>
    <unit id="separator" class="org.floc.engine.kinds.separator.SeparatorKind"/>
    <unit id="membrane" class="org.floc.engine.kinds.membrane.MembraneKind"/>
    <unit id="thickener" class="org.floc.engine.kinds.thickening.ThickenerKind"/>
    <unit id="digester" class="org.floc.engine.kinds.digester.DigesterKind"/>
    <unit id="dewatering" class="org.floc.engine.kinds.thickening.DewateringKind"/>
    <unit id="blower" class="org.floc.engine.kinds.air.BlowerKind"/>
    <unit id="header" class="org.floc.engine.kinds.air.HeaderKind"/>
    <unit id="diffuser" class="org.floc.engine.kinds.air.DiffuserKind"/>
    <unit id="surface-aerator" class="org.floc.engine.kinds.air.SurfaceAeratorKind"/>
    <unit id="sensor" class="org.floc.engine.kinds.control.SensorElementKind"/>
    <unit id="controller" class="org.floc.engine.kinds.control.ControllerKind"/>
    <unit id="actuator" class="org.floc.engine.kinds.control.ActuatorKind"/>
  </extension>
</plugin>
