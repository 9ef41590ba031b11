package org.floc.tests.calendar;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.floc.api.result.Result;
import org.floc.data.TimeSeries;
import org.floc.tests.simulation.Draft;

/** A plant whose cost can be summed by hand, and files with dates for it. */
final class Dated {
    static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

    private Dated() {
    }

    /** The influent "sewer" is lifted to the river by a pump that draws 1 kW for each 24 m³/d. */
    static Draft pump(Path folder, String sewer) {
        return new Draft(folder, Draft.SIMPLE).add("Influent", "sewer", "flow=24 A=10 " + sewer)
                .add("Pump", "pump", "mode=follow specificEnergy=1").add("Outfall", "river", "")
                .link("sewer>pump pump>river");
    }

    /** So many rows under a header. */
    static String rows(String header, int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n"));
    }

    /** Hourly prices by Berlin's clock from a midnight on, with no offsets. Each is the hour that the clock shows. */
    static String pricesByHour(String date, int hours) {
        return rows("time,price [EUR/kWh]", hours, hour -> {
            ZonedDateTime time = LocalDate.parse(date).atStartOfDay(BERLIN).plusHours(hour);
            return time.toLocalDateTime() + "," + time.getHour();
        });
    }

    static double at(Result result, String probe, double day) {
        TimeSeries series = result.series().get(Result.PROBES);
        return series.interpolate(series.indexOf(probe), day);
    }
}
