package org.floc.engine.influent;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.floc.data.TimeSeries;
import org.floc.data.series.SeriesFile;
import org.floc.data.series.SeriesReader;
import org.floc.kinetics.Biology;
import org.floc.model.FlocPackage;
import org.floc.model.Influent;
import org.floc.model.Interpolation;
import org.floc.model.edit.Entries;
import org.floc.model.meta.Attribute;
import org.floc.model.meta.Range;

/**
 * What an influent element says, taken out of the plant, from which {@link Feed}s are made. Its methods throw an
 * {@link InputException} with the cause, to which the caller adds the name of the influent.
 */
public final class InfluentRecipe {
    private static final Set<String> DERIVED = Set.of("TSS", "BOD5", "X_TSS");

    private final Biology biology;
    private final Fractionation fractionation;
    private final Map<String, Double> constants = new HashMap<>();
    private final boolean held;
    private final double swing;

    public InfluentRecipe(Influent influent, Biology biology) {
        this.biology = biology;
        fractionation = new Fractionation(biology, Entries.numbers(influent.getFractions()));
        constants.putAll(biology.model().influent());
        constants.putAll(Entries.numbers(influent.getConcentrations()));
        constants.put("Q", influent.getFlow());
        constants.put("temperature", influent.getTemperature());
        constants.put("COD", influent.getCod());
        constants.put("TN", influent.getTn());
        constants.put("TP", influent.getTp());
        constants.values().removeIf(Objects::isNull);
        held = influent.getInterpolation() == Interpolation.HOLD;
        swing = influent.getDailySwing() / 100;
    }

    /** The feed without a data file. */
    public Feed own(Consumer<String> warnings) {
        double[] row = rows(new TimeSeries(new double[1], List.of(), new double[0][]), warnings)[0];
        return swing == 0 ? Feed.constant(row) : Feed.swinging(row, swing);
    }

    /** The feed from a data file, in which what the file does not hold keeps its constant value. */
    public Feed read(Path file, Consumer<String> warnings) {
        SeriesFile read = SeriesReader.read(file);
        read.warnings().forEach(warnings);
        TimeSeries series = read.series();
        List<String> usable = new ArrayList<>(List.of("Q", "temperature", "COD", "TN", "TKN", "TP"));
        usable.addAll(biology.componentNames());
        List<String> names = series.columns().stream().map(Column::name).toList();
        if (names.stream().noneMatch(usable::contains)) {
            throw new InputException(file + " has no column that an influent can use. Name its columns from "
                    + String.join(", ", usable) + ".");
        }
        List<String> unused = names.stream().filter(name -> !usable.contains(name) && !DERIVED.contains(name)).toList();
        if (!unused.isEmpty()) {
            warnings.accept(file + ": " + biology.model().name() + " has no use for the columns "
                    + String.join(", ", unused) + ", so they are left out.");
        }
        try {
            return new Feed(series.times(), rows(series, warnings), held, false);
        } catch (InputException e) {
            throw new InputException(file + ", " + e.getMessage(), e);
        }
    }

    private double[][] rows(TimeSeries series, Consumer<String> warnings) {
        List<String> names = biology.componentNames();
        IntToDoubleFunction[] totals = IntStream.range(0, Fractionation.TOTALS.size())
                .mapToObj(total -> total(series, total)).toArray(IntToDoubleFunction[]::new);
        IntToDoubleFunction[] parts = IntStream.range(0, names.size()).mapToObj(k -> part(series, k))
                .toArray(IntToDoubleFunction[]::new);
        boolean[] given = new boolean[parts.length];
        IntStream.range(0, parts.length).forEach(k -> given[k] = parts[k] != null);
        IntToDoubleFunction flow = source(series, "Q");
        IntToDoubleFunction temperature = source(series, "temperature");
        boolean kjeldahl = series.indexOf("TKN") >= 0 && series.indexOf("TN") < 0;
        double[][] rows = new double[series.size()][Feed.COMPONENTS + parts.length];
        for (int row = 0; row < rows.length; row++) {
            try {
                double[] water = new double[parts.length];
                for (int k = 0; k < parts.length; k++) {
                    water[k] = given[k] ? parts[k].applyAsDouble(row) : 0;
                }
                for (int total = 0; total < totals.length; total++) {
                    if (totals[total] != null) {
                        double oxidised = total == 1 && kjeldahl
                                ? biology.measure("TN", water) - biology.measure("TKN", water) : 0;
                        apply(total, totals[total].applyAsDouble(row) + oxidised, given, water,
                                row == 0 ? warnings : text -> { });
                    }
                }
                rows[row][Feed.FLOW] = flow.applyAsDouble(row);
                rows[row][Feed.TEMPERATURE] = temperature.applyAsDouble(row);
                System.arraycopy(water, 0, rows[row], Feed.COMPONENTS, water.length);
            } catch (InputException e) {
                throw series.columns().isEmpty() ? e
                        : new InputException("day " + Numbers.format(series.time(row)) + ": " + e.getMessage(), e);
            }
        }
        return rows;
    }

    private void apply(int total, double amount, boolean[] given, double[] water, Consumer<String> warnings) {
        String name = Fractionation.TOTALS.get(total);
        if (fractionation.canDivide(total, given)) {
            fractionation.divide(total, amount, given, water);
        } else if (Math.abs(biology.measure(name, water) - amount) > 0.01 * amount) {
            warnings.accept(name + " is given as " + Numbers.format(amount) + " g/m³, but no component of "
                    + biology.model().name() + " is left to take it. The run has "
                    + Numbers.format(biology.measure(name, water)) + " g/m³.");
        }
    }

    private static String totalColumn(TimeSeries series, int total) {
        String name = Fractionation.TOTALS.get(total);
        return "TN".equals(name) && series.indexOf(name) < 0 && series.indexOf("TKN") >= 0 ? "TKN" : name;
    }

    /** A file that holds the parts of the COD makes the constant COD void. */
    private IntToDoubleFunction total(TimeSeries series, int total) {
        List<String> names = biology.componentNames();
        String column = totalColumn(series, total);
        boolean inParts = total == 0 && IntStream.range(0, names.size())
                .anyMatch(k -> fractionation.family(k) == total && series.indexOf(names.get(k)) >= 0);
        return inParts && series.indexOf(column) < 0 ? null : source(series, column);
    }

    /** A file that holds a total makes the constant parts of that total void. */
    private IntToDoubleFunction part(TimeSeries series, int component) {
        String name = biology.componentNames().get(component);
        int family = fractionation.family(component);
        boolean asTotal = family >= 0 && series.indexOf(totalColumn(series, family)) >= 0;
        return asTotal && series.indexOf(name) < 0 ? null : source(series, name);
    }

    /** A quantity by row, from its column or else from its constant; null if there is neither. */
    private IntToDoubleFunction source(TimeSeries series, String name) {
        int column = series.indexOf(name);
        if (column < 0) {
            Double constant = constants.get(name);
            return constant == null ? null : row -> constant;
        }
        Range range = "temperature".equals(name)
                ? new Attribute(FlocPackage.Literals.INFLUENT__TEMPERATURE).range() : Range.atLeast(0);
        return row -> {
            double value = series.value(column, row);
            if (!range.contains(value)) {
                throw new InputException(name + " "
                        + range.objection(value, series.columns().get(column).unit()).orElseThrow());
            }
            return value;
        };
    }
}
