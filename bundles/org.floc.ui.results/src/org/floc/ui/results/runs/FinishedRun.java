package org.floc.ui.results.runs;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.osgi.util.NLS;
import org.floc.api.result.ParetoSet;
import org.floc.api.result.Result;
import org.floc.api.result.Schedule;
import org.floc.api.study.PlantCase;
import org.floc.api.study.PlantCheck;
import org.floc.api.study.Request;
import org.floc.data.TimeSeries;
import org.floc.engine.Snapshot;
import org.floc.kinetics.KineticModel;
import org.floc.model.PhaseKind;
import org.floc.model.Plant;
import org.floc.model.Study;
import org.floc.report.SlotRows;
import org.floc.ui.results.Messages;

/**
 * A finished run.
 *
 * @param number counts the runs of a plant since it was opened
 * @param study the one in the open plant, which may since have been changed or removed
 * @param plant a copy of the plant as it was run
 * @param model its kinetic model
 */
public record FinishedRun(int number, Study study, Plant plant, KineticModel model, RunInputs inputs, Request request,
        Result result) {
    /** What an object, with the reference to it, is taken to weigh. */
    private static final int OBJECT_BYTES = 48;

    static FinishedRun of(int number, Study study, RunInputs inputs, Request request, Result result) {
        PlantCase asRun = result.plant().orElseThrow();
        Plant plant = asRun.plant();
        return new FinishedRun(number, study, plant, PlantCheck.kineticModel(plant, asRun.folder()), inputs, request,
                result);
    }

    public String label() {
        String label = "#" + number + " " + Objects.requireNonNullElse(study.getName(), "");
        return start().isPresent() ? NLS.bind(Messages.resumed, label) : label;
    }

    /** The saved state that it went on from. */
    public Optional<Snapshot> start() {
        return request.continuation().start();
    }

    public Optional<TimeSeries> probes() {
        return Optional.ofNullable(result.series().get(Result.PROBES));
    }

    /** The phases of each batch reactor, in the order of time. */
    public Map<String, List<Schedule.Slot>> phases() {
        return SlotRows.of(Optional.ofNullable(result.schedules().get(Result.PHASES)).map(Schedule::slots)
                .orElse(List.of()));
    }

    /** The kind of phase that a slot is, if it is one. */
    public static Optional<PhaseKind> kind(Schedule.Slot slot) {
        return Optional.ofNullable(PhaseKind.get(slot.kind()));
    }

    /** An estimate of the memory that the result holds. */
    public long bytes() {
        long numbers = result.series().values().stream()
                .mapToLong(series -> series.size() * (series.columns().size() + 1L)).sum();
        long cells = Stream.concat(result.tables().values().stream(),
                result.fronts().values().stream().map(ParetoSet::points))
                .mapToLong(table -> (long) table.rows().size() * table.columns().size()).sum();
        long slots = result.schedules().values().stream().mapToLong(schedule -> schedule.slots().size()).sum();
        return Double.BYTES * numbers + OBJECT_BYTES * (cells + slots + result.metrics().size());
    }

    @Override
    public boolean equals(Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return number;
    }
}
