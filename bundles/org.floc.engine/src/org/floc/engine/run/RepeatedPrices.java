package org.floc.engine.run;

import java.util.List;

/** The mean of a tariff's prices at the same point of so many cycles in a row, each of the given days. */
record RepeatedPrices(Prices prices, double days, int cycles) implements Prices {
    /** A cycle that does not return to its hour of the day within so many days counts as starting at every hour. */
    private static final int LONGEST_ROUND = 7;
    private static final double SAME_HOUR = 1e-6;

    /** What a cycle pays that repeats for ever, and so for as long as there are prices. */
    static Prices of(Prices prices, double days) {
        double span = Double.isFinite(prices.end()) ? prices.end() : 1;
        for (int round = 1; round <= LONGEST_ROUND; round++) {
            long cycles = Math.round(round / days);
            if (Math.abs(cycles * days - round) < SAME_HOUR) {
                return new RepeatedPrices(prices, days, (int) (cycles * Math.max(1, Math.round(span / round))));
            }
        }
        double sum = 0;
        for (double clock = 0; clock < span - Machine.INSTANT;) {
            Quote quote = prices.at(clock + 2 * Machine.INSTANT);
            sum += quote.price() * (Math.min(span, quote.until()) - clock);
            clock = quote.until();
        }
        return new DailyPrices(sum / span, List.of());
    }

    @Override
    public Quote at(double clock) {
        double sum = 0;
        double until = Double.POSITIVE_INFINITY;
        for (int cycle = 0; cycle < cycles; cycle++) {
            Quote quote = prices.at(clock + cycle * days);
            sum += quote.price();
            until = Math.min(until, quote.until() - cycle * days);
        }
        return new Quote(sum / cycles, until);
    }
}
