package org.floc.engine.run;

import java.util.List;
import java.util.stream.DoubleStream;

import org.floc.model.Tariff;

/** Prices by the hour of the day, on a clock that starts at a midnight. Of periods that overlap, the first holds. */
record DailyPrices(double usual, List<Period> periods) implements Prices {
    /** Hours from 0 to 24; it runs through midnight if it ends before it starts. */
    record Period(double start, double end, double price) {
        boolean holds(double hour) {
            return start <= end ? start <= hour && hour < end : start <= hour || hour < end;
        }
    }

    static DailyPrices of(Tariff tariff) {
        return new DailyPrices(tariff.getPrice(), tariff.getPeriods().stream()
                .map(each -> new Period(each.getStart(), each.getEnd(), each.getPrice())).toList());
    }

    @Override
    public Quote at(double clock) {
        double hour = 24 * (clock - Math.floor(clock));
        double change = periods.stream().flatMapToDouble(period -> DoubleStream.of(period.start, period.end))
                .map(each -> each > hour ? each : each + 24).min().orElse(Double.POSITIVE_INFINITY);
        return new Quote(periods.stream().filter(period -> period.holds(hour)).mapToDouble(Period::price).findFirst()
                .orElse(usual), Math.floor(clock) + change / 24);
    }
}
