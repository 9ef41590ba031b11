package org.floc.solver.control.plantwide;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import org.floc.api.Settings;
import org.floc.api.study.Constraint;
import org.floc.api.study.ReducedPlant;
import org.floc.data.InputException;
import org.floc.engine.Judge;
import org.floc.engine.Metric;
import org.floc.kinetics.Biology;
import org.floc.model.meta.Range;
import org.floc.solver.control.PathNumbers;

/** What a controller is to achieve, as {@link CostTerm}s on the outputs of its model, which it lists as it goes. */
final class Goals {
    private final ReducedPlant reduced;
    private final Settings settings;
    private final List<String> measured;
    private final List<String> outputs;
    private final List<CostTerm> costs = new ArrayList<>();

    /** The measured outputs come first. */
    Goals(ReducedPlant reduced, Settings settings, List<String> measured) {
        this.reduced = reduced;
        this.settings = settings;
        this.measured = measured;
        outputs = new ArrayList<>(measured);
        Map<String, Double> minimums = new HashMap<>();
        Map<String, Double> maximums = new HashMap<>();
        Constraint.list(settings, constraint -> {
            double bound = constraint.bound(reduced.steady().metrics().stream()
                    .filter(metric -> metric.key().equals("final." + constraint.figure())).map(Metric::unit)
                    .findFirst().orElse(""));
            if (!"<=".equals(constraint.relation())) {
                minimums.merge(constraint.figure(), bound, Math::max);
            }
            if (!">=".equals(constraint.relation())) {
                maximums.merge(constraint.figure(), bound, Math::min);
            }
            return constraint.figure();
        }).stream().distinct().forEach(path -> {
            double low = minimums.getOrDefault(path, Double.NEGATIVE_INFINITY);
            double high = maximums.getOrDefault(path, Double.POSITIVE_INFINITY);
            if (high < low) {
                throw new InputException("setting constraints: the maximum of " + path + " is below its minimum. "
                        + "Correct one.");
            }
            costs.add(new CostTerm.Band(output(path), low, high, settings.number("limitWeight")));
        });
    }

    /** Without set points, each measurement is held where the drawn plant comes to rest. */
    void track() {
        Map<String, Double> setPoints = new LinkedHashMap<>(
                PathNumbers.of(settings, "setPoints", Range.ANY).values());
        if (setPoints.isEmpty()) {
            measured.forEach(path -> setPoints.put(path, reduced.atRest(path)));
        }
        PathNumbers weights = PathNumbers.of(settings, "weights", Range.atLeast(0))
                .among(setPoints.keySet(), "tracked");
        setPoints.forEach((path, value) -> costs.add(new CostTerm.Band(output(path), value, value,
                weights.get(path, 1))));
    }

    /** In kWh/d: the energy, and the EQI at its price. */
    void economise() {
        costs.add(new CostTerm.Price(output("energy"), 1));
        Biology biology = reduced.biology();
        for (String effluent : reduced.effluents()) {
            for (String component : biology.componentNames()) {
                double[] unit = biology.concentrations(Map.of(component, 1.0));
                double price = settings.number("pollutionPrice") / 1000
                        * Judge.pollution(total -> biology.measure(total, unit));
                if (price != 0) {
                    costs.add(new CostTerm.Load(output(effluent + ".flow"), output(effluent + "." + component), price));
                }
            }
        }
    }

    List<String> outputs() {
        return List.copyOf(outputs);
    }

    List<CostTerm> costs() {
        return List.copyOf(costs);
    }

    private int output(String path) {
        if (!outputs.contains(path)) {
            outputs.add(path);
        }
        return outputs.indexOf(path);
    }
}
