package org.floc.solver.optimisation.core;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

import org.floc.data.InputException;
import org.floc.data.Suggestions;
import org.floc.engine.Metric;
import org.floc.engine.SimulationException;

/** The metrics that matter of one candidate, by key, under each condition. */
public record CaseFigures(List<Map<String, Metric>> conditions) {
    /** Keeps these keys, and throws an {@link InputException} if one that is needed is missing. */
    static CaseFigures of(List<Assessment> conditions, Set<String> keys, Set<String> needed) {
        return new CaseFigures(conditions.stream().map(Assessment::metrics).map(metrics -> {
            Map<String, Metric> kept = new HashMap<>();
            metrics.stream().filter(metric -> keys.contains(metric.key()))
                    .forEach(metric -> kept.put(metric.key(), metric));
            for (String key : keys) {
                if (!kept.containsKey(key) && needed.contains(key)) {
                    throw new InputException("The simulation gives no figure \"" + key + "\". "
                            + Suggestions.hint(key, metrics.stream().map(Metric::key).toList()));
                }
                if (kept.containsKey(key) && !Double.isFinite(kept.get(key).value())) {
                    throw new SimulationException("The figure " + key + " is not a finite number.");
                }
            }
            return kept;
        }).toList());
    }

    /** Whether each condition gives the figure. */
    public boolean has(String key) {
        return conditions.stream().allMatch(each -> each.containsKey(key));
    }

    /** The value under the condition in which it is worst; NaN if a condition lacks it. */
    public double worst(Aim aim) {
        if (!has(aim.key())) {
            return Double.NaN;
        }
        return aim.sign() * conditions.stream().mapToDouble(each -> aim.sign() * each.get(aim.key()).value()).max()
                .orElseThrow();
    }

    public String unit(String key) {
        return conditions.getFirst().get(key).unit();
    }
}
