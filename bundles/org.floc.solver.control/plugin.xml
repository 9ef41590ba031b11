<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.floc.api.controllers">
    <controller id="pi" name="PI" description="Holds one measurement at a set point."
        class="org.floc.solver.control.classical.Pid$Pi"/>
    <controller id="pid" name="PID" description="Holds one measurement at a set point, and heeds its trend."
        class="org.floc.solver.control.classical.Pid"/>
    <controller id="on-off" name="On/off" description="Switches at the edges of a band around the set point."
        class="org.floc.solver.control.classical.OnOff"/>
    <controller id="timer" name="Timer" description="Switches on and off by the clock."
        class="org.floc.solver.control.classical.Timer"/>
    <controller id="timetable" name="Timetable" description="Sets what it moves from a list of days and values."
        class="org.floc.solver.control.classical.Timetable"/>
    <controller id="ammonia-cascade" name="Ammonia cascade" description="Raises an oxygen set point with the ammonia."
        class="org.floc.solver.control.classical.AmmoniaCascade"/>
    <controller id="phase-end" name="End of aeration"
        description="Ends an aerated phase when the ammonia has fallen to the set point."
        class="org.floc.solver.control.classical.PhaseEnd"/>
    <controller id="oxygen-nmpc" name="Oxygen NMPC"
        description="Plans the air of a blower that holds the oxygen set point, after Ujazdowski (2026)."
        class="org.floc.solver.control.oxygen.OxygenNmpc"/>
    <controller id="oxygen-nmpc-2021" name="Oxygen NMPC of 2021"
        description="The same with an estimated respiration, after Piotrowski, Sawicki and Żuk (2021)."
        class="org.floc.solver.control.oxygen.OxygenNmpc$Of2021"/>
    <controller id="blower-staging" name="Blower staging"
        description="Starts and stops the blowers of a header in the order of their efficiency, after delays."
        class="org.floc.solver.control.blowers.Staging"/>
    <controller id="blower-dispatch" name="Blower dispatch"
        description="Picks the blowers of a header and their loads for the least power, within limits on starts."
        class="org.floc.solver.control.blowers.Dispatch"/>
    <controller id="plant-nmpc" name="Plant-wide NMPC"
        description="Tracks several set points with a reduced model of the plant and a Kalman filter."
        class="org.floc.solver.control.plantwide.PlantMpc$Tracking"/>
    <controller id="plant-ec-nmpc" name="Plant-wide NMPC, error-correcting"
        description="Tracks several set points with a reduced model that runs beside the plant."
        class="org.floc.solver.control.plantwide.PlantMpc$ErrorCorrecting"/>
    <controller id="plant-empc" name="Plant-wide economic MPC"
        description="Minimises energy and pollution with a reduced model of the plant."
        class="org.floc.solver.control.plantwide.PlantMpc$Economic"/>
  </extension>
  <extension point="org.floc.api.solvers">
    <solver id="dispatch" name="Blower dispatch" category="control"
        description="Tells what the best choice of blowers and loads would save at equal air."
        class="org.floc.solver.control.blowers.DispatchStudy"/>
    <solver id="compare" name="Compare scenarios" category="control"
        description="Runs several studies of the plant, such as seasons or controllers, and sets their figures side by side."
        class="org.floc.solver.control.Comparison"/>
    <solver id="oxygen-control" name="Oxygen control" category="control"
        description="Compares oxygen NMPC with a tuned PI and on/off control on one batch reactor, or sweeps its tuning."
        class="org.floc.solver.control.oxygen.OxygenStudy"/>
  </extension>
</plugin>
