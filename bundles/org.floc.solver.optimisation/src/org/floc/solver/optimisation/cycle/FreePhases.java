package org.floc.solver.optimisation.cycle;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

import org.floc.api.SearchAxis;
import org.floc.api.Settings;
import org.floc.model.BatchReactor;
import org.floc.model.Phase;
import org.floc.model.PhaseKind;

/** Cycles in which each aerated phase has its own set point and duration, and each mixed phase its own duration. */
final class FreePhases implements CycleFamily {
    private final BatchReactor template;
    private final boolean asDrawn;
    private final List<Knob> knobs = new ArrayList<>();

    /** A variable, and the place in the cycle of the phase whose set point or duration it is. */
    private record Knob(SearchAxis variable, int place, boolean isSetPoint) {
    }

    FreePhases(LoadCases bench, Settings settings) {
        template = bench.reactor();
        int drawn = PhaseLayout.phases(template, PhaseKind.AERATE).size();
        int count = settings.has("phases") ? settings.integer("phases") : Math.max(1, drawn);
        asDrawn = count == drawn;
        if (!asDrawn) {
            PhaseLayout.rebuild(template, count);
        }
        // Equation 5.25 of the thesis, widened to hold the reactor's own cycle.
        DoubleStream usual = count == 1 ? DoubleStream.of(4, 10) : DoubleStream.of(0.5, 4);
        DoubleSummaryStatistics hours = DoubleStream.concat(usual,
                Stream.of(PhaseKind.AERATE, PhaseKind.MIX).flatMap(kind -> PhaseLayout.phases(template, kind).stream())
                        .filter(phase -> asDrawn).mapToDouble(Phase::getDuration)).summaryStatistics();
        double shortest = settings.has("shortestPhase") ? settings.number("shortestPhase") : hours.getMin();
        double longest = settings.has("longestPhase") ? settings.number("longestPhase") : hours.getMax();
        if (bench.holdsSetPoint()) {
            add(PhaseKind.AERATE, true, number -> CycleFamily.setPoint("do" + number, settings));
        }
        add(PhaseKind.AERATE, false, number -> CycleFamily.duration("aerated" + number, shortest, longest));
        add(PhaseKind.MIX, false, number -> CycleFamily.duration("mixed" + number, shortest, longest));
    }

    private void add(PhaseKind kind, boolean isSetPoint, IntFunction<SearchAxis> variable) {
        List<Phase> phases = PhaseLayout.phases(template, kind);
        for (int i = 0; i < phases.size(); i++) {
            knobs.add(new Knob(variable.apply(i + 1), template.getPhases().indexOf(phases.get(i)), isSetPoint));
        }
    }

    @Override
    public List<SearchAxis> variables() {
        return knobs.stream().map(Knob::variable).toList();
    }

    @Override
    public double[] present() {
        return knobs.stream().mapToDouble(knob -> {
            Phase phase = template.getPhases().get(knob.place);
            return !asDrawn ? Double.NaN : knob.isSetPoint ? PhaseLayout.setPoint(template, phase)
                    : phase.getDuration();
        }).toArray();
    }

    @Override
    public BatchReactor reactor(double[] values) {
        BatchReactor reactor = PhaseLayout.copy(template);
        for (int i = 0; i < values.length; i++) {
            Phase phase = reactor.getPhases().get(knobs.get(i).place);
            if (knobs.get(i).isSetPoint) {
                phase.setOxygenSetPoint(values[i]);
            } else {
                PhaseLayout.resize(phase, values[i]);
            }
        }
        return reactor;
    }
}
