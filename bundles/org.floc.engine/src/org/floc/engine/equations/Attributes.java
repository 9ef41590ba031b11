package org.floc.engine.equations;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.engine.PlantBiology;
import org.floc.kinetics.Biology;
import org.floc.kinetics.Parameter;
import org.floc.kinetics.symbolic.Expr;
import org.floc.kinetics.symbolic.Graph;
import org.floc.model.Element;
import org.floc.model.Influent;
import org.floc.model.NamedValue;
import org.floc.model.Plant;
import org.floc.model.edit.Entries;
import org.floc.model.meta.Attribute;
import org.floc.model.validation.Problem;
import org.hipparchus.util.MathArrays;

/**
 * Makes inputs of the numbers that units turn into parameters before the graph sees them, as a yield becomes several
 * coefficients. The plant is assembled at a few values v. Each parameter that moves must be a + b v + c / v, which
 * three of them decide and the others confirm.
 */
record Attributes(Plant plant, Path folder, PlantBiology source) {
    private static final double[] FACTORS = {0.93, 0.52, 0.71, 0.37};
    private static final double ROUNDING = 1e-10;
    private static final String PARAMETERS = "parameters";

    /** Every numeric attribute that has a value, except those of influents, and every kinetic parameter. */
    Map<String, Supplier<Handle>> handles(StreamModels models) {
        Biology biology = source.biology();
        Map<String, Supplier<Handle>> handles = new LinkedHashMap<>();
        for (Element element : plant.getElements()) {
            for (Attribute attribute : Attribute.of(element.eClass())) {
                if (!(element instanceof Influent) && element.eGet(attribute.feature()) instanceof Double value) {
                    Column column = new Column(element.getName() + "." + attribute.name(), attribute.unit());
                    handles.put(column.name(), () -> fit(column, value, trial -> {
                        Plant changed = EcoreUtil.copy(plant);
                        changed.getElements().get(plant.getElements().indexOf(element))
                                .eSet(attribute.feature(), trial);
                        return numbers(changed, biology);
                    }));
                }
            }
        }
        for (Parameter parameter : biology.model().parameters()) {
            Column column = new Column("kinetics." + parameter.name(), parameter.unit());
            handles.put(column.name(), () -> fit(column, biology.value(parameter.name()), trial -> {
                Map<String, Double> values = new HashMap<>(Entries.numbers(plant.getKinetics().getParameters()));
                values.put(parameter.name(), trial);
                return numbers(plant, biology.model().with(values));
            }));
        }
        plant.getElements().stream()
                .filter(element -> element.eClass().getEStructuralFeature(PARAMETERS) instanceof EReference)
                .forEach(element -> {
                    Biology own = models.of(element);
                    for (Parameter parameter : own.model().parameters()) {
                        String path = element.getName() + "." + PARAMETERS + "." + parameter.name();
                        handles.put(path, () -> ofElement(element, own, parameter, path));
                    }
                });
        return handles;
    }

    private Handle ofElement(Element element, Biology own, Parameter parameter, String path) {
        Column column = new Column(path, parameter.unit());
        if (own == source.biology()) {
            throw refusal(column, element.getName() + " shares its kinetics with the plant. Set " + path
                    + " to a first value");
        }
        return fit(column, own.value(parameter.name()), trial -> {
            Plant changed = EcoreUtil.copy(plant);
            Element same = changed.getElements().get(plant.getElements().indexOf(element));
            List<NamedValue> values = new ArrayList<>(StreamModels.parameters(same));
            Entries.put(values, parameter.name(), trial);
            same.eSet(same.eClass().getEStructuralFeature(PARAMETERS), values);
            return numbers(changed, source.biology());
        });
    }

    private double[][] numbers(Plant variant, Biology itsBiology) {
        List<Problem> problems = new ArrayList<>();
        StreamModels models =
                new StreamModels(variant, folder, new PlantBiology(itsBiology, source.installed()), problems);
        return new Assembler(variant, folder, models, problems).numbers();
    }

    private static Handle fit(Column column, double value, DoubleFunction<double[][]> assembled) {
        double[] trials = DoubleStream.concat(Arrays.stream(FACTORS).map(each -> value == 0 ? each : each * value),
                DoubleStream.of(value)).toArray();
        List<double[][]> samples = Arrays.stream(trials).mapToObj(assembled).toList();
        double[][] own = samples.getLast();
        if (samples.stream().anyMatch(sample -> !Arrays.equals(sample[1], own[1]))) {
            throw refusal(column, "it changes what the influent holds. Give the influent's components themselves");
        }
        if (samples.stream().anyMatch(sample -> sample[0].length != own[0].length)) {
            throw refusal(column, "its value gives the equations a special form. Give it a slightly different one");
        }
        Map<Integer, UnaryOperator<Expr>> slots = new TreeMap<>();
        for (int slot = 0; slot < own[0].length; slot++) {
            int place = slot;
            double[] seen = samples.stream().mapToDouble(sample -> sample[0][place]).toArray();
            if (Arrays.stream(seen).anyMatch(each -> Math.abs(each - seen[0]) > ROUNDING * Math.abs(seen[0]))) {
                slots.put(slot, rule(trials, seen, false).or(() -> rule(trials, seen, true)).orElseThrow(
                        () -> refusal(column, "the equations depend on it in no simple way. Choose another")));
            }
        }
        if (slots.isEmpty()) {
            throw refusal(column, "it has no effect on the equations. Choose another");
        }
        return new Handle(column, value, slots);
    }

    /** Divided differences of the parameter, or of its product with the value. */
    private static Optional<UnaryOperator<Expr>> rule(double[] v, double[] seen, boolean reciprocal) {
        double[] p = reciprocal ? MathArrays.ebeMultiply(seen, v) : seen;
        double first = (p[1] - p[0]) / (v[1] - v[0]);
        double second = reciprocal ? ((p[2] - p[1]) / (v[2] - v[1]) - first) / (v[2] - v[0]) : 0;
        double constant = p[0] - first * v[0] + second * v[0] * v[1];
        double linear = first - second * (v[0] + v[1]);
        double allowed = ROUNDING * Arrays.stream(p).map(Math::abs).max().orElseThrow();
        if (!IntStream.range(0, v.length)
                .allMatch(i -> Math.abs(constant + (linear + second * v[i]) * v[i] - p[i]) <= allowed)) {
            return Optional.empty();
        }
        return Optional.of(input -> {
            Graph graph = input.graph();
            return reciprocal ? graph.parameter(constant).over(input).plus(graph.parameter(linear))
                    .plus(graph.parameter(second).times(input))
                    : graph.factor(constant).plus(graph.factor(linear).times(input));
        });
    }

    private static InputException refusal(Column column, String reason) {
        return new InputException(column.name() + " cannot be an input of the plant's model, because " + reason + ".");
    }
}
