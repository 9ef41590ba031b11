package org.floc.solver.optimisation.cycle;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

import org.floc.api.Scored;
import org.floc.api.SearchAxis;
import org.floc.api.Setting;
import org.floc.api.result.ParetoSet;
import org.floc.api.result.Result;
import org.floc.api.study.Job;
import org.floc.kinetics.Biology;
import org.floc.model.BatchReactor;
import org.floc.model.Element;
import org.floc.model.edit.CycleText;
import org.floc.model.edit.Plants;
import org.floc.solver.optimisation.core.Aim;
import org.floc.solver.optimisation.core.Assessment;
import org.floc.solver.optimisation.core.Bound;
import org.floc.solver.optimisation.core.DesignSpace;
import org.floc.solver.optimisation.core.Optimisation;
import org.floc.solver.simulation.PeriodicState;

/** A family of cycles on the {@link LoadCases}. A point is written into the reactor, and into all that are like it. */
final class CycleDesign implements DesignSpace {
    private final Job job;
    private final LoadCases bench;
    private final CycleFamily cycles;
    private final List<String> alike;

    CycleDesign(Job job, LoadCases bench, CycleFamily cycles) {
        this.job = job;
        this.bench = bench;
        this.cycles = cycles;
        BatchReactor own = bench.reactor();
        alike = Plants.all(job.plant().plant(), BatchReactor.class).stream()
                .filter(other -> other.getVolume() == own.getVolume()
                        && CycleText.of(other.getPhases()).equals(CycleText.of(own.getPhases())))
                .map(Element::getName).toList();
    }

    /** The settings of a solver of cycles, after its own. */
    static List<Setting> settings(List<Setting> own, List<Setting> search) {
        List<Setting> judging = List.of(
                Setting.choice("permit", List.of("strictest", "all-year", "off"), "strictest", "Which of the permit's "
                        + "limits a cycle must keep: those of every season, those without a season, or none."),
                Optimisation.constraints("S_NH <= 2; cycleTime <= 24"),
                Setting.flag("confirm", true, "Simulate the picked cycle again with the reactor's own settling and "
                        + "with its controllers switched on."));
        return Stream.of(own, LoadCases.settings(), judging, search,
                PeriodicState.settings(3e-4).stream().map(each -> each.when("judged=periodic")).toList(),
                Job.integrationSettings(5e-4)).flatMap(List::stream).toList();
    }

    /** Runs a search, which returns the trial that it picks, and adds what that cycle does to the result. */
    void optimise(List<Aim> objectives, Result.Builder result, Function<Optimisation, Scored> search) {
        try (Optimisation optimisation = new Optimisation(job, this, objectives, bounds(), result)) {
            Scored picked = search.apply(optimisation);
            BatchReactor reactor = cycles.reactor(picked.point());
            new Confirmation(job, bench, optimisation.scorer(), reactor)
                    .report(optimisation.scorer().figures(picked), result);
        }
    }

    private List<Bound> bounds() {
        return Stream.of(bench.permit().bounds().stream(),
                bench.turn().stream().mapToObj(hours -> Bound.atMost(CycleFigures.CYCLE_TIME, hours)),
                Bound.list(job.settings()).stream()).flatMap(Function.identity()).toList();
    }

    @Override
    public Biology biology() {
        return job.flowsheet().biology();
    }

    @Override
    public List<SearchAxis> variables() {
        return cycles.variables();
    }

    @Override
    public double[] present() {
        return cycles.present();
    }

    @Override
    public List<String> shown() {
        return List.of("TN", "TP", "COD", "oxygen", "blowerEnergy", "cost", CycleFigures.CYCLE_TIME);
    }

    @Override
    public List<Assessment> judge(double[] values) {
        return bench.judge(cycles.reactor(values));
    }

    @Override
    public List<Assessment> judgePresent() {
        return bench.judge(bench.reactor());
    }

    @Override
    public ParetoSet.Choice choice(double[] values) {
        BatchReactor reactor = cycles.reactor(values);
        String text = CycleText.of(reactor.getPhases());
        Map<String, String> changes = new LinkedHashMap<>();
        alike.forEach(name -> changes.put(name + ".phases", text));
        Map<String, String> own = Map.of(reactor.getName() + ".phases", text);
        return new ParetoSet.Choice(changes, () -> bench.preview(own));
    }
}
