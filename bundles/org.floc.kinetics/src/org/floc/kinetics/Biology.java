package org.floc.kinetics;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.hipparchus.util.MathArrays;
import org.hipparchus.util.Precision;

/** A kinetic model with values for its parameters: a matrix of numbers that conserves COD, N, P, C and charge. */
public final class Biology {
    /** What a laboratory measures, in g/m³. */
    public static final List<String> TOTALS = List.of("COD", "BOD5", "TN", "TKN", "TP", "TSS");
    /** The volatile suspended solids, which a model reports if it has minerals. */
    public static final String VSS = "VSS";
    private static final double RAW_BOD_OF_COD = 0.65;
    private static final double SAME_CONTENT = 1e-12;

    private final KineticModel model;
    private final Map<String, Double> values;
    private final List<Component> liquid;
    private final double[][] composition;
    private final double[][] matrix;
    private final Map<KineticModel.Role, OptionalInt> places = new EnumMap<>(KineticModel.Role.class);
    private final Map<String, double[]> quantities = new LinkedHashMap<>();
    private final Map<String, String> units = new HashMap<>();
    private final List<String> carried;

    Biology(KineticModel model, Map<String, Double> values) {
        this.model = model;
        this.values = Map.copyOf(values);
        liquid = model.components().stream().filter(component -> component.kind() != Component.Kind.GAS).toList();
        composition = Arrays.stream(Content.values()).map(content -> model.components().stream()
                .mapToDouble(component -> evaluate(component, content)).toArray()).toArray(double[][]::new);
        Stoichiometry stoichiometry = new Stoichiometry(model.components().stream().map(Component::name).toList(),
                composition, "each unit of its rate");
        matrix = model.reactions().stream().map(reaction -> {
            try {
                Map<String, Double> given = new HashMap<>();
                reaction.given().forEach((name, formula) -> given.put(name, formula.value(values::get)));
                return stoichiometry.row(given, reaction.balanced());
            } catch (InputException e) {
                throw new InputException(
                        reaction.place() + ": process \"" + reaction.name() + "\": " + e.getMessage(), e);
            }
        }).toArray(double[][]::new);
        model.roles().forEach((role, name) -> places.put(role,
                IntStream.range(0, model.components().size())
                        .filter(i -> model.components().get(i).name().equals(name)).findFirst()));
        model.unknowns().forEach(this::checkBounds);
        defineQuantities();
        carried = quantities.keySet().stream()
                .filter(quantity -> Arrays.stream(quantities.get(quantity)).anyMatch(weight -> weight != 0)).toList();
    }

    private double evaluate(Component component, Content content) {
        Formula formula = component.contents().get(content);
        if (formula == null && content == Content.VOLATILE_SOLIDS && evaluate(component, Content.COD) > 0) {
            return evaluate(component, Content.SOLIDS);
        }
        try {
            return formula == null ? 0 : formula.value(values::get);
        } catch (InputException e) {
            throw new InputException(model.source() + ": component " + component.name() + ": " + e.getMessage(), e);
        }
    }

    private void checkBounds(AlgebraicUnknown unknown) {
        try {
            if (unknown.low().value(values::get) >= unknown.high().value(values::get)) {
                throw new InputException("its lower bound must be below its upper bound.");
            }
        } catch (InputException e) {
            throw new InputException(unknown.place() + ": " + unknown.name() + ": " + e.getMessage(), e);
        }
    }

    private void defineQuantities() {
        for (int i = 0; i < liquid.size(); i++) {
            double[] weights = new double[liquid.size()];
            weights[i] = 1;
            quantities.put(liquid.get(i).name(), weights);
            units.put(liquid.get(i).name(), liquid.get(i).unit());
        }
        // Oxygen, nitrate and nitrite have a negative COD. A COD test and a Kjeldahl test both pass them by.
        IntPredicate reduced = component -> content(Content.COD, component) >= 0;
        quantities.put("COD", measured(Content.COD, reduced));
        quantities.put("BOD5", measured(Content.BOD5, component -> true));
        quantities.put("TN", measured(Content.NITROGEN, component -> true));
        quantities.put("TKN", measured(Content.NITROGEN, reduced));
        quantities.put("TP", measured(Content.PHOSPHORUS, component -> true));
        quantities.put("TSS", measured(Content.SOLIDS, component -> liquid.get(component).settles()));
        if (model.roles().containsKey(KineticModel.Role.SOLIDS)) {
            quantities.put(model.roles().get(KineticModel.Role.SOLIDS), quantities.get("TSS"));
        }
        if (hasVss()) {
            quantities.put(VSS, volatileSolids());
        }
    }

    /** Whether {@link #VSS} is one of the {@link #quantities}. A model that uses that name keeps its own meaning. */
    public boolean hasVss() {
        return model.roles().containsKey(KineticModel.Role.MINERALS) && !model.uses(VSS);
    }

    /** The weight of each component in the volatile suspended solids. */
    public double[] volatileSolids() {
        return measured(Content.VOLATILE_SOLIDS, component -> liquid.get(component).settles());
    }

    private double[] measured(Content content, IntPredicate counts) {
        return IntStream.range(0, liquid.size()).mapToDouble(i -> counts.test(i)
                && liquid.get(i).kind() != Component.Kind.DISSOLVED_GAS ? content(content, i) : 0).toArray();
    }

    public KineticModel model() {
        return model;
    }

    /** The value of a parameter at the reference temperature. */
    public double value(String parameter) {
        return values.get(parameter);
    }

