package org.floc.engine.influent;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.floc.data.TimeSeries;
import org.floc.kinetics.Biology;
import org.floc.kinetics.Content;
import org.floc.kinetics.KineticModel;
import org.floc.model.Influent;
import org.floc.model.edit.Entries;
import org.floc.model.meta.Range;

/**
 * Decides for each total and component whether it comes from a column, from a constant or from neither. What a file
 * says of COD, nitrogen or phosphorus replaces the constants that would contradict it.
 */
final class Samples {
    static final String FLOW = "Q";
    static final TimeSeries NO_DATA = new TimeSeries(new double[1], List.of(), new double[0][]);
    private static final String TEMPERATURE = "temperature";

    private final Biology biology;
    private final Fractions fractions;
    private final Constants constants;
    private final boolean isAnalysed;
    private final TimeSeries series;
    private final List<String> names;
    private final Set<String> asked = new LinkedHashSet<>();
    private final Map<Total, IntToDoubleFunction> totals = new EnumMap<>(Total.class);
    private final Set<Total> yielding = EnumSet.noneOf(Total.class);
    /** NaN for a component that is not given. */
    private final IntToDoubleFunction[] parts;
    private final IntToDoubleFunction flow;
    private final IntToDoubleFunction temperature;

    /**
     * What holds where there is no column.
     *
     * @param stated the parts that the user gave; the others are the model's usual ones
     * @param labColumns whether the columns of the further analyses are used
     */
    record Constants(double flow, double temperature, Map<Total, Double> totals, Map<String, Double> parts,
            Set<String> stated, boolean labColumns) {
        static Constants of(Influent influent, Biology biology) {
            Map<String, Double> stated = Entries.numbers(influent.getConcentrations());
            Map<String, Double> parts = new HashMap<>(biology.model().influent());
            parts.putAll(stated);
            Map<Total, Double> totals = new EnumMap<>(Total.class);
            Arrays.stream(Total.values()).forEach(total -> totals.computeIfAbsent(total, key -> key.of(influent)));
            return new Constants(influent.getFlow(), influent.getTemperature(), totals, parts, stated.keySet(),
                    influent.isLabColumns());
        }

        /** Whether the influent makes any use of the further analyses. */
        boolean isAnalysed() {
            return labColumns || totals.keySet().stream().anyMatch(Total::isFurther);
        }
    }

    Samples(Fractions fractions, Constants constants, TimeSeries series) {
        biology = fractions.biology();
        this.fractions = fractions;
        this.constants = constants;
        this.series = series;
        isAnalysed = constants.isAnalysed();
        names = biology.componentNames();
        flow = column(FLOW).orElse(row -> constants.flow());
        temperature = column(TEMPERATURE).orElse(row -> constants.temperature());
        for (Total total : Total.values()) {
            column(total).or(() -> constant(isReplaced(total) ? null : stated(total)))
                    .ifPresent(source -> totals.put(total, source));
            // A constant is a mean, which the strongest rows of a file may well exceed.
            if (!has(total) && hasOrganics()) {
                yielding.add(total);
            }
        }
        parts = IntStream.range(0, names.size()).mapToObj(k -> part(k).orElse(row -> Double.NaN))
                .toArray(IntToDoubleFunction[]::new);
    }

    /** Where a file takes the place of the constant VSS, the minerals that it stood for remain. */
    private Double stated(Total total) {
        Map<Total, Double> all = constants.totals();
        if (total == Total.MINERALS && !all.containsKey(total) && all.containsKey(Total.TSS)
                && all.containsKey(Total.VSS) && (isReplaced(Total.VSS) || isReplaced(Total.TSS))) {
            return Math.max(0, all.get(Total.TSS) - all.get(Total.VSS));
        }
        return all.get(total);
    }

    /** The names of the columns that an influent of this model can use. */
    Set<String> usable() {
        return asked;
    }

    /** Marks a feed of these samples with the loads that nobody gave, and warns where that is hardly meant. */
    Feed marked(Feed feed, Consumer<String> warnings) {
        List<Content> carried = Content.LOADS.stream().filter(load -> fractions.sum(load, k -> 1) > 0).toList();
        List<Content> missing = carried.stream().filter(load -> !gives(load)).toList();
        boolean byTotals = totals.keySet().stream().anyMatch(total -> total != Total.MINERALS);
        if (!byTotals && constants.stated().isEmpty() && missing.size() == carried.size()
                && names.stream().allMatch(name -> series.indexOf(name) < 0)) {
            warnings.accept("it is clean water. Give its COD, TN and TP, its components, or a data file with them.");
        } else if (byTotals) {
            missing.forEach(load -> warnings.accept("its " + load.word() + " is not given, so the run has only the "
                    + Numbers.format(Numbers.rounded(biology.measure(load.total(), feed.first()), 3))
                    + " g/m³ that its other components hold. Give its " + load.total().toLowerCase(Locale.ROOT) + "."));
        }
        return feed.lacking(Set.copyOf(missing), byTotals);
    }

