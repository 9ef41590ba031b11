package org.floc.solver.analysis.measured;

import java.util.List;
import java.util.stream.IntStream;

import org.floc.data.Column;
import org.floc.data.TimeSeries;
import org.floc.engine.Flowsheet;
import org.floc.engine.ProbeSensor;
import org.floc.engine.Simulation;

/** Samples a run as the real plant was sampled. */
final class Autosampler {
    private final Simulation simulation;
    private final double[] days;
    private final List<Tap> taps;

    /**
     * The places among the probes that some bottles are filled from.
     *
     * @param flow negative if there is none
     * @param water all that is shown of the same water
     */
    private record Tap(Spot spot, Bottles bottles, int probe, int flow, int[] water) {
        void show(double day, double[] probes) {
            double flowing = flow < 0 ? 0 : probes[flow];
            // A pipe shows the last water that passed, and nothing at all before the first.
            boolean unused = spot.isDry(flowing) && IntStream.of(water).allMatch(place -> probes[place] == 0);
            bottles.show(day, unused ? Double.NaN : probes[probe], flowing);
        }
    }

    Autosampler(Simulation simulation, Flowsheet compiled, List<SampleKind> samplings, double... days) {
        this.simulation = simulation;
        this.days = days.clone();
        taps = samplings.stream().map(sampling -> tap(sampling, compiled)).toList();
        if (samplings.stream().anyMatch(SampleKind::isComposite)) {
            simulation.onProgress(day -> lookIfFilling());
            // Several batch reactors are much faster with steps of their own, and can then be read only at stops.
            if (compiled.batchReactors().size() < 2) {
                simulation.onStep(probes -> lookIfFilling());
            }
        }
    }

    private void lookIfFilling() {
        if (taps.stream().anyMatch(tap -> tap.bottles().isFilling())) {
            look();
        }
    }

    private Tap tap(SampleKind sampling, Flowsheet compiled) {
        List<Column> probes = compiled.probes();
        Spot spot = sampling.spot();
        String owner = sampling.name().substring(0, sampling.name().lastIndexOf('.') + 1);
        int[] water = !spot.isStream() ? new int[0] : compiled.biology().carried().stream()
                .mapToInt(quantity -> probes.indexOf(new Column(owner + quantity, compiled.biology().unit(quantity))))
                .toArray();
        return new Tap(spot, new Bottles(sampling, days),
                probes.indexOf(compiled.sensorOf(spot.probe()).map(ProbeSensor::shown).orElse(spot.probe())),
                spot.flow().map(probes::indexOf).orElse(-1), water);
    }

    /** The day up to which the run can go before the next {@link #look}; infinite once all samples are taken. */
    double due() {
        double due = Double.POSITIVE_INFINITY;
        for (Tap tap : taps) {
            due = Math.min(due, tap.bottles().due());
        }
        return due;
    }

    void look() {
        // Controllers see a sensor's noise, but a reading is compared with what it shows on average.
        simulation.quietSensors(true);
        double[] probes = simulation.probes();
        simulation.quietSensors(false);
        taps.forEach(tap -> tap.show(simulation.day(), probes));
    }

    TimeSeries readings() {
        return new TimeSeries(days, taps.stream().map(tap -> tap.spot().probe()).toList(),
                taps.stream().map(tap -> tap.bottles().values()).toArray(double[][]::new));
    }
}
