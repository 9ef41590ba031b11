package org.floc.solver.analysis.guided;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.api.Setting;
import org.floc.api.Settings;
import org.floc.api.study.PathList;
import org.floc.api.study.PlantCase;
import org.floc.api.study.Quantity;
import org.floc.api.study.Variable;
import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.floc.engine.Flowsheet;
import org.floc.engine.influent.Feed;
import org.floc.kinetics.Biology;
import org.floc.kinetics.Formula;
import org.floc.kinetics.KineticModel;
import org.floc.kinetics.Parameter;
import org.floc.model.Aeration;
import org.floc.model.Element;
import org.floc.model.Plant;
import org.floc.model.Reactor;

/**
 * What each step may fit, in the order in which it is preferred: first what differs from site to site, then kinetics.
 * A kinetic parameter's bounds lie around the published value in its model file, so they stay where they are when
 * fitted values are written into the plant.
 */
final class StepCandidates {
    static final List<Setting> SETTINGS = List.of(
            Setting.text("parameters", "", "Further values that every step may fit, or other bounds for those that it "
                    + "proposes. " + Variable.SYNTAX),
            Setting.text("fixed", "", "Values that are known, and that no step may change, as PATH; PATH."));

    /** The names are those that one parameter has in the different models. The bounds are factors. */
    private record Kinetic(CalibrationStep step, String names, double low, double high) {
    }

    private static final List<Kinetic> KINETICS = List.of(
            new Kinetic(CalibrationStep.SLUDGE, "f_P f_XI", 0.6, 1.6),
            new Kinetic(CalibrationStep.SLUDGE, "b_H", 0.5, 2),
            new Kinetic(CalibrationStep.SLUDGE, "Y_H Y_H_O", 0.88, 1.1),
            new Kinetic(CalibrationStep.NITRIFICATION, "mu_A", 0.5, 2),
            new Kinetic(CalibrationStep.NITRIFICATION, "K_OA K_O_A", 0.2, 3),
            new Kinetic(CalibrationStep.NITRIFICATION, "K_NH K_NH_A", 0.15, 3),
            new Kinetic(CalibrationStep.NITRIFICATION, "b_A", 0.5, 2.5),
            new Kinetic(CalibrationStep.DENITRIFICATION, "eta_g eta_H", 0.4, 1.25),
            new Kinetic(CalibrationStep.DENITRIFICATION, "K_OH K_O_H K_O", 0.25, 5),
            new Kinetic(CalibrationStep.DENITRIFICATION, "k_h k_H", 0.3, 3),
            new Kinetic(CalibrationStep.DENITRIFICATION, "eta_h eta_hNO", 0.4, 1.25),
            new Kinetic(CalibrationStep.DENITRIFICATION, "K_NO K_NO_H", 0.2, 2),
            new Kinetic(CalibrationStep.PHOSPHORUS, "q_PHA", 0.4, 2.5),
            new Kinetic(CalibrationStep.PHOSPHORUS, "q_PP", 0.5, 2),
            new Kinetic(CalibrationStep.PHOSPHORUS, "Y_PO4", 0.75, 1.25),
            new Kinetic(CalibrationStep.PHOSPHORUS, "K_max", 0.55, 1.7),
            new Kinetic(CalibrationStep.PHOSPHORUS, "b_PAO", 0.5, 2),
            new Kinetic(CalibrationStep.PHOSPHORUS, "k_PRE", 0.3, 3));
    /** A parameter of these models that is not listed above is not worth fitting. */
    private static final List<String> KNOWN_MODELS = List.of("asm1", "asm1-reduced", "asm2d", "asm3", "asm3e");
    /** Minerals may be this share of the influent's COD. */
    private static final double MOST_MINERALS = 0.25;

    private final PlantCase base;
    private final Plant plant;
    private final Flowsheet compiled;
    private final Biology biology;
    private final Set<String> barred = new HashSet<>();
    private final List<Variable> own;
    private final Map<CalibrationStep, Map<String, Variable>> byStep = new EnumMap<>(CalibrationStep.class);

    /** The driven paths are those that the log sets. */
    StepCandidates(Settings settings, PlantCase base, List<String> driven) {
        this.base = base;
        plant = base.plant();
        compiled = base.flowsheet(warning -> { });
        biology = compiled.biology();
        barred.addAll(fixed(settings, base));
        own = settings.parse("parameters", text -> Variable.list(base, text));
        for (String path : own.stream().map(Variable::path).toList()) {
            if (barred.contains(path) || driven.contains(path)) {
                throw new InputException("setting parameters: " + path + (barred.contains(path)
                        ? " is also in the setting fixed" : " is set by the log") + ". Take it out of one of the two.");
            }
        }
        barred.addAll(driven);
        compiled.controllers().forEach(loop -> loop.outputs().forEach(output -> barred.add(output.path())));
        Stream.of(CalibrationStep.values()).forEach(step -> byStep.put(step, new LinkedHashMap<>()));
        addInfluent();
        plant.getElements().forEach(this::addElement);
        KINETICS.forEach(each -> Stream.of(each.names.split(" "))
                .forEach(name -> addKinetic(each.step, name, each.low, each.high)));
        addOtherKinetics();
    }

