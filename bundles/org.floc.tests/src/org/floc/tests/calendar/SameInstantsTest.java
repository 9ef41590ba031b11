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
import java.util.stream.Stream;

import org.floc.api.result.Result;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Two influents and the prices have values at random instants around a clock change, written in random ways. */
class SameInstantsTest {
    /** The last changes its clocks at midnight, by a rule that a file without offsets does not reveal. */
    private static final List<ZoneId> ZONES = Stream.of("Europe/Berlin", "Europe/London", "America/Chicago",
            "Australia/Sydney", "America/Santiago").map(ZoneId::of).toList();
    private static final int HOURS = 60;

    @TempDir
    private Path folder;
    private final Random random = new Random(16);

    /** How a file writes its times: by the plant's clock or another, with or without offsets. */
    enum Form { LOCAL, LOCAL_OFFSETS, UTC, OTHER_OFFSETS, OTHER_MAPPED }

    private static Stream<Arguments> plants() {
        return Stream.of(Arguments.of(true, List.of(Form.values())),
                Arguments.of(false, List.of(Form.LOCAL_OFFSETS, Form.UTC, Form.OTHER_OFFSETS, Form.OTHER_MAPPED)),
                Arguments.of(false, List.of(Form.LOCAL, Form.LOCAL_OFFSETS)));
    }

    /** Writes hourly values from an instant on, and returns the overrides that give them to their owner. */
    private String file(Draft draft, String owner, Instant first, double[] values, ZoneId local, Form form) {
        String header = "tariff".equals(owner) ? "price [EUR/kWh]" : "Q [m3/h]";
        ZoneId zone = switch (form) {
            case LOCAL, LOCAL_OFFSETS -> local;
            case UTC -> ZoneOffset.UTC;
            case OTHER_OFFSETS, OTHER_MAPPED -> any(ZONES);
        };
        DateTimeFormatter writer = form == Form.LOCAL || form == Form.OTHER_MAPPED
                ? DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm") : DateTimeFormatter.ISO_OFFSET_DATE_TIME;
        String name = draft.file(owner + ".csv", Dated.rows("time," + header, values.length,
                hour -> writer.format(first.plusSeconds(3600L * hour).atZone(zone)) + "," + values[hour]));
        return " " + owner + ".series=" + folder.resolve(name)
                + (form == Form.OTHER_MAPPED ? " " + owner + ".mapping.timeZone=" + zone : "");
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    @ParameterizedTest(name = "zone stated: {0}, {1}")
    @MethodSource("plants")
    void theRunCostsWhatItsHoursSumToHoweverTheyAreWritten(boolean zoned, List<Form> forms) {
        for (int trial = 0; trial < 25; trial++) {
            ZoneId local = any(zoned ? ZONES : ZONES.subList(0, ZONES.size() - 1));
            Instant start = local.getRules().nextTransition(Instant.ofEpochSecond(random.nextLong(1_600_000_000,
                    1_750_000_000))).getInstant().plusSeconds(3600L * random.nextInt(-40, -2));
            int dairyLead = random.nextInt(12);
            int priceLead = random.nextInt(12);
            double[] sewer = random.ints(HOURS, 10, 99).asDoubleStream().toArray();
            double[] dairy = random.ints(HOURS + 12, 10, 99).asDoubleStream().toArray();
            double[] prices = random.ints(HOURS + 12, 1, 9).asDoubleStream().toArray();
            Draft draft = Dated.pump(folder, "interpolation=hold").add("Influent", "dairy", "A=1 interpolation=hold")
                    .link("dairy>pump");
            String overrides = (zoned ? "calendar.timeZone=" + local : "")
                    + file(draft, "sewer", start, sewer, local, any(forms))
                    + file(draft, "dairy", start.minusSeconds(3600L * dairyLead), dairy, local, any(forms))
                    + file(draft, "tariff", start.minusSeconds(3600L * priceLead), prices, local, any(forms));
            Result result = draft.run("dynamic", overrides);
            double cost = IntStream.range(0, HOURS)
                    .mapToDouble(hour -> (sewer[hour] + dairy[hour + dairyLead]) * prices[hour + priceLead]).sum();
            assertEquals(cost, Expect.metric(result, "cost"), 1e-7 * cost, "trial " + trial + ": " + overrides);
            if (zoned) {
                assertEquals(LocalDateTime.ofInstant(start, local), result.calendar().start(), overrides);
            }
        }
    }
}
