<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.floc.api.solvers">
    <solver id="optimise" name="Best values of any attributes" category="optimisation"
        description="Searches any numbers of the plant for the best of one or several metrics of another study."
        class="org.floc.solver.optimisation.general.OptimiseSolver"/>
    <solver id="cycle-front" name="Best cycles for several objectives" category="optimisation"
        description="Finds the set points and durations of a batch reactor's cycle that trade objectives off best."
        class="org.floc.solver.optimisation.cycle.FrontSolver"/>
    <solver id="cycle-best" name="Best cycle for one objective" category="optimisation"
        description="Finds the best number of equal reaction phases, with their set point and durations."
        class="org.floc.solver.optimisation.cycle.BestSolver"/>
    <solver id="optimal-switching" name="Optimal switching" category="optimisation"
        description="Finds when to switch the aeration of a continuous plant on and off."
        class="org.floc.solver.optimisation.dynamic.SwitchingSolver"/>
    <solver id="optimal-control" name="Optimal control profile" category="optimisation"
        description="Finds the best course of aeration, flows or other settings of a continuous plant."
        class="org.floc.solver.optimisation.dynamic.ProfileSolver"/>
  </extension>
  <extension point="org.floc.api.searchMethods">
    <method id="ev-moga" name="εv-MOGA" description="Evolves a front in small generations, around its archive."
        class="org.floc.solver.optimisation.search.EvMogaMethod"/>
    <method id="nsga2" name="NSGA-II" description="Evolves a front by non-dominated sorting."
        class="org.floc.solver.optimisation.search.Nsga2Method"/>
  </extension>
</plugin>
