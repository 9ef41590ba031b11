package org.floc.design;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

import org.floc.api.Items;
import org.floc.data.InputException;
import org.floc.engine.EffluentLimit;
import org.floc.model.FlocPackage;
import org.floc.model.meta.Attribute;
import org.floc.model.meta.LimitForm;

/** The permit of a brief, with limits of every form, and the mean concentrations that a design must reach for them. */
record SiteLimits(List<EffluentLimit> all) {
    static final String PATH = "permit.";
    static final List<String> QUANTITIES = List.of("COD", "BOD5", "TSS", "TN", "S_NH", "TP");

    /** In g/m³. It stands for the nothing that a removal of 100 % leaves. */
    private static final double LEAST = 1e-3;

    /**
     * Reads a limit such as {@code TN.daily=20}.
     *
     * @throws InputException if it is none that a site can be designed for
     */
    static EffluentLimit parse(String item) {
        String[] sides = item.split("=", 2);
        String path = sides[0].strip().replaceFirst("^permit\\.", "");
        String quantity = path.split("\\.", -1)[0];
        try {
            LimitForm form = LimitForm.parse(path.substring(quantity.length()))
                    .filter(any -> sides.length == 2 && QUANTITIES.contains(quantity))
                    .orElseThrow(() -> new InputException("a site is designed for limits on "
                            + String.join(", ", QUANTITIES) + ", each plain or with .daily, .monthly, a percentile "
                            + "such as .p95, .load or .removal, as in TN.daily=20. Add any other limit to the plant "
                            + "once it is made."));
            new Attribute(FlocPackage.Literals.LIMIT__PERCENTILE).range().objection(form.percentile(), "%")
                    .ifPresent(reason -> {
                        throw new InputException("its percentile " + reason);
                    });
            return new EffluentLimit(quantity, Items.number(sides[1], form.bound().unit(), form.bound().range()),
                    Optional.empty(), form);
        } catch (InputException e) {
            throw new InputException("setting " + PATH + path + ": " + e.getMessage(), e);
        }
    }

    /** Throws an {@link InputException} if two limits have the same quantity and form. */
    static SiteLimits of(List<EffluentLimit> given, ToDoubleFunction<String> usual) {
        List<EffluentLimit> all = new ArrayList<>();
        for (String quantity : QUANTITIES) {
            if (given.stream().noneMatch(limit -> limit.label().equals(quantity))) {
                all.add(new EffluentLimit(quantity, usual.applyAsDouble(quantity), Optional.empty()));
            }
            for (EffluentLimit limit : given.stream().filter(each -> each.quantity().equals(quantity)).toList()) {
                if (all.stream().anyMatch(other -> other.label().equals(limit.label()))) {
                    throw new InputException("The limit on " + limit.label() + " is given twice. Leave one out.");
                }
                all.add(limit);
            }
        }
        return new SiteLimits(List.copyOf(all));
    }

    /**
     * The highest mean concentration of each quantity that keeps all its limits under a constant load, in g/m³.
     *
     * @param flow in m³/d
     * @param sewage gives the concentration of a quantity in it
     */
    Map<String, Double> targets(double flow, ToDoubleFunction<String> sewage) {
        Map<String, Double> targets = new LinkedHashMap<>();
        QUANTITIES.forEach(quantity -> targets.put(quantity, target(quantity, flow, sewage)));
        return targets;
    }

    double target(String quantity, double flow, ToDoubleFunction<String> sewage) {
        return Math.max(LEAST, on(quantity).mapToDouble(limit -> switch (limit.form().measure()) {
            case CONCENTRATION -> limit.maximum();
            case LOAD -> 1000 * limit.maximum() / flow;
            case REMOVAL -> (1 - limit.maximum() / 100) * sewage.applyAsDouble(quantity);
        }).min().orElseThrow());
    }

    Stream<EffluentLimit> on(String quantity) {
        return all.stream().filter(limit -> limit.quantity().equals(quantity));
    }
}
