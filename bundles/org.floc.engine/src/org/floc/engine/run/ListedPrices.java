package org.floc.engine.run;

import java.util.Arrays;

import org.floc.data.Column;
import org.floc.data.TimeSeries;

/** Prices that each hold until the next, from time 0 up to an end. Then they begin again. */
record ListedPrices(TimeSeries series, double end) implements Prices {
    /** On a clock that starts at the first time. The last price holds for as long as the one before it. */
    static ListedPrices of(double[] times, double[] prices) {
        int last = times.length - 1;
        return new ListedPrices(new TimeSeries(Arrays.stream(times).map(time -> time - times[0]).toArray(),
                Column.plain("price"), new double[][] {prices}),
                times[last] == times[0] ? Double.POSITIVE_INFINITY : 2 * times[last] - times[last - 1] - times[0]);
    }

    /** Cut to its whole days if it has any, so that each price comes round at its own hour. */
    ListedPrices inWholeDays() {
        double days = Math.floor(end + Meter.MINUTE);
        return days < 1 ? this : new ListedPrices(series, days);
    }

    @Override
    public Quote at(double clock) {
        double origin = Double.isInfinite(end) ? 0 : end * Math.floor(clock / end);
        int row = series.rowAt(clock - origin);
        return new Quote(series.value(0, row),
                origin + (row + 1 < series.size() ? Math.min(end, series.time(row + 1)) : end));
    }
}
