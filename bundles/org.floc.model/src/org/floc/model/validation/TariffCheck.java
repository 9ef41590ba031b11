package org.floc.model.validation;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.floc.data.Numbers;
import org.floc.model.Tariff;
import org.floc.model.TariffPeriod;
import org.floc.model.meta.Labels;

/** Each period of a tariff holds for all of its hours. Of two that overlap, only the first would. */
record TariffCheck(List<Problem> problems) {
    void check(Tariff tariff) {
        List<TariffPeriod> periods = Labels.isBlank(tariff.getSeries()) ? tariff.getPeriods() : List.of();
        for (int i = 0; i < periods.size(); i++) {
            TariffPeriod period = periods.get(i);
            if (hours(period).findAny().isEmpty()) {
                problems.add(Problem.warning(period, "end", "the period " + span(period) + " has no effect, because "
                        + "it holds no hour. For the whole day write 0 to 24."));
            }
            periods.subList(0, i).stream().filter(earlier -> earlier.getPrice() != period.getPrice()
                    && hours(earlier, period).anyMatch(hour -> holds(earlier, hour) && holds(period, hour)))
                    .findFirst().ifPresent(earlier -> problems.add(Problem.warning(period, "start", "the period "
                            + span(period) + " has no effect where it overlaps that " + span(earlier)
                            + ", which comes first. Shorten one of them.")));
        }
    }

    static boolean coversTheDay(List<TariffPeriod> periods) {
        return DoubleStream.concat(DoubleStream.of(0), periods.stream().mapToDouble(period -> period.getEnd() % 24))
                .allMatch(hour -> periods.stream().anyMatch(period -> holds(period, hour)));
    }

    /** The hours at which the periods, or their parts after midnight, begin. */
    private static DoubleStream hours(TariffPeriod... periods) {
        return Stream.of(periods).flatMapToDouble(
                period -> DoubleStream.of(0, period.getStart() % 24).filter(hour -> holds(period, hour)));
    }

    private static boolean holds(TariffPeriod period, double hour) {
        boolean begun = period.getStart() <= hour;
        boolean over = period.getEnd() <= hour;
        return period.getStart() <= period.getEnd() ? begun && !over : begun || !over;
    }

    private static String span(TariffPeriod period) {
        return "from " + Numbers.format(period.getStart()) + " to " + Numbers.format(period.getEnd()) + " h";
    }
}
