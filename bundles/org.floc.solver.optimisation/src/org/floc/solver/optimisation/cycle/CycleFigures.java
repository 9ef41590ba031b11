package org.floc.solver.optimisation.cycle;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import org.floc.engine.Metric;
import org.floc.engine.SimulationException;
import org.floc.model.BatchReactor;
import org.floc.model.PhaseKind;

/** The figures of a cycle: the metrics of its simulation, and these under short names. */
final class CycleFigures {
    static final String CYCLE_TIME = "cycleTime";
    static final String HELP = "Any metric of one cycle, such as oxygen, energy or cost; a quantity of the effluent, "
            + "such as TN; blowerEnergy; cycleTime; oxygenHours, the sum of set points times hours; or thesisCost.";

    private static final String EFFLUENT = "effluent.";
    private static final double FORBIDDEN = 1000;

    private CycleFigures() {
    }

    /** Takes the hours that the reactor only waited for its turn. */
    static List<Metric> of(List<Metric> metrics, BatchReactor reactor, double pause) {
        Map<String, Double> quality = new HashMap<>();
        List<Metric> figures = new ArrayList<>(metrics);
        for (Metric metric : metrics) {
            if (metric.key().startsWith(EFFLUENT)) {
                figures.add(new Metric(metric.key().substring(EFFLUENT.length()), metric.value(), metric.unit()));
                quality.put(figures.getLast().key(), metric.value());
            } else if ("energy.aeration".equals(metric.key())) {
                figures.add(new Metric("blowerEnergy", metric.value(), metric.unit()));
            } else if ("judgedDays".equals(metric.key())) {
                figures.add(new Metric(CYCLE_TIME, 24 * metric.value() - pause, "h"));
            }
        }
        if (quality.keySet().stream().allMatch("flow"::equals)) {
            throw new SimulationException(reactor.getName() + ": its cycle decants no water. Check its levels.");
        }
        double oxygenHours = PhaseLayout.phases(reactor, PhaseKind.AERATE).stream()
                .mapToDouble(phase -> PhaseLayout.setPoint(reactor, phase) * phase.getDuration()).sum();
        figures.add(new Metric("oxygenHours", oxygenHours, "g h/m3"));
        // What the model does not carry adds nothing to the cost.
        figures.add(new Metric("thesisCost", thesisCost(oxygenHours / 24, quality.getOrDefault("TN", 0.0),
                quality.getOrDefault("TP", 0.0), quality.getOrDefault("COD", 0.0)), ""));
        return figures;
    }

    /** Ujazdowski (2026), equations C.1 and C.2. */
    static double thesisCost(double oxygenDays, double tn, double tp, double cod) {
        return 1000 * oxygenDays + Math.pow(tn, 3) + 0.1 * Math.pow(tp, 3) + 1e-3 * cod + penalty(tn, 10, 15, 0.4, 0.15)
                + penalty(tp, 1, 2, 0.02, 0.01) + penalty(cod, 80, 125, 0.01, 0.01);
    }

    private static double penalty(double value, double free, double most, double weight, double step) {
        return value > most ? FORBIDDEN : value > free ? weight * Math.pow(value - free, 2) + step : 0;
    }
}
