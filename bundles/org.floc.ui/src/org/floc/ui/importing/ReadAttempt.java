package org.floc.ui.importing;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

import org.eclipse.osgi.util.NLS;
import org.floc.api.study.MeasuredFile;
import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.floc.data.TimeSeries;
import org.floc.data.Units;
import org.floc.data.calendar.PlantCalendar;
import org.floc.data.series.FileLayout;
import org.floc.data.series.SeriesFile;
import org.floc.data.series.SeriesMapping;
import org.floc.data.series.SeriesReader;
import org.floc.data.series.SourceColumn;
import org.floc.model.edit.Calendars;
import org.floc.model.edit.Mappings;
import org.floc.model.io.DataPaths;

/**
 * What came of one attempt to read a file for its destination.
 *
 * @param layout empty if the file holds no table
 * @param file empty if the file is refused
 * @param error why the file is refused, or why its destination cannot use it; empty if all is well
 */
record ReadAttempt(Optional<FileLayout> layout, Optional<SeriesFile> file, String error, List<String> warnings) {
    static final ReadAttempt NONE = refused(Optional.empty(), "");

    private static ReadAttempt refused(Optional<FileLayout> layout, String error) {
        return new ReadAttempt(layout, Optional.empty(), error, List.of());
    }

    /** Reads the file of a destination as a run would. No other thread may use its plant. */
    static ReadAttempt of(Destination destination, SeriesMapping stored, List<String> quantities, Path folder) {
        try {
            Path path = DataPaths.resolve(folder, destination.path());
            return read(path, destination, Mappings.in(Calendars.zone(destination.owner()), stored), quantities, folder)
                    .naming(path);
        } catch (InputException e) {
            return refused(Optional.empty(), e.getMessage());
        }
    }

    private static ReadAttempt read(Path path, Destination destination, SeriesMapping mapping, List<String> quantities,
            Path folder) {
        Optional<FileLayout> layout = Optional.empty();
        try {
            layout = Optional.of(SeriesReader.layout(path, mapping));
            return tried(destination.read(path, mapping, quantities), destination, folder);
        } catch (InputException e) {
            return refused(layout, e.getMessage());
        }
    }

    private static ReadAttempt tried(SeriesFile file, Destination destination, Path folder) {
        Set<String> warnings = new LinkedHashSet<>(file.warnings());
        String error = "";
        try {
            destination.check(file, folder, warnings::add);
        } catch (InputException e) {
            error = e.getMessage();
        }
        return new ReadAttempt(Optional.of(file.layout()), Optional.of(file), error, List.copyOf(warnings));
    }

    /** The wizard shows the folder already. */
    private ReadAttempt naming(Path path) {
        UnaryOperator<String> shorten = text -> text.replace(path.toString(), String.valueOf(path.getFileName()));
        return new ReadAttempt(layout, file, shorten.apply(error), warnings.stream().map(shorten).toList());
    }

    /** The names by which a mapping knows the columns. */
    List<String> headers() {
        return layout.map(FileLayout::columns).orElse(List.of());
    }

    Optional<SourceColumn> column(String header) {
        return file.stream().flatMap(read -> read.columns().stream()).filter(each -> each.source().equals(header))
                .findFirst();
    }

    /** What became of a column, with its range in Floc's unit, by which a wrong unit shows. */
    String outcome(String header) {
        return column(header).map(column -> switch (column.role()) {
            case TIME -> Messages.time;
            case NO_DATA, IGNORED -> switch (column.use()) {
                case NONE -> Messages.leftOut;
                case TAGS -> Messages.tags;
                case VALUES -> Messages.values;
                case UNITS -> Messages.units;
                case QUALITY -> Messages.flags;
            };
            case QUANTITY, OTHER -> column.gapsFilled() == 0 ? range(column)
                    : NLS.bind(Messages.gaps, range(column), column.gapsFilled());
        }).orElse("");
    }

    private String range(SourceColumn column) {
        TimeSeries series = file.orElseThrow().series();
        DoubleSummaryStatistics values = Arrays.stream(series.values(series.indexOf(column.quantity())))
                .filter(Double::isFinite).summaryStatistics();
        return NLS.bind(Messages.range, new Object[] {MeasuredFile.pathOf(column.quantity()),
            Numbers.format(values.getMin()), Numbers.format(values.getMax()), Units.display(column.unit())}).strip();
    }

    /** Empty if the file is refused. */
    String summary() {
        return file.map(read -> {
            double days = read.series().time(read.series().size() - 1);
            PlantCalendar own = PlantCalendar.of(read);
            return NLS.bind(own.isDated() ? Messages.summaryFrom : Messages.summary,
                    new Object[] {read.series().size(), Numbers.format(days), own.textWithOffset(0),
                        own.textWithOffset(days)});
        }).orElse("");
    }
}
