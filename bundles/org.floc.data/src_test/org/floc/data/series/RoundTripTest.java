package org.floc.data.series;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.data.CsvWriter;
import org.floc.data.FileClock;
import org.floc.data.XlsxWriter;
import org.junit.jupiter.api.Test;

/**
 * Writes random series in random forms and time zones, and reads them back. The system property {@code floc.fuzz}
 * multiplies the number of trials, and {@code floc.fuzz.seed} gives others.
 */
class RoundTripTest extends ReaderTestBase {
    private static final int TRIALS = 150 * Integer.getInteger("floc.fuzz", 1);
    private static final List<String> ZONES = List.of("Europe/Warsaw", "Europe/London", "America/Chicago", "UTC",
            "Australia/Sydney", "Asia/Kolkata", "Asia/Tokyo", "America/St_Johns", "Pacific/Auckland");
    /** Headers and patterns, in which a bar parts the columns. */
    private static final List<Form> FORMS = List.of(new Form("Time", "uuuu-MM-dd HH:mm"),
            new Form("Timestamp", "uuuu-MM-dd'T'HH:mm:ssXXX"), new Form("Zeit", "dd.MM.uuuu HH:mm:ss"),
            new Form("Date|Time", "d-MMM-uu|h:mm a"), new Form("Year|Month|Day|Hour|Minute", "uuuu|M|d|H|m"),
            new Form("Jahr|Monat|Tag|Uhrzeit", "uuuu|MMMM|d|HH:mm"), new Form("时间", "uuuu年M月d日 H時m分"),
            new Form("Date|Time", "uuuu/MM/dd|HH:mm:ssxxx"), new Form("Period end", "uuuu-MM-dd'T'HH:mmxxx"),
            new Form("Interval ending", "uuuu-MM-dd HH:mm"));
    private static final List<String> NAMES = List.of("COD", "TN", "TP");

    private final Random random = new Random(Long.getLong("floc.fuzz.seed", 1));

    private record Form(String headers, String pattern) {
    }

    private record Series(ZonedDateTime start, int minutes, double[][] values) {
        int size() {
            return values[0].length;
        }

        ZonedDateTime time(int row) {
            return start.plusMinutes((long) minutes * row);
        }
    }

    @Test
    void everyFormReadsBackAsTheSameInstantsAndValues() throws IOException {
        for (int trial = 0; trial < TRIALS; trial++) {
            Series series = anySeries();
            Form form = any(FORMS);
            String text = spelled(table(series, form));
            boolean stated = form.pattern.matches(".*[xX]");
            SeriesMapping mapping = SeriesMapping.AUTOMATIC
                    .withZone(Optional.of(stated ? ZoneId.of(any(ZONES)) : series.start.getZone()));
            String shown = "trial " + trial + " from " + series.start + ":\n" + text.substring(0, 200);
            byte[] bytes = text.getBytes(any(List.of("UTF-8", "UTF-16", form.headers.equals("时间") ? "GB18030"
                    : "UTF-8")));
            SeriesFile read = SeriesReader.read(file(random.nextInt(5) == 0 ? gzip(bytes, 1) : bytes), mapping);
            assertReads(series, read, shown);
            Path written = folder.resolve("written" + trial);
            if (trial % 10 == 0) {
                XlsxWriter.write(written, read.series(), read.clock().orElseThrow());
                assertReads(series, SeriesReader.read(written), shown);
            } else if (trial % 10 == 1) {
                CsvWriter.write(written, read.series(), FileClock.of(series.start, 400));
                assertReads(series, SeriesReader.read(written), shown);
            }
        }
    }

    private static void assertReads(Series series, SeriesFile read, String shown) {
        assertEquals(series.size(), read.series().size(), shown);
        for (int row = 0; row < series.size(); row++) {
            double day = read.series().time(row);
            assertEquals(series.time(row).toInstant(), read.start().orElseThrow().toInstant(read.offset().orElseThrow())
                    .plusMillis(Math.round(day * 86_400_000)), shown);
            assertEquals(Optional.of(series.time(row).toLocalDateTime()), read.wallClock(day), shown);
        }
        for (int column = 0; column < NAMES.size(); column++) {
            assertArrayEquals(series.values[column], values(read, NAMES.get(column)), shown);
        }
    }

