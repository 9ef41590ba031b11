package org.floc.tests.calendar;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

import org.floc.api.result.Result;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two influents and the prices have values at random instants around a clock change, written in random ways. */
class SameInstantsTest {
    private static final List<String> ZONES =
            List.of("Europe/Berlin", "Europe/London", "America/Chicago", "Australia/Sydney", "America/Santiago");
    private static final int HOURS = 60;

    @TempDir
    private Path folder;

    /** Hourly values from an instant on, in a file that states its offsets, or whose zone the overrides name. */
    private String file(Draft draft, String owner, String header, Instant first, double[] values, ZoneId local,
            Random random) {
        ZoneId other = ZoneId.of(ZONES.get(random.nextInt(ZONES.size())));
        int form = random.nextInt(5);
        ZoneId zone = List.of(local, local, ZoneOffset.UTC, other, other).get(form);
        DateTimeFormatter writer = form == 0 || form == 4 ? DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm")
                : DateTimeFormatter.ISO_OFFSET_DATE_TIME;
        String name = draft.file(owner + ".csv", Dated.rows("time," + header, values.length,
                hour -> writer.format(first.plusSeconds(3600L * hour).atZone(zone)) + "," + values[hour]));
        return " " + owner + ".series=" + folder.resolve(name)
                + (form == 4 ? " " + owner + ".mapping.timeZone=" + zone : "");
    }

    @Test
    void theRunCostsWhatItsHoursSumToHoweverTheyAreWritten() {
        Random random = new Random(16);
        for (int trial = 0; trial < 60; trial++) {
            ZoneId local = ZoneId.of(ZONES.get(random.nextInt(ZONES.size())));
            Instant start = local.getRules().nextTransition(Instant.ofEpochSecond(random.nextLong(1_600_000_000,
                    1_750_000_000))).getInstant().plusSeconds(3600L * random.nextInt(-40, -2));
            int dairyLead = random.nextInt(12);
            int priceLead = random.nextInt(12);
            double[] sewer = random.ints(HOURS, 10, 99).asDoubleStream().toArray();
            double[] dairy = random.ints(HOURS + 12, 10, 99).asDoubleStream().toArray();
            double[] prices = random.ints(HOURS + 12, 1, 9).asDoubleStream().toArray();
            Draft draft = Dated.pump(folder, "interpolation=hold").add("Influent", "dairy", "A=1 interpolation=hold")
                    .link("dairy>pump");
            String overrides = "calendar.timeZone=" + local
                    + file(draft, "sewer", "Q [m3/h]", start, sewer, local, random)
                    + file(draft, "dairy", "Q [m3/h]", start.minusSeconds(3600L * dairyLead), dairy, local, random)
                    + file(draft, "tariff", "price [EUR/kWh]", start.minusSeconds(3600L * priceLead), prices, local,
                            random);
            Result result = draft.run("dynamic", overrides);
            double cost = IntStream.range(0, HOURS)
                    .mapToDouble(hour -> (sewer[hour] + dairy[hour + dairyLead]) * prices[hour + priceLead]).sum();
            assertEquals(cost, Expect.metric(result, "cost"), 1e-7 * cost, "trial " + trial + ": " + overrides);
            assertEquals(LocalDateTime.ofInstant(start, local), result.calendar().start(), overrides);
        }
    }
}
