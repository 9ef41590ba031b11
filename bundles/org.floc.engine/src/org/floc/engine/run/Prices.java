package org.floc.engine.run;

import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;

import org.floc.model.Tariff;

/** The price of electricity by the hour of the day. Of periods that overlap, the first holds. */
public record Prices(String currency, double usual, List<Period> periods) {
    /** Hours from 0 to 24; it runs through midnight if it ends before it starts. */
    public record Period(double start, double end, double price) {
        boolean holds(double hour) {
            return start <= end ? start <= hour && hour < end : start <= hour || hour < end;
        }
    }

    public static Prices of(Tariff tariff) {
        return new Prices(Objects.requireNonNullElse(tariff.getCurrency(), "money"), tariff.getPrice(),
                tariff.getPeriods().stream().map(each -> new Period(each.getStart(), each.getEnd(), each.getPrice()))
                        .toList());
    }

    double at(double hour) {
        return periods.stream().filter(period -> period.holds(hour)).mapToDouble(Period::price).findFirst()
                .orElse(usual);
    }

    /** The next hour at which the price can change, beyond 24 if that is tomorrow. */
    double nextChange(double hour) {
        return periods.stream().flatMapToDouble(period -> DoubleStream.of(period.start, period.end))
                .map(change -> change > hour ? change : change + 24).min().orElse(Double.POSITIVE_INFINITY);
    }
}
