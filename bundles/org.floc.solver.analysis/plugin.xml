<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.floc.api.solvers">
    <solver id="sweep" name="Grid sweep" category="analysis"
        description="Runs a study for every combination of listed values, and tabulates its figures."
        class="org.floc.solver.analysis.sensitivity.Sweep"/>
    <solver id="morris" name="Morris screening" category="analysis"
        description="Ranks many uncertain values by their effect on a study, with few runs."
        class="org.floc.solver.analysis.sensitivity.Morris"/>
    <solver id="sobol" name="Sobol indices" category="analysis"
        description="Splits the variance of a study's figures among the uncertain values that cause it."
        class="org.floc.solver.analysis.sensitivity.Sobol"/>
    <solver id="monte-carlo" name="Monte Carlo" category="analysis"
        description="Turns uncertain values into bands over time, and the chance of breaking the permit."
        class="org.floc.solver.analysis.sensitivity.MonteCarlo"/>
    <solver id="replay" name="Replay" category="simulation"
        description="Runs the plant as its log says, and scores it against what was measured."
        class="org.floc.solver.analysis.calibration.ReplaySolver"/>
    <solver id="calibrate" name="Calibration" category="analysis"
        description="Fits values of the plant to a file of measurements, and tests the fit on the rest of it."
        class="org.floc.solver.analysis.calibration.CalibrationSolver"/>
    <solver id="data-check" name="Data check" category="analysis"
        description="Looks for faults in an online log and in laboratory results: probes, balances and ratios."
        class="org.floc.solver.analysis.datacheck.DataCheckSolver"/>
    <solver id="guided-calibration" name="Guided calibration" category="analysis"
        description="Checks a site's data, and then fits influent, sludge, nitrogen, phosphorus and oxygen in turn."
        class="org.floc.solver.analysis.guided.GuidedCalibration"/>
    <solver id="identify" name="Identification" category="analysis"
        description="Fits a reduced model to step tests of the drawn plant, after Protoulis (2023)."
        class="org.floc.solver.analysis.calibration.IdentificationSolver"/>
    <solver id="estimate" name="Kalman estimation" category="analysis"
        description="Follows an input or a parameter that is not measured, from the sensors in the tanks."
        class="org.floc.solver.analysis.estimation.EstimationSolver"/>
    <solver id="blower-curves" name="Blower curves" category="analysis"
        description="Fits the power curves of blowers to their logged flow and power."
        class="org.floc.solver.analysis.blowers.CurveFit"/>
  </extension>
  <extension point="org.floc.api.executors">
    <executor id="slurm" name="Slurm cluster" description="Submits a job array over a shared folder."
        class="org.floc.solver.analysis.slurm.SlurmExecutor"/>
  </extension>
</plugin>