    private boolean gives(Content load) {
        return totals.keySet().stream().anyMatch(total -> total.gives(load)) || IntStream.range(0, names.size())
                .anyMatch(k -> fractions.isPartOf(load, k) && part(k).isPresent()
                        && (constants.stated().contains(names.get(k)) || !constants.parts().containsKey(names.get(k))
                                || series.indexOf(names.get(k)) >= 0));
    }

    /**
     * The flow, temperature and components at each time. A total that is missed is reported once, and so are the
     * {@link Contradictions}.
     *
     * @param places names a row; empty if there is no file
     * @param held whether each row holds until the next
     */
    double[][] rows(IntFunction<String> places, boolean held, Consumer<String> warnings) {
        IntFunction<String> prefix = row -> series.columns().isEmpty() ? "" : places.apply(row) + ": ";
        Map<Total, String> firstMisses = new EnumMap<>(Total.class);
        Map<Total, Integer> counts = new EnumMap<>(Total.class);
        Contradictions contradictions = new Contradictions(series, places);
        double[][] rows = IntStream.range(0, series.size()).mapToObj(row -> {
            try {
                return row(row, (total, text) -> {
                    firstMisses.computeIfAbsent(total, key -> prefix.apply(row) + text.get());
                    counts.merge(total, 1, Integer::sum);
                }, contradiction -> contradictions.add(row, contradiction));
            } catch (InputException e) {
                throw new InputException(prefix.apply(row) + e.getMessage(), e);
            }
        }).toArray(double[][]::new);
        contradictions.bridge(rows, held, warnings);
        if (rows.length > 1 && CodSplit.isFiltered(totals)) {
            // One content of solids cannot meet every row.
            firstMisses.keySet().removeAll(List.of(Total.VSS, Total.TSS));
            mean().ifPresent(mean -> mean.missedSolids()
                    .ifPresent(total -> warnings.accept("in the mean of its rows: " + mean.of(total))));
        }
        firstMisses.forEach((total, text) -> warnings.accept(counts.get(total) == 1 ? text
                : text + " It is missed in " + counts.get(total) + " of " + rows.length + " rows."));
        return rows;
    }

    /** So many of the {@link #rows} at most, from the first to the last. It throws at any contradiction. */
    double[][] someRows(int most) {
        return IntStream.range(0, most).map(i -> (int) ((long) i * (series.size() - 1) / (most - 1))).distinct()
                .mapToObj(row -> row(row, (total, text) -> { }, contradiction -> {
                    throw contradiction;
                })).toArray(double[][]::new);
    }

    /** The totals of a row. */
    Map<Total, Double> amounts(int row) {
        Map<Total, Double> amounts = new EnumMap<>(Total.class);
        totals.forEach((total, source) -> amounts.put(total, source.applyAsDouble(row)));
        return amounts;
    }

    /** The components of a row, with NaN for those that are not given. */
    double[] given(int row) {
        double[] given = new double[names.size()];
        for (int k = 0; k < given.length; k++) {
            given[k] = parts[k].applyAsDouble(row);
        }
        return given;
    }

    /** The mean totals of the sound rows beside their mean components; empty if no row is sound. */
    Optional<Shortfall> mean() {
        Map<Total, Double> amounts = new EnumMap<>(Total.class);
        double[] water = new double[names.size()];
        Map<Integer, double[]> sound = new TreeMap<>();
        IntStream.range(0, series.size()).forEach(row -> sound(row).ifPresent(found -> sound.put(row, found)));
        sound.forEach((row, found) -> {
            amounts(row).forEach((total, amount) -> amounts.merge(total, amount / sound.size(), Double::sum));
            Arrays.setAll(water, k -> water[k] + found[k] / sound.size());
        });
        return sound.isEmpty() ? Optional.empty()
                : Optional.of(new Shortfall(fractions, amounts, water, new boolean[water.length]));
    }

