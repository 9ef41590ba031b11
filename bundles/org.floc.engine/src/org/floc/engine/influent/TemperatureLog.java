package org.floc.engine.influent;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

import org.floc.data.InputException;
import org.floc.data.calendar.PlantCalendar;
import org.floc.data.series.SeriesFile;
import org.floc.data.series.SeriesMapping;
import org.floc.data.series.SeriesReader;
import org.floc.data.series.SourceColumn;
import org.floc.model.FlocPackage;
import org.floc.model.edit.Mappings;
import org.floc.model.meta.Attribute;
import org.floc.model.meta.Range;

/** The temperature of a vessel over time, from a data file. It is straight between rows. Immutable. */
public final class TemperatureLog {
    private static final String TEMPERATURE = "temperature";
    private static final Range ALLOWED = new Attribute(FlocPackage.Literals.BATCH_REACTOR__TEMPERATURE).range();

    /** Of water that has a temperature and nothing else. */
    private final Feed feed;

    private TemperatureLog(Feed feed) {
        this.feed = feed;
    }

    /**
     * Reads the column with a header, or if that is empty, the file's only temperature.
     *
     * @throws InputException if there is no such column, or it holds no temperature of water
     */
    public static TemperatureLog read(Path file, String header, Optional<ZoneId> zone, Consumer<String> warnings) {
        SeriesFile read = SeriesReader.read(file, mapping(file, header, Mappings.in(zone, SeriesMapping.AUTOMATIC)));
        read.warnings().forEach(warnings);
        double[] values = read.series().values(TEMPERATURE);
        for (int row = 0; row < values.length; row++) {
            int line = read.lines().applyAsInt(row);
            ALLOWED.objection(values[row], "degC").ifPresent(reason -> {
                throw new InputException(file + ", line " + line + ": the temperature " + reason
                        + " If it is in another unit, say so in its header.");
            });
        }
        return new TemperatureLog(Feed.of(read.series().times(),
                Arrays.stream(values).mapToObj(value -> new double[] {1, value}).toArray(double[][]::new), false)
                .dated(PlantCalendar.of(read)));
    }

    /** One that takes the wanted column as the temperature, and leaves the others out. */
    private static SeriesMapping mapping(Path file, String header, SeriesMapping automatic) {
        SeriesFile read = SeriesReader.readAsMeasured(file, automatic);
        List<SourceColumn> numbers = read.columns().stream()
                .filter(column -> read.series().indexOf(column.quantity()) >= 0).toList();
        List<SourceColumn> found = numbers.stream().filter(column -> header.isEmpty()
                ? "degC".equals(column.unit()) || numbers.size() == 1
                : header.equals(column.source()) || header.equals(column.quantity())).toList();
        if (found.size() != 1) {
            throw new InputException(file + (header.isEmpty() ? " does not have just one column of temperatures."
                    : " has no column \"" + header + "\".") + " Set temperatureColumn to one of "
                    + numbers.stream().map(SourceColumn::source).collect(Collectors.joining(", ")) + ".");
        }
        SeriesMapping mapping = automatic;
        for (SourceColumn column : numbers) {
            mapping = column == found.getFirst() ? mapping.withColumn(column.source(), TEMPERATURE, column.sourceUnit())
                    : mapping.withColumn(column.source(), SeriesMapping.IGNORE, "");
        }
        return mapping;
    }

    public double mean() {
        return feed.meanRow()[Feed.TEMPERATURE];
    }

    /** The log on the days of a run with these feeds: its mean if they are means. Only its temperature counts. */
    public Feed beside(List<Feed> feeds, PlantCalendar calendar) {
        return feeds.stream().anyMatch(Feed::isMean) ? feed.mean() : feed.placedOn(calendar);
    }

    /** What is doubtful about how its times are matched to a calendar. */
    public Optional<String> doubt(PlantCalendar calendar) {
        return calendar.doubt(feed.calendar()).filter(text -> Double.isFinite(feed.span()));
    }
}
