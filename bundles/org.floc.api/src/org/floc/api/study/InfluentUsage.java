package org.floc.api.study;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.floc.data.InputException;
import org.floc.data.TimeSeries;
import org.floc.data.series.SeriesMapping;
import org.floc.data.series.SeriesReader;
import org.floc.engine.influent.InfluentRecipe;
import org.floc.kinetics.Biology;
import org.floc.kinetics.Content;
import org.floc.model.FlocPackage.Literals;
import org.floc.model.Influent;
import org.floc.model.Weather;
import org.floc.model.edit.Calendars;
import org.floc.model.edit.Entries;
import org.floc.model.edit.Mappings;
import org.floc.model.io.DataPaths;
import org.floc.model.meta.Attribute;
import org.floc.model.meta.Input;
import org.floc.model.meta.Labels;
import org.floc.model.meta.NoEffect;

/**
 * Tells whether an influent's constants, components and fractions act. The rules by which they yield to a data file
 * and to each other are the engine's, so it changes the value in a copy, and sees whether the water changes.
 */
final class InfluentUsage {
    private static final TimeSeries NO_DATA = new TimeSeries(new double[1], List.of(), new double[0][]);
    private static final double AGREEMENT = 0.05;

    private final Biology biology;
    private final Path folder;
    private final Map<List<Object>, TimeSeries> files = new HashMap<>();
    private final Map<Influent, double[]> means = new HashMap<>();

    InfluentUsage(Biology biology, Path folder) {
        this.biology = biology;
        this.folder = folder;
    }

    static boolean covers(Input input) {
        return input.subject() instanceof Influent && (input.isEntry()
                || input.feature() instanceof EAttribute attribute && new Attribute(attribute).isNumber());
    }

    /** A total that the model cannot give back is reported as the influent is read. */
    Optional<NoEffect> ignored(Input input) {
        Influent influent = (Influent) input.subject();
        if (input.feature() == Literals.INFLUENT__FRACTIONS) {
            return acts(input, influent.getSeries()) ? Optional.empty() : Optional.of(noShare(influent, input.name()));
        }
        return Labels.isBlank(influent.getSeries()) || acts(input, influent.getSeries()) || !acts(input, null)
                ? Optional.empty() : Optional.of(new NoEffect("the data file takes its place", "clear series"));
    }

    /** Whether a constant only states the mean of the data file that takes its place, and so misleads nobody. */
    boolean restatesFile(Input input) {
        Optional<double[]> stated = water(input, null, twin -> { }).map(rows -> rows[0]);
        Optional<double[]> nudged = water(input, null, InfluentUsage::nudge).map(rows -> rows[0]);
        if (stated.isEmpty() || nudged.isEmpty()) {
            return false;
        }
        try {
            double[] mean = means.computeIfAbsent((Influent) input.subject(),
                    influent -> new InfluentRecipe(influent, biology, folder).own(warning -> { }).meanRow());
            return IntStream.range(0, mean.length).filter(k -> stated.get()[k] != nudged.get()[k])
                    .allMatch(k -> Math.abs(stated.get()[k] - mean[k]) <= AGREEMENT * mean[k]);
        } catch (InputException e) {
            return false;
        }
    }

    /** For a file that stands in for the influent's own values. */
    Optional<NoEffect> besideFile(Input input, Path file) {
        boolean course = input.subject() instanceof Weather || input.feature() == Literals.INFLUENT__WEATHER
                || input.feature() == Literals.INFLUENT__SERIES;
        return course || covers(input) && !acts(input, file.toString())
                ? Optional.of(new NoEffect("the study's data file takes its place", "clear study.weather"))
                : Optional.empty();
    }

    private NoEffect noShare(Influent influent, String component) {
        if (biology.family(component).isEmpty()) {
            return new NoEffect(component + " is no part of COD, nitrogen or phosphorus", "give its concentration");
        }
        if (Entries.numbers(influent.getConcentrations()).containsKey(component)) {
            return new NoEffect("its concentration is given", "clear that");
        }
        if (!Labels.isBlank(influent.getSeries())) {
            return new NoEffect("the data file leaves it no total to take a share of", "");
        }
        Content family = biology.family(component).orElseThrow();
        Double total = family == Content.COD ? influent.getCod()
                : family == Content.PHOSPHORUS ? influent.getTp()
                : influent.getTn() == null ? influent.getTkn() : influent.getTn();
        String name = family == Content.COD ? "cod" : family == Content.PHOSPHORUS ? "tp" : "tn";
        return total == null ? new NoEffect(name + " is empty", "give " + name)
                : new NoEffect(component + " takes what the other components leave", "give its concentration");
    }

    /** A change that is refused counts as none if leaving the value out changes nothing. */
    private boolean acts(Input input, String series) {
        if (input.isEmpty() || input.isEntry() && !biology.componentNames().contains(input.name())) {
            return true;
        }
        Optional<double[][]> before = water(input, series, twin -> { });
        if (before.isEmpty()) {
            return true;
        }
        Optional<double[][]> after = water(input, series, InfluentUsage::nudge)
                .or(() -> water(input, series, Input::clear));
        return after.isEmpty() || differ(before.get(), after.get());
    }

    private static boolean differ(double[][] rows, double[][] others) {
        return IntStream.range(0, rows.length).anyMatch(row -> IntStream.range(0, rows[row].length)
                .anyMatch(k -> Math.abs(rows[row][k] - others[row][k]) > 1e-12 * Math.abs(rows[row][k])));
    }

    private static void nudge(Input input) {
        double value = Double.parseDouble(input.text());
        double other = value == 0 ? 1e-3 : 0.99 * value;
        Influent influent = (Influent) input.subject();
        if (input.isEntry()) {
            Entries.put(input.feature() == Literals.INFLUENT__FRACTIONS ? influent.getFractions()
                    : influent.getConcentrations(), input.name(), other);
        } else {
            influent.eSet(input.feature(), other);
        }
    }

    private Optional<double[][]> water(Input input, String series, Consumer<Input> change) {
        Influent twin = EcoreUtil.copy((Influent) input.subject());
        twin.setWeather(null);
        change.accept(input.about(twin));
        try {
            SeriesMapping mapping = Mappings.in(Calendars.zone(input.subject()),
                    Objects.equals(series, twin.getSeries()) ? Mappings.of(twin) : SeriesMapping.AUTOMATIC);
            TimeSeries data = Labels.isBlank(series) ? NO_DATA : files.computeIfAbsent(List.of(series, mapping),
                    key -> SeriesReader.read(DataPaths.resolve(folder, series), mapping).series());
            return Optional.of(new InfluentRecipe(twin, biology, folder).someRows(data));
        } catch (InputException e) {
            return Optional.empty();
        }
    }
}
