package org.floc.data.series;

import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

import org.floc.data.TimeSeries;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Prints the reading times that docs/data-files.md gives. It runs only when named. */
class ReadingBenchmark {
    private static final DateTimeFormatter GERMAN = DateTimeFormatter.ofPattern("dd.MM.yyyy HH:mm");
    private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();
    private static final int MINUTES_A_YEAR = 525_600;
    private static final int TAGS = 20;

    @Test
    void minuteRows(@TempDir Path folder) throws IOException {
        for (int rows : new int[] {MINUTES_A_YEAR, MINUTES_A_YEAR / 10}) {
            Path file = write(folder.resolve(rows + ".csv"), rows);
            StringBuilder times = new StringBuilder();
            for (int run = 0; run < 6; run++) {
                long start = CLOCK.getCurrentThreadCpuTime();
                int read = SeriesReader.read(file).series().size();
                times.append(run == 0 ? read + " rows, ms:" : "").append(' ')
                        .append((CLOCK.getCurrentThreadCpuTime() - start) / 1_000_000);
            }
            System.out.println(times);
        }
    }

    /** Run it with -DargLine=-Xmx1g. The time is that of the whole process, with its garbage collection. */
    @Test
    void twentyTagsInLongForm(@TempDir Path folder) throws IOException {
        for (int minutes : new int[] {MINUTES_A_YEAR / 10, MINUTES_A_YEAR / 10, MINUTES_A_YEAR / 2, MINUTES_A_YEAR}) {
            Path file = writeLong(folder.resolve("long.csv"), minutes);
            Duration before = processTime();
            TimeSeries series = SeriesReader.read(file).series();
            System.out.println(TAGS * minutes + " lines, " + (Files.size(file) >> 20) + " MB, as " + series.size()
                    + " rows of " + series.columns().size() + " in " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB of heap, ms: " + processTime().minus(before).toMillis());
        }
    }

    private static Duration processTime() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
    }

    /** Tag by tag, as a historian exports, on a clock with summer time. */
    private static Path writeLong(Path file, int minutes) throws IOException {
        Random random = new Random(1);
        ZonedDateTime start = ZonedDateTime.of(2023, 1, 1, 0, 0, 0, 0, ZoneId.of("Europe/Berlin"));
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("Tag;Timestamp;Value;Quality\n");
            List<String> times = IntStream.range(0, minutes).mapToObj(row -> GERMAN.format(start.plusMinutes(row)))
                    .toList();
            for (int tag = 0; tag < TAGS; tag++) {
                for (String time : times) {
                    out.write("WWTP.AT" + (100 + tag) + ".PV;" + time + ";" + random.nextInt(900) + ","
                            + random.nextInt(100) + (random.nextInt(1000) == 0 ? ";Bad\n" : ";Good\n"));
                }
            }
        }
        return file;
    }

    private static Path write(Path file, int rows) throws IOException {
        Random random = new Random(1);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("Date;Q [m3/h];COD;TN;TP;TSS\n");
            for (int row = 0; row < rows; row++) {
                out.write(GERMAN.format(LocalDateTime.of(2023, 1, 1, 0, 0).plusMinutes(row)));
                for (int column = 0; column < 5; column++) {
                    out.write(";" + random.nextInt(900) + "," + random.nextInt(100));
                }
                out.write('\n');
            }
        }
        return file;
    }
}