    /** The concentrations of all components in a row, unless its totals contradict each other. */
    Optional<double[]> sound(int row) {
        try {
            return Optional.of(components(amounts(row), given(row), (total, text) -> { }));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** A row whose totals contradict each other has no components. */
    private double[] row(int row, BiConsumer<Total, Supplier<String>> misses, Consumer<InputException> contradictions) {
        Map<Total, Double> amounts = amounts(row);
        double[] given = given(row);
        double[] values = new double[Feed.COMPONENTS + given.length];
        values[Feed.FLOW] = flow.applyAsDouble(row);
        values[Feed.TEMPERATURE] = temperature.applyAsDouble(row);
        try {
            System.arraycopy(components(amounts, given, misses), 0, values, Feed.COMPONENTS, given.length);
        } catch (InputException e) {
            contradictions.accept(e);
        }
        return values;
    }

    /** Without further analyses, only a constant TSS that no division of the COD can meet is partly mineral. */
    private double[] components(Map<Total, Double> amounts, double[] given,
            BiConsumer<Total, Supplier<String>> misses) {
        try {
            return new Fractionation(fractions, amounts, yielding, given).components(isAnalysed, misses);
        } catch (InputException e) {
            if (isAnalysed || !series.columns().isEmpty() || biology.index(KineticModel.Role.MINERALS).isEmpty()) {
                throw e;
            }
            double[] water = new Fractionation(fractions, amounts, yielding, given).components(true, misses);
            misses.accept(Total.MINERALS, () -> Total.TSS.is(amounts.get(Total.TSS)) + ", which is more than the COD "
                    + "can make, so the run takes " + Numbers.format(Numbers.rounded(
                            fractions.assay().measure(Total.MINERALS, water), 3)) + " g/m³ of it for minerals. Give "
                    + "vss, or correct one of them.");
            return water;
        }
    }

    private boolean isReplaced(Total total) {
        return switch (total) {
            case COD -> hasPartsOfCod() || has(Total.BOD5);
            case TSS -> hasOrganics() || has(Total.VSS);
            case VSS -> hasOrganics() || has(Total.TSS);
            case BOD5 -> hasOrganics();
            case FILTERED, FLOCCULATED -> hasOrganics() || has(Total.FILTERED) || has(Total.FLOCCULATED);
            case EFFLUENT -> hasPartsOfCod();
            case MINERALS -> has(Total.TSS) && has(Total.VSS)
                    || column(KineticModel.Role.MINERALS, KineticModel.MINERALS).isPresent();
            case TN, TKN, AMMONIUM -> has(Total.TN) || has(Total.TKN) || has(Total.AMMONIUM);
            case TP -> column(KineticModel.Role.PHOSPHATE, "S_PO4").isPresent();
        };
    }

    private boolean hasOrganics() {
        return has(Total.COD) || has(Total.BOD5) || hasPartsOfCod();
    }

    private boolean hasPartsOfCod() {
        return IntStream.range(0, names.size())
                .anyMatch(k -> fractions.isPartOf(Content.COD, k) && series.indexOf(names.get(k)) >= 0);
    }

    /** Beside the parts of the COD a column of ammonium is one more component; elsewhere it is a laboratory's total. */
    private Optional<IntToDoubleFunction> part(int component) {
        boolean isAmmonium = plays(KineticModel.Role.AMMONIUM, component);
        if (isAmmonium && has(Total.AMMONIUM)) {
            return hasPartsOfCod() ? column(Total.AMMONIUM) : Optional.empty();
        }
        boolean replaced = fractions.isPartOf(Content.COD, component) && (has(Total.COD) || has(Total.BOD5))
                || plays(KineticModel.Role.MINERALS, component)
                        && (has(Total.MINERALS) || has(Total.TSS) && has(Total.VSS))
                || fractions.isPartOf(Content.PHOSPHORUS, component) && has(Total.TP)
                || fractions.isPartOf(Content.NITROGEN, component)
                        && (has(Total.TN) || has(Total.TKN) && biology.content(Content.COD, component) == 0);
        String name = names.get(component);
        return (plays(KineticModel.Role.PHOSPHATE, component) ? column(KineticModel.Role.PHOSPHATE, "S_PO4")
                : column(name)).or(() -> constant(replaced ? null : constants.parts().get(name)));
    }

    private boolean plays(KineticModel.Role role, int component) {
        return biology.index(role).orElse(-1) == component;
    }

    private boolean has(Total total) {
        return column(total).isPresent();
    }

    private Optional<IntToDoubleFunction> column(Total total) {
        return switch (total) {
            case AMMONIUM -> column(KineticModel.Role.AMMONIUM, "S_NH");
            case TSS -> column(total.name()).or(() -> column("X_TSS"));
            default -> total.isFurther() && !constants.labColumns() ? Optional.empty() : column(total.column());
        };
    }

    /** The column of the component with a role, under the model's name for it or the one that headers map to. */
    private Optional<IntToDoubleFunction> column(KineticModel.Role role, String usualName) {
        return Optional.ofNullable(biology.model().roles().get(role))
                .flatMap(name -> column(name).or(() -> column(usualName)));
    }

    private Optional<IntToDoubleFunction> column(String name) {
        asked.add(name);
        int column = series.indexOf(name);
        Range range = TEMPERATURE.equals(name) ? InfluentRecipe.TEMPERATURES : Range.atLeast(0);
        return column < 0 ? Optional.empty() : Optional.of(row -> {
            double value = series.value(column, row);
            if (!range.contains(value)) {
                throw new InputException(name + " "
                        + range.objection(value, series.columns().get(column).unit()).orElseThrow());
            }
            return value;
        });
    }

    private static Optional<IntToDoubleFunction> constant(Double value) {
        return Optional.ofNullable(value).map(number -> row -> number);
    }
}
