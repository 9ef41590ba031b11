package org.floc.engine.run;

import java.util.Arrays;

import org.floc.engine.equations.Readout;

/**
 * The time means of all probes from a moment on, as trapezoids over the steps that each section takes. For the quality
 * of passing water, only the time counts in which some passes.
 */
public final class TimeMeans {
    private final Machine machine;
    private final double start;
    private final Sums[] sums;

    public TimeMeans(Machine machine) {
        this.machine = machine;
        start = machine.time();
        sums = Arrays.stream(machine.sections).map(Sums::new).toArray(Sums[]::new);
    }

    /** To be called after every step of the section, and after anything has jumped. */
    public void observe(Section section) {
        sums[section.index].observe();
    }

    /** NaN where no water has passed. */
    public double[] means() {
        double[] all = new double[machine.equations().probeColumns().size()];
        for (Sums each : sums) {
            each.section.places(Readout.PROBES).scatter(each.means(), all);
        }
        return all;
    }

    /** Those of one section. */
    private final class Sums {
        private final Section section;
        private final LastWater water;
        private final double[] last;
        private final double[] areas;
        /** For each place of passing water. */
        private final boolean[] wasWet;
        private final double[] wetAreas;
        private final double[] wetDays;
        private double time = start;

        Sums(Section section) {
            this.section = section;
            water = section.lastWater(Readout.PROBES);
            last = section.read(Readout.PROBES).clone();
            areas = new double[last.length];
            wasWet = water.wet.clone();
            wetAreas = new double[wasWet.length];
            wetDays = new double[wasWet.length];
        }

        void observe() {
            double[] values = section.read(Readout.PROBES);
            double half = (machine.time() - time) / 2;
            for (int i = 0; i < wasWet.length; i++) {
                if (wasWet[i] || water.wet[i]) {
                    int place = water.places[i];
                    wetAreas[i] += half * ((wasWet[i] ? last[place] : values[place]) + values[place]);
                    wetDays[i] += 2 * half;
                }
                wasWet[i] = water.wet[i];
            }
            for (int i = 0; i < values.length; i++) {
                areas[i] += half * (last[i] + values[i]);
                last[i] = values[i];
            }
            time = machine.time();
        }

        double[] means() {
            double[] means = Arrays.stream(areas).map(area -> area / (machine.time() - start)).toArray();
            for (int i = 0; i < wetDays.length; i++) {
                means[water.places[i]] = wetAreas[i] / wetDays[i];
            }
            return means;
        }
    }
}
