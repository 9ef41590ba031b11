package org.floc.solver.scheduling.replay;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

import org.floc.api.study.Job;
import org.floc.api.study.PlantCase;
import org.floc.engine.Flowsheet;
import org.floc.engine.Judge;
import org.floc.engine.Monitor;
import org.floc.engine.Recipe;
import org.floc.engine.Recording;
import org.floc.engine.Simulation;
import org.floc.model.Element;
import org.floc.model.FlocFactory;
import org.floc.model.Link;
import org.floc.model.Mixer;
import org.floc.model.Plant;
import org.floc.model.edit.Plants;
import org.floc.model.flow.Wiring;
import org.floc.solver.scheduling.cycles.CycleLibrary;
import org.floc.solver.scheduling.problem.Placed;

/**
 * Replays schedules on one plant, from its initial contents until the last job has ended. The inflow stops with the
 * horizon, because no job is planned for what comes later.
 */
public final class Replayer {
    /** In days. */
    private static final double INTERVAL = 1.0 / 96;
    private static final double STRIDE = 1.0 / 24;
    /** A job that has not ended so many days after it should have is given up. */
    private static final double PATIENCE = 5;

    private final Job job;
    private final PlantCase plant;
    private final Flowsheet compiled;
    /** By reactor, the element that shows what it decants. */
    private final Map<String, String> taps = new HashMap<>();

    public Replayer(Job job) {
        this.job = job;
        Plant tapped = job.plant().plant();
        job.flowsheet().batchReactors().forEach(reactor -> tap(tapped, Plants.element(tapped, reactor).orElseThrow()));
        plant = PlantCase.of(tapped, job.plant().folder());
        compiled = plant.flowsheet(warning -> { });
    }

    /** Reactors may decant at once, so each gets a mixer of its own, which changes nothing but has probes. */
    private void tap(Plant tapped, Element reactor) {
        Set<String> names = tapped.getElements().stream().map(Element::getName).collect(Collectors.toSet());
        String name = reactor.getName() + "-decant";
        Mixer mixer = FlocFactory.eINSTANCE.createMixer();
        mixer.setId(Plants.freeId(tapped, "e"));
        mixer.setName(names.contains(name) ? Plants.unused(name, names) : name);
        tapped.getElements().add(mixer);
        Link decant = new Wiring(tapped).at(reactor, "decant").getFirst();
        decant.setSource(mixer);
        decant.setSourcePort("out");
        Plants.link(tapped, reactor, "decant", mixer, "in");
        taps.put(reactor.getName(), mixer.getName());
    }

    public ScheduleRun replay(CycleLibrary cycles, List<Placed> jobs, double days, Monitor monitor) {
        Simulation simulation = job.simulate(plant, compiled);
        simulation.restart(compiled.feeds().stream().map(feed -> feed.until(days)).toList());
        List<String> reactors = cycles.library().reactors();
        for (String reactor : reactors) {
            simulation.follow(reactor, jobs.stream().filter(each -> reactors.get(each.reactor()).equals(reactor))
                    .map(each -> new Recipe.Batch(each.start(), cycles.samples().get(each.type()).recipe()))
                    .toList());
        }
        double end = jobs.stream().mapToDouble(Placed::end).reduce(days, Math::max);
        simulation.onProgress(day -> monitor.progress(Math.min(1, day / end), "Replaying"));
        Recording recording = simulation.record(INTERVAL);
        Judge judge = simulation.judge();
        // What is due at the very end has acted only once the run has gone past it.
        simulation.advance(end + INTERVAL);
        while (simulation.day() < end + PATIENCE
                && recording.phases().stream().anyMatch(span -> span.end() >= simulation.day() - 1e-9)) {
            simulation.advance(STRIDE);
        }
        return new ScheduleRun(judge.judgement(), recording, simulation.warnings(), Map.copyOf(taps));
    }
}
