package org.floc.engine.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;

import org.floc.data.calendar.PlantCalendar;

/**
 * A tariff on the days of a run. Prices with dates hold at those dates. Where the file has none, its own rows stand in
 * from the first on, each at its hour of the day.
 *
 * @param begin the day of the first price that is matched; 0 if they are not matched by date
 * @param end the day on which the prices run out; infinite if they are meant to repeat
 * @param recurring what a cycle of so many days pays that starts on day 0 and repeats for ever
 * @param doubt of how their times were matched
 */
public record RunPrices(PlantCalendar calendar, Prices prices, double begin, double end,
        DoubleFunction<Prices> recurring, Optional<String> doubt) {
    static RunPrices daily(PlantCalendar calendar, DailyPrices prices) {
        return new RunPrices(calendar, byClock(prices, calendar, 0), 0, Double.POSITIVE_INFINITY,
                recurring(prices, calendar.lead(0)),
                calendar.doubtOfClock().filter(text -> !prices.periods().isEmpty()));
    }

    /** Of a file with its own calendar, on which its times are. */
    static RunPrices listed(PlantCalendar calendar, PlantCalendar own, double[] times, double[] prices) {
        ListedPrices plain = ListedPrices.of(times, prices);
        if (!calendar.isDated() || !own.isDated() || Double.isInfinite(plain.end())) {
            return new RunPrices(calendar, plain, 0, plain.end(), recurring(plain, 0),
                    calendar.doubt(own).filter(text -> Double.isFinite(plain.end())));
        }
        double[] days = calendar.place(own, times);
        double[] clocks = PlantCalendar.from(calendar.start().toLocalDate().atStartOfDay())
                .place(calendar, days);
        double begin = days[0];
        double end = calendar.place(own, times[0] + plain.end())[0];
        ListedPrices standIn = ListedPrices.of(clocks, prices).inWholeDays();
        double since = calendar.lead(0) - clocks[0];
        double hours = since - Math.floor(since) < standIn.end() ? since - Math.floor(since) : 0;
        Prices fromFirstDay = byClock(standIn, calendar, hours - calendar.lead(0));
        Prices after = end > Machine.INSTANT ? byClock(standIn, calendar, -clocks[0]) : fromFirstDay;
        Prices matched = shifted(new ListedPrices(ListedPrices.of(days, prices).series(), end - begin), -begin);
        return new RunPrices(calendar, day -> day < begin ? until(fromFirstDay.at(day), begin)
                : day < end ? matched.at(day) : after.at(day), begin, end,
                recurring(plain, begin <= 0 && end > Machine.INSTANT ? -begin : hours), calendar.doubt(own));
    }

    /** What is to be said as a run starts: whether there is a price for day 0, and what stands in for it. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(doubt.map(text -> "Tariff: " + text).stream().toList());
        if (begin > Meter.MINUTE || end <= Machine.INSTANT) {
            warnings.add("Tariff: the run begins on " + calendar.text(0) + ", but the price file lasts from "
                    + calendar.text(begin) + " to " + calendar.text(end) + ". So the run takes the prices from "
                    + calendar.time(begin).toLocalDate() + " on, each at its hour of the day"
                    + (begin > 0 ? ", until it reaches that date" : "") + ". Give prices for the run's dates, or let "
                    + "the run start within the file.");
        }
        return warnings;
    }

    /** The day from which a run has outlasted the prices; infinite if there is none, or they ended before day 0. */
    public double overdue() {
        return end > Machine.INSTANT ? end + Meter.MINUTE : Double.POSITIVE_INFINITY;
    }

    /** What is to be said of a period, such as "run", that lasts beyond {@link #overdue}. */
    public String outlasted(String period) {
        return "Tariff: its prices end on " + calendar.describe(end) + ", but the " + period + " lasts longer, so they "
                + "begin again from the first row. Give it a longer file.";
    }

    private static DoubleFunction<Prices> recurring(Prices prices, double clockOnDayZero) {
        return days -> shifted(RepeatedPrices.of(prices, days), clockOnDayZero);
    }

    private static Prices shifted(Prices prices, double lead) {
        return day -> {
            Prices.Quote quote = prices.at(day + lead);
            return new Prices.Quote(quote.price(), quote.until() - lead);
        };
    }

    /** Prices whose own time is the local clock, in days since the midnight before day 0, plus a lead. */
    private static Prices byClock(Prices prices, PlantCalendar calendar, double lead) {
        return day -> until(shifted(prices, lead + calendar.lead(day)).at(day), calendar.nextChange(day));
    }

    private static Prices.Quote until(Prices.Quote quote, double latest) {
        return new Prices.Quote(quote.price(), Math.min(quote.until(), latest));
    }
}