    static List<String> fixed(Settings settings, PlantCase plant) {
        return settings.parse("fixed", text -> PathList.read(text, (path, nothing) -> {
            plant.quantity(path);
            return path;
        }));
    }

    List<Variable> of(CalibrationStep step) {
        Map<String, Variable> all = new LinkedHashMap<>(byStep.get(step));
        own.stream().filter(each -> all.containsKey(each.path())
                || byStep.values().stream().noneMatch(others -> others.containsKey(each.path())))
                .forEach(each -> all.put(each.path(), each));
        return List.copyOf(all.values());
    }

    /** Of the influent that brings the most COD. */
    private void addInfluent() {
        List<double[]> means = compiled.meanFeeds().stream().map(Feed::meanRow).toList();
        int most = IntStream.range(0, means.size()).boxed().filter(k -> cod(means.get(k)) > 0)
                .max(Comparator.comparingDouble(k -> Feed.weight(means.get(k)) * cod(means.get(k)))).orElse(-1);
        if (most >= 0) {
            String name = compiled.influents().get(most);
            double[] row = means.get(most);
            addInert(CalibrationStep.INFLUENT, name, "S_I", row, 0.02, 0.15);
            if (present(name + ".vss").isEmpty()) {
                add(CalibrationStep.SLUDGE, name + ".minerals", 0, MOST_MINERALS * cod(row), 0);
            }
            addInert(CalibrationStep.SLUDGE, name, "X_I", row, 0.03, 0.35);
        }
    }

    /** Of a feed's row; 0 if that is in another model than the plant's. */
    private double cod(double[] row) {
        return biology.carries("COD") && row.length == Feed.COMPONENTS + biology.components().size()
                ? biology.measure("COD", Arrays.copyOfRange(row, Feed.COMPONENTS, row.length)) : 0;
    }

    /** As a concentration if the plant gives that, and else as a fraction. The bounds are shares of the COD. */
    private void addInert(CalibrationStep step, String influent, String name, double[] row, double low,
            double high) {
        double cod = cod(row);
        int index = biology.componentNames().indexOf(name);
        if (index >= 0 && present(influent + "." + name).isPresent()) {
            add(step, influent + "." + name, low * cod, high * cod, 0);
        } else if (index >= 0) {
            add(step, influent + ".fractions." + name, low, high, row[Feed.COMPONENTS + index] / cod);
        }
    }

    private void addElement(Element element) {
        String name = element.getName() + ".";
        if (element instanceof Reactor reactor && reactor.getAeration() == Aeration.KLA && reactor.getKla() > 0) {
            add(CalibrationStep.OXYGEN, name + "kla", 0.4 * reactor.getKla(), 2.5 * reactor.getKla(), Double.NaN);
        }
        if (element instanceof Reactor) {
            present(name + "initial.TSS").ifPresent(solids -> add(CalibrationStep.SLUDGE, name + "initial.TSS",
                    0.6 * solids, 1.6 * solids, solids));
        }
        add(CalibrationStep.SLUDGE, name + "nonSettleable", 0.02, 1, Double.NaN);
        add(CalibrationStep.OXYGEN, name + "alpha", 0.25, 1, Double.NaN);
    }

    private void addKinetic(CalibrationStep step, String name, double low, double high) {
        biology.model().parameter(name).filter(found -> found.value() > 0).ifPresent(found -> add(step,
                "kinetics." + name, low * found.value(), high * found.value(), found.value()));
    }

    /** Those of a user's own model go to the steps of the processes in whose rates they stand. */
    private void addOtherKinetics() {
        KineticModel model = biology.model();
        Set<String> known = KNOWN_MODELS.stream().flatMap(id -> KineticModel.shipped(id).stream())
                .flatMap(each -> each.parameters().stream()).map(Parameter::name).collect(Collectors.toSet());
        for (int k = 0; k < model.reactions().size(); k++) {
            Set<String> names = names(model.reactions().get(k).rate(), model).collect(Collectors.toSet());
            CalibrationStep.ofReaction(k, biology).forEach(step -> model.parameters().stream().map(Parameter::name)
                    .filter(name -> names.contains(name) && !known.contains(name))
                    .forEach(name -> addKinetic(step, name, 0.5, 2)));
        }
    }

    private static Stream<String> names(Formula formula, KineticModel model) {
        return formula.names().stream().flatMap(name -> model.terms().containsKey(name)
                ? names(model.terms().get(name), model) : Stream.of(name));
    }

    /**
     * If the plant has the path. The bounds are widened to hold its value.
     *
     * @param otherwise its value if the plant states none; NaN if it is then no candidate
     */
    private void add(CalibrationStep step, String path, double low, double high, double otherwise) {
        quantity(path).filter(found -> !barred.contains(path)).ifPresent(found -> {
            double value = found.value().orElse(otherwise);
            if (!Double.isNaN(value)) {
                byStep.get(step).put(path, new Variable(path, found.unit(), Math.min(Numbers.rounded(low, 3), value),
                        Math.max(Numbers.rounded(high, 3), value), OptionalDouble.of(value)));
            }
        });
    }

    private OptionalDouble present(String path) {
        return quantity(path).map(Quantity::value).orElse(OptionalDouble.empty());
    }

    private Optional<Quantity> quantity(String path) {
        try {
            return Optional.of(base.quantity(path));
        } catch (InputException e) {
            return Optional.empty();
        }
    }
}
