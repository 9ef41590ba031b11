package org.floc.solver.control.oxygen;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.floc.api.batch.Workers;
import org.floc.api.study.Job;
import org.floc.api.study.PlantCase;
import org.floc.data.Column;
import org.floc.engine.Judge;
import org.floc.engine.Judgement;
import org.floc.engine.Recording;
import org.floc.engine.Simulation;
import org.floc.model.BatchReactor;
import org.floc.model.Controller;
import org.floc.model.Influent;
import org.floc.model.Plant;
import org.floc.model.edit.Entries;
import org.floc.model.edit.Plants;
import org.floc.model.flow.Wiring;

/** Tries controllers on a {@link Cutout}, each from the same start, and on the job's threads. */
final class CaseRunner implements AutoCloseable {
    /** The figures of a trial, in the order of {@link Outcome#figures}. */
    static final List<Column> FIGURES = List.of(new Column("ISE", ""), new Column("IAE", ""), new Column("air", "m3"),
            new Column("energy", "kWh"), new Column("COD", "g/m3"), new Column("TN", "g/m3"), new Column("TP", "g/m3"));
    /** So many of them, from the first, are about the control and not the effluent. */
    static final int OF_CONTROL = 4;
    /** A recording has a row for each minute, up to about so many cycles. */
    private static final int FINE_CYCLES = 10;

    final AirPath path;
    /** The drawn controller. */
    final ControlCase drawn;
    final String controller;
    final String oxygen;
    private final Job job;
    private final PlantCase plant;
    private final String influent;
    private final Workers workers;

    /** What a trial came to. */
    record Outcome(String controller, Judgement judgement, Optional<Recording> recording, List<String> warnings) {
        double error() {
            return judgement.metric("ISE." + controller).orElseThrow();
        }

        /** A figure that the run does not have is an empty text. */
        List<Object> figures() {
            return Stream.of("ISE." + controller, "IAE." + controller, "air", "energy.aeration", "effluent.COD",
                    "effluent.TN", "effluent.TP").map(judgement::metric)
                    .map(value -> value.isPresent() ? (Object) value.getAsDouble() : "").toList();
        }
    }

    CaseRunner(Job job) {
        this.job = job;
        Cutout cutout = new Cutout(job, job.settings().parse("reactor", String::strip));
        plant = PlantCase.of(cutout.plant, job.plant().folder());
        path = AirPath.of(cutout.plant, cutout.controller);
        controller = cutout.controller.getName();
        influent = cutout.influent.getName();
        oxygen = cutout.reactor.getName() + "." + cutout.oxygen;
        drawn = ControlCase.of(cutout.controller.getType(), cutout.controller.getPeriod())
                .with(Entries.texts(cutout.controller.getSettings()));
        workers = new Workers(job.threads());
    }

    /** Starts them all. The stream waits for each outcome, in their order. */
    Stream<Outcome> run(List<ControlCase> trials, boolean recorded) {
        return workers.map(trials, trial -> run(trial, recorded));
    }

    Outcome run(ControlCase trial, boolean recorded) {
        PlantCase variant = variant(trial);
        Simulation simulation = job.simulate(variant, variant.flowsheet(warning -> { }));
        for (int cycle = 0; cycle < job.settings().integer("warmUpCycles"); cycle++) {
            simulation.advanceCycle();
        }
        int cycles = job.settings().integer("cycles");
        Optional<Recording> recording = recorded
                ? Optional.of(simulation.record(Math.ceilDiv(cycles, FINE_CYCLES) / 1440.0)) : Optional.empty();
        Judge judge = simulation.judge();
        for (int cycle = 0; cycle < cycles; cycle++) {
            simulation.advanceCycle();
        }
        return new Outcome(controller, judge.judgement(), recording, simulation.warnings());
    }

    private PlantCase variant(ControlCase trial) {
        Plant changed = plant.plant();
        Controller tried = (Controller) Plants.element(changed, controller).orElseThrow();
        tried.setType(trial.type());
        tried.setPeriod(trial.minutes());
        tried.getSettings().clear();
        trial.settings().forEach((name, text) -> Entries.put(tried.getSettings(), name, text));
        if (!trial.isPredictive()) {
            changed.getLinks().removeAll(new Wiring(changed).at(tried, "in").stream().skip(1).toList());
        }
        if (trial.supervised()) {
            SupervisorySequence.impose((BatchReactor) Plants.element(changed, path.reactor.getName()).orElseThrow(),
                    trial.inflow());
        }
        ((Influent) Plants.element(changed, influent).orElseThrow()).getConcentrations()
                .forEach(each -> each.setValue(each.getValue() * trial.strength()));
        return PlantCase.of(changed, plant.folder());
    }

    @Override
    public void close() {
        workers.close();
    }
}