    /** The components that water carries. Every array of concentrations has this order. */
    public List<Component> components() {
        return liquid;
    }

    public List<String> componentNames() {
        return liquid.stream().map(Component::name).toList();
    }

    /** The components that are not in the water. Every array of a head space has this order. */
    public List<Component> gases() {
        return model.components().subList(liquid.size(), model.components().size());
    }

    /** What a head space holds at the start. */
    public double[] gasSeed() {
        return gases().stream().mapToDouble(gas -> model.seed().getOrDefault(gas.name(), 0.0)).toArray();
    }

    /** A small but usual amount of a component, in its own unit. Components are counted as in the model, gases last. */
    public double scale(int component) {
        return model.components().get(component).scale();
    }

    /** Whether water of the two may meet without a converter, because there is no {@link #difference}. */
    public boolean isLike(Biology other) {
        return difference(other).isEmpty();
    }

    /**
     * The first way in which the components in the water differ from another's: in name, order, unit or conserved
     * contents. It is a clause without a full stop, in which this model comes first.
     */
    public Optional<String> difference(Biology other) {
        if (other == this) {
            return Optional.empty();
        }
        return lack(other).or(() -> other.lack(this)).or(() -> IntStream.range(0, liquid.size())
                .mapToObj(k -> difference(other, k)).flatMap(Optional::stream).findFirst());
    }

    private Optional<String> lack(Biology other) {
        List<String> names = other.componentNames();
        return componentNames().stream().filter(name -> !names.contains(name)).findFirst()
                .map(name -> model.name() + " has " + name + ", which " + other.model.name() + " lacks");
    }

    private Optional<String> difference(Biology other, int k) {
        Component own = liquid.get(k);
        if (!own.name().equals(other.liquid.get(k).name())) {
            return Optional.of(model.name() + " lists " + own.name() + " where " + other.model.name() + " lists "
                    + other.liquid.get(k).name());
        }
        if (!own.unit().equals(other.liquid.get(k).unit())) {
            return Optional.of(own.name() + " is in " + own.unit() + " in one and in " + other.liquid.get(k).unit()
                    + " in the other");
        }
        return Content.CONSERVED_WITH_CARBON.stream()
                .filter(content -> !Precision.equalsWithRelativeTolerance(content(content, k),
                        other.content(content, k), SAME_CONTENT))
                .findFirst().map(content -> "a unit of " + own.name() + " holds " + Numbers.exact(content(content, k))
                        + " of " + content.word() + " in one and " + Numbers.exact(other.content(content, k))
                        + " in the other");
    }

    /** The place of the component that plays a role, if the model has one. Gases are counted last. */
    public OptionalInt index(KineticModel.Role role) {
        return places.getOrDefault(role, OptionalInt.empty());
    }

    /** What one unit of a component holds. Components are counted as in the model, gases last. */
    public double content(Content content, int component) {
        return composition[content.ordinal()][component];
    }

    public double coefficient(int reaction, int component) {
        return matrix[reaction][component];
    }

    /** How much of a conserved content one unit of a process creates: zero but for rounding. */
    public double residual(int reaction, Content content) {
        return MathArrays.linearCombination(matrix[reaction], composition[content.ordinal()]);
    }

    /** What can be reported of water: the components, the {@link #TOTALS}, any other name for TSS, and VSS. */
    public List<String> quantities() {
        return List.copyOf(quantities.keySet());
    }

    /** Whether any component adds to one of the {@link #quantities}. If none does, it is unknown, and not zero. */
    public boolean carries(String quantity) {
        return carried.contains(quantity);
    }

    /** The {@link #quantities} that it {@link #carries}. */
    public List<String> carried() {
        return carried;
    }

    /**
     * How many times greater the BOD5 of water is if no reactor has treated it. The most degradable component then
     * has a BOD5 of 0.65 of its COD, as in the benchmarks, unless the model gives it more.
     */
    public double rawBodFactor() {
        double most = IntStream.range(0, liquid.size()).filter(k -> content(Content.COD, k) > 0)
                .mapToDouble(k -> content(Content.BOD5, k) / content(Content.COD, k)).max().orElse(0);
        return most > 0 ? Math.max(1, RAW_BOD_OF_COD / most) : 1;
    }

    /** Which of COD, nitrogen and phosphorus one of the {@link #quantities} is mainly a part of, if of any. */
    public Optional<Content> family(String quantity) {
        int component = componentNames().indexOf(quantity);
        if (component >= 0) {
            return Content.LOADS.stream().filter(content -> content(content, component) > 0).findFirst();
        }
        return Optional.of(switch (quantity) {
            case "TN", "TKN" -> Content.NITROGEN;
            case "TP" -> Content.PHOSPHORUS;
            default -> Content.COD;
        });
    }

    /** The weight of each component in one of the {@link #quantities}. */
    public double[] weights(String quantity) {
        return quantities.get(quantity).clone();
    }

    /** One of the {@link #quantities} in water with the given concentrations. */
    public double measure(String quantity, double[] concentrations) {
        double[] weights = quantities.get(quantity);
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * concentrations[i];
        }
        return sum;
    }

    public String unit(String quantity) {
        return units.getOrDefault(quantity, "g/m3");
    }

    /** Named concentrations as an array; those not named are zero. */
    public double[] concentrations(Map<String, Double> byName) {
        return liquid.stream().mapToDouble(component -> byName.getOrDefault(component.name(), 0.0)).toArray();
    }
}
