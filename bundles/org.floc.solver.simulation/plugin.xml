<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.floc.api.solvers">
    <solver id="dynamic" name="Dynamic simulation" category="simulation"
        description="Simulates the plant for some days or some cycles."
        class="org.floc.solver.simulation.DynamicSolver"/>
    <solver id="steady" name="Steady state" category="simulation"
        description="Finds where a continuous plant comes to rest under its mean influent."
        class="org.floc.solver.simulation.SteadySolver"/>
    <solver id="periodic" name="Periodic state" category="simulation"
        description="Finds the cycle that a batch plant comes to repeat under its mean influent."
        class="org.floc.solver.simulation.PeriodicSolver"/>
  </extension>
  <extension point="org.floc.api.integrators">
    <integrator id="auto" name="Automatic: Chebyshev or Rosenbrock, step by step"
        class="org.floc.solver.simulation.integration.Automatic"/>
    <integrator id="rosenbrock" name="Rosenbrock, order 3, for stiff plants"
        class="org.floc.solver.simulation.integration.Rosenbrock"/>
    <integrator id="dormand-prince-54" name="Dormand-Prince, order 5"
        class="org.floc.solver.simulation.integration.HipparchusIntegrator$DormandPrince54"/>
    <integrator id="dormand-prince-853" name="Dormand-Prince, order 8"
        class="org.floc.solver.simulation.integration.HipparchusIntegrator$DormandPrince853"/>
    <integrator id="higham-hall-54" name="Higham-Hall, order 5"
        class="org.floc.solver.simulation.integration.HipparchusIntegrator$HighamHall54"/>
  </extension>
  <extension point="org.floc.api.executors">
    <executor id="local" name="This computer" class="org.floc.solver.simulation.LocalExecutor"/>
  </extension>
</plugin>
