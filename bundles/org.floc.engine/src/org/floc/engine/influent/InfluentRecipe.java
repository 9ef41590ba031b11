package org.floc.engine.influent;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;

import org.floc.data.Column;
import org.floc.data.Heap;
import org.floc.data.InputException;
import org.floc.data.TimeSeries;
import org.floc.data.calendar.PlantCalendar;
import org.floc.data.series.FileLayout;
import org.floc.data.series.SeriesFile;
import org.floc.data.series.SeriesMapping;
import org.floc.data.series.SeriesReader;
import org.floc.data.weather.WeatherRecord;
import org.floc.kinetics.Biology;
import org.floc.model.FlocPackage;
import org.floc.model.Influent;
import org.floc.model.Interpolation;
import org.floc.model.Supply;
import org.floc.model.edit.Calendars;
import org.floc.model.edit.Entries;
import org.floc.model.edit.Mappings;
import org.floc.model.io.DataPaths;
import org.floc.model.meta.Attribute;
import org.floc.model.meta.Labels;
import org.floc.model.meta.Range;

/**
 * What an influent element says, taken out of the plant, from which {@link Feed}s are made. Its constructor and methods
 * throw an {@link InputException} with the cause, to which the caller adds the name of the influent.
 */
public final class InfluentRecipe {
    static final Range TEMPERATURES = new Attribute(FlocPackage.Literals.INFLUENT__TEMPERATURE).range();

    private final Biology biology;
    private final Fractions fractions;
    private final Samples.Constants constants;
    private final boolean held;
    private final boolean drawn;
    private final SeriesMapping mapping;
    private final Optional<ZoneId> zone;
    private final Optional<Path> ownFile;
    private final Optional<WeatherRecord> weather;

    /** The folder is the one that the influent's data file is named from. */
    public InfluentRecipe(Influent influent, Biology biology, Path folder) {
        this.biology = biology;
        fractions = new Fractions(biology, Entries.numbers(influent.getFractions()));
        constants = Samples.Constants.of(influent, biology);
        held = influent.getInterpolation() == Interpolation.HOLD;
        drawn = influent.getSupply() == Supply.ON_DEMAND;
        mapping = Mappings.of(influent);
        zone = Calendars.zone(influent);
        ownFile = Labels.isBlank(influent.getSeries()) ? Optional.empty()
                : Optional.of(DataPaths.resolve(folder, influent.getSeries()));
        weather = Optional.ofNullable(influent.getWeather()).filter(present -> ownFile.isEmpty())
                .map(present -> GeneratedFeed.generate(present, influent.getTemperature(), TEMPERATURES));
    }

    /** The feed from the influent's data file, or else from its constants and its weather, on its own days. */
    public Feed own(Consumer<String> warnings) {
        if (ownFile.isPresent()) {
            return read(ownFile.get(), mapping, warnings);
        }
        Samples samples = new Samples(fractions, constants, Samples.NO_DATA);
        double[] row = samples.rows(first -> "", held, warnings)[0];
        return samples.marked(
                weather.map(record -> GeneratedFeed.of(record, row, biology)).orElseGet(() -> Feed.constant(row)),
                warnings);
    }

    /** How the mean of its {@link #own} feed is divided, and why. It reads the data file. */
    public Characterisation characterisation() {
        TimeSeries series = ownFile.map(file -> SeriesReader.read(file, Mappings.in(zone, mapping)).series())
                .orElse(Samples.NO_DATA);
        List<String> warnings = new ArrayList<>();
        double[] mean = own(warnings::add).meanRow();
        Samples samples = new Samples(fractions, constants, series);
        return new Characteriser(fractions, samples, Arrays.copyOfRange(mean, Feed.COMPONENTS, mean.length))
                .describe(warnings);
    }

    /** Its {@link #own} feed on the days of a calendar. */
    Feed placed(Feed own, PlantCalendar calendar) {
        return weather.map(record -> GeneratedFeed.placed(own, record, calendar, biology))
                .orElseGet(() -> own.placedOn(calendar));
    }

    boolean isGenerated() {
        return weather.isPresent();
    }