    /** Most start shortly before the clocks change. */
    private Series anySeries() {
        ZoneId zone = ZoneId.of(any(ZONES));
        Instant near = Instant.parse("2015-01-01T00:00:00Z").plus(random.nextInt(4000), ChronoUnit.DAYS);
        ZoneOffsetTransition change = zone.getRules().nextTransition(near);
        int minutes = any(List.of(5, 15, 30, 60));
        int before = 180 + minutes * random.nextInt(20);
        double[][] values = new double[NAMES.size()][(before + 180) / minutes + random.nextInt(20)];
        for (double[] column : values) {
            Arrays.setAll(column, row -> random.nextInt(90_000) / 100.0);
        }
        return new Series((change == null ? near : change.getInstant()).atZone(zone).minusMinutes(before), minutes,
                values);
    }

    private List<List<String>> table(Series series, Form form) {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(form.pattern, Locale.US);
        List<List<String>> times = IntStream.range(0, series.size())
                .map(row -> row + (form.headers.contains(" end") ? 1 : 0))
                .mapToObj(row -> List.of(format.format(series.time(row)).split("\\|"))).toList();
        List<String> header = List.of(form.headers.split("\\|"));
        List<List<String>> rows = random.nextBoolean() ? wide(series, times) : tagged(series, times);
        boolean isWide = rows.size() == series.size();
        rows.addFirst(joined(header, isWide ? NAMES.stream()
                .map(name -> name + any(List.of(" [mg/L]", " (lab) (g/m3)", "")))
                .toList() : List.of(any(List.of("Tag", "Parameter")), any(List.of("Value", "Result")), "Quality")));
        return rows;
    }

    /** Newest first, or in order and perhaps with the date only where it changes. */
    private List<List<String>> wide(Series series, List<List<String>> times) {
        int style = random.nextInt(3);
        List<List<String>> rows = new ArrayList<>();
        for (int row = 0; row < series.size(); row++) {
            List<String> cells = new ArrayList<>(times.get(row));
            for (int part = 0; style == 0 && row > 0 && part < cells.size() - 1
                    && cells.get(part).equals(times.get(row - 1).get(part)); part++) {
                cells.set(part, "");
            }
            for (double[] column : series.values) {
                cells.add("#" + column[row]);
            }
            rows.add(style == 1 ? 0 : row, cells);
        }
        return rows;
    }

    /** Sorted by tag or by time. */
    private List<List<String>> tagged(Series series, List<List<String>> times) {
        boolean byTag = random.nextBoolean();
        String good = any(List.of("Good", "192", "0"));
        List<List<String>> rows = new ArrayList<>();
        for (int i = 0; i < series.size() * NAMES.size(); i++) {
            int row = byTag ? i % series.size() : i / NAMES.size();
            int column = byTag ? i / series.size() : i % NAMES.size();
            rows.add(joined(times.get(row), List.of(NAMES.get(column), "#" + series.values[column][row], good)));
        }
        return rows;
    }

    /** A number is marked with a hash until its decimal mark is chosen. */
    private String spelled(List<List<String>> rows) {
        String separator = any(List.of(",", ";", "\t"));
        String mark = ",".equals(separator) || random.nextBoolean() ? "." : ",";
        String quote = any(List.of("", "\""));
        return any(List.of("", "Export of the works\n\n")) + rows.stream().map(cells -> cells.stream()
                .map(cell -> quote + (cell.startsWith("#") ? cell.substring(1).replace(".", mark) : cell) + quote)
                .collect(Collectors.joining(separator))).collect(Collectors.joining(any(List.of("\n", "\r\n"))))
                + "\n".repeat(200);
    }

    private static List<String> joined(List<String> left, List<String> right) {
        return Stream.concat(left.stream(), right.stream()).toList();
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
