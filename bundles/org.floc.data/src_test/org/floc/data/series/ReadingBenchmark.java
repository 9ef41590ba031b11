package org.floc.data.series;

import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Prints the reading times that docs/data-files.md gives. It runs only when named. */
class ReadingBenchmark {
    private static final DateTimeFormatter GERMAN = DateTimeFormatter.ofPattern("dd.MM.yyyy HH:mm");
    private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();
    private static final int MINUTES_A_YEAR = 525_600;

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