    /** A few rows of the feed that it makes of these data, from all through them. They are quick to compare. */
    public double[][] someRows(TimeSeries data) {
        return new Samples(fractions, constants, data).someRows(8);
    }

    /** The feed from another data file. The influent's mapping serves if the file has the headers of its own. */
    public Feed standIn(Path file, Consumer<String> warnings) {
        boolean alike = !SeriesMapping.AUTOMATIC.equals(mapping) && ownFile.isPresent()
                && headers(ownFile.get()).equals(headers(file));
        return read(file, alike ? mapping : SeriesMapping.AUTOMATIC, warnings);
    }

    private List<String> headers(Path file) {
        FileLayout layout = SeriesReader.layout(file, SeriesMapping.AUTOMATIC);
        return layout.sheets().contains(mapping.sheet()) ? SeriesReader.layout(file, mapping).columns()
                : layout.columns();
    }

    /** The reader of tables has looked at temperatures and alkalinities. */
    private static void doubtUnits(TimeSeries series, Consumer<String> warnings) {
        for (Total total : Total.values()) {
            int column = series.indexOf(total.name());
            if (column >= 0) {
                double most = Arrays.stream(series.values(column)).max().orElse(0);
                total.slip().filter(slip -> slip.suspect().contains(most)).ifPresent(slip -> warnings
                        .accept("at its highest " + total.is(most) + ", which is implausibly low. If it is in "
                                + slip.unit() + ", say so in the header or the mapping."));
            }
        }
    }

    private Feed read(Path file, SeriesMapping columns, Consumer<String> warnings) {
        return Heap.reading(file, () -> {
            SeriesFile read = SeriesReader.read(file, Mappings.in(zone, columns));
            Mappings.idleZone(columns, zone, read).ifPresent(text -> warnings.accept(file + ": " + text));
            return feed(file, read, warnings);
        });
    }

    /** What the file does not hold keeps its constant value. */
    private Feed feed(Path file, SeriesFile read, Consumer<String> warnings) {
        read.warnings().forEach(warnings);
        TimeSeries series = read.series();
        Samples samples = new Samples(fractions, constants, series);
        List<String> unused = series.columns().stream().map(Column::name)
                .filter(name -> !samples.usable().contains(name)).toList();
        List<String> further = Arrays.stream(Total.values()).filter(Total::isFurther).map(Total::column)
                .filter(unused::contains).toList();
        if (unused.size() == series.columns().size()) {
            throw new InputException(file + " has no column that an influent can use. Name or map its columns as "
                    + String.join(", ", samples.usable()) + (further.isEmpty() ? "." : ", or set labColumns to yes."));
        }
        if (!further.isEmpty()) {
            warnings.accept(file + ": the columns " + String.join(", ", further) + " are left out. To characterise "
                    + "the influent by them, set its labColumns to yes.");
        }
        if (unused.size() > further.size()) {
            warnings.accept(file + ": " + biology.model().name() + " has no use for the columns "
                    + String.join(", ", unused.stream().filter(name -> !further.contains(name)).toList())
                    + ", so they are left out.");
        }
        doubtUnits(series, text -> warnings.accept(file + ": " + text));
        if (drawn && series.indexOf(Samples.FLOW) >= 0) {
            warnings.accept(file + ": the influent is drawn on demand, so the flow in the file only weights its means. "
                    + "To have that flow arrive, set the supply to fixed.");
        }
        try {
            PlantCalendar calendar = PlantCalendar.of(read);
            // A row of a long table is spread over the lines of its time, of which only the first is known.
            String line = read.columns().stream().anyMatch(column -> column.samples().isPresent())
                    ? "the time of line " : "line ";
            IntFunction<String> places = row -> line + read.lines().applyAsInt(row) + (calendar.isDated()
                    ? " (" + calendar.text(series.time(row)) + ")" : " at " + calendar.describe(series.time(row)));
            double[][] rows = samples.rows(places, held, text -> warnings.accept(file + ", " + text));
            return samples.marked(Feed.of(series.times(), rows, held).dated(calendar),
                    text -> warnings.accept(file + ": " + text));
        } catch (InputException e) {
            throw new InputException(file + ", " + e.getMessage(), e);
        }
    }
}
