package org.floc.engine.run;

import java.util.Arrays;

import org.floc.engine.equations.Reading;

/** The time means of all probes from a moment on, as trapezoids over the steps that each section takes. */
public final class TimeMeans {
    private final Machine machine;
    private final double start;
    /** By section. */
    private final double[] times;
    private final double[][] last;
    private final double[][] areas;

    public TimeMeans(Machine machine) {
        this.machine = machine;
        start = machine.time();
        times = new double[machine.sections.length];
        Arrays.fill(times, start);
        last = Arrays.stream(machine.sections).map(section -> section.read(Reading.PROBES).clone())
                .toArray(double[][]::new);
        areas = Arrays.stream(last).map(values -> new double[values.length]).toArray(double[][]::new);
    }

    /** To be called after every step of the section, and after anything has jumped. */
    public void observe(Section section) {
        double[] values = section.read(Reading.PROBES);
        double[] before = last[section.index];
        double[] area = areas[section.index];
        double half = (machine.time() - times[section.index]) / 2;
        for (int i = 0; i < values.length; i++) {
            area[i] += half * (before[i] + values[i]);
            before[i] = values[i];
        }
        times[section.index] = machine.time();
    }

    public double[] means() {
        double[] all = new double[machine.equations().probeColumns().size()];
        for (Section section : machine.sections) {
            section.places(Reading.PROBES).scatter(areas[section.index], all);
        }
        Arrays.setAll(all, i -> all[i] / (machine.time() - start));
        return all;
    }
}
