package org.floc.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.floc.data.CsvWriter;
import org.floc.data.FileClock;
import org.floc.data.InputException;
import org.floc.data.calendar.StatedCalendar;
import org.floc.data.series.SeriesFile;
import org.floc.data.series.SeriesMapping;
import org.floc.data.series.SeriesReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "series", description = "Shows how a data file is understood.")
final class SeriesCommand implements Subcommand {
    /** A header can hold an equals sign and brackets, so the parts are found from the end. */
    private static final Pattern COLUMN = Pattern.compile("(.+)=([^=\\[]*)(?:\\[([^=\\]]*)\\])?\\s*", Pattern.DOTALL);

    @Parameters(paramLabel = "FILE", description = "CSV, TSV, a text table, XLSX or XLS, packed or not.")
    Path file;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook.")
    String sheet;

    @Option(names = "--time-column", paramLabel = "COLUMN", description = "By its header, or as 'column 3'.")
    String timeColumn;

    @Option(names = "--time-unit", paramLabel = "UNIT", description = "For times that are plain numbers, such as h.")
    String timeUnit;

    @Option(names = "--date-order", paramLabel = "ORDER", description = "day-first, month-first or year-first.")
    String dateOrder;

    @Option(names = "--decimal-mark", paramLabel = "MARK", description = "A point or a comma.")
    String decimalMark;

    @Option(names = "--stamps", paramLabel = "END", description = "start or end: which end of its interval a time "
            + "marks.")
    String stamps;

    @Option(names = "--zone", paramLabel = "ZONE", description = "The time zone of times that state none, such as "
            + "Europe/Warsaw or +01:00.")
    String zone;

    @Option(names = "--encoding", paramLabel = "NAME", description = "For text that is not Unicode, such as "
            + "windows-1250 or GBK.")
    String encoding;

    @Option(names = "--column", paramLabel = "COLUMN=QUANTITY", description = "Says what a column or a tag holds, as "
            + "in 'Zulauf=flow[l/s]', or leaves it out, as in 'Notes=ignore'. A column can also be tag, unit, quality "
            + "or text. It can be repeated.")
    List<String> columns = new ArrayList<>();

    @Option(names = "--out", paramLabel = "CSV", description = "Writes the series as a new file that a plant reads "
            + "without these options. It keeps the dates.")
    Path out;

    @Override
    public int execute(FlocCommand floc) {
        SeriesFile read = SeriesReader.read(file, mapping());
        if (out != null) {
            write(read);
        }
        var summary = new SeriesSummary(file, read);
        if (floc.json) {
            floc.terminal.json(summary.json());
        } else {
            summary.print(floc.terminal);
        }
        read.warnings().forEach(floc.terminal::warn);
        if (zone != null && read.clock().filter(this::isInZone).isEmpty()) {
            floc.terminal.warn("--zone does not hold for " + file + ", which has "
                    + (read.clock().isEmpty() ? "no dates" : "a clock of its own") + ". Leave it out.");
        }
        return Cli.DONE;
    }

    private SeriesMapping mapping() {
        var mapping = new SeriesMapping(sheet, timeColumn, timeUnit, dateOrder, decimalMark, List.of(), stamps,
                encoding, Optional.ofNullable(zone).map(SeriesCommand::zone));
        for (String column : columns) {
            Matcher parts = COLUMN.matcher(column);
            if (!parts.matches()) {
                throw new InputException("--column " + column + " is not understood. Write COLUMN=QUANTITY or "
                        + "COLUMN=QUANTITY[UNIT].");
            }
            mapping = mapping.withColumn(parts.group(1), parts.group(2), parts.group(3));
        }
        return mapping;
    }

    private boolean isInZone(FileClock clock) {
        return clock.offset().filter(offset -> zone(zone).getRules().isValidOffset(clock.start(), offset)).isPresent();
    }

    private static ZoneId zone(String name) {
        try {
            return StatedCalendar.zone(name);
        } catch (InputException e) {
            throw new InputException("--zone: " + e.getMessage(), e);
        }
    }

    private void write(SeriesFile read) {
        if (Files.exists(out)) {
            throw new InputException(out + " is there already, and is left as it is. Choose another name.");
        }
        try {
            if (read.clock().isPresent()) {
                CsvWriter.write(out, read.series(), read.clock().get());
            } else {
                CsvWriter.write(out, read.series());
            }
        } catch (IOException e) {
            throw Paths.unwritable(out, e);
        }
    }
}
