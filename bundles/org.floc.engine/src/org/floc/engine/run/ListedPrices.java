package org.floc.engine.run;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.data.TimeSeries;
import org.floc.data.series.SeriesFile;
import org.floc.data.series.SeriesReader;

/**
 * Prices from a data file, on a clock that starts at its first row. Each holds until the next, and the last for as long
 * as the one before it. Then they begin again.
 */
record ListedPrices(TimeSeries series, int column, Optional<LocalDateTime> first) implements Prices {
    static ListedPrices read(Path file, Consumer<String> warnings) {
        SeriesFile read = SeriesReader.read(file);
        int column = read.series().indexOf("price");
        if (column < 0) {
            throw new InputException(file + " has no column of prices, only "
                    + read.series().columns().stream().map(Column::name).collect(Collectors.joining(", "))
                    + ". Head one \"price\", with a unit such as [EUR/MWh].");
        }
        read.warnings().forEach(warnings);
        return new ListedPrices(read.series(), column, read.start());
    }

    @Override
    public double clockAt(Optional<LocalDateTime> start, Consumer<String> warnings) {
        if (start.isEmpty() || first.isEmpty()) {
            return 0;
        }
        double clock = Almanac.daysBetween(first.get(), start.get());
        if (clock >= 0 && clock < end() - Machine.INSTANT) {
            return clock;
        }
        warnings.accept("Tariff: the influent starts on " + start.get().toLocalDate() + ", at a time for which the "
                + "price file has no price, so the run takes the prices from " + first.get().toLocalDate()
                + " on. Let the influent start within the file to match them by date.");
        // The hours of the day still match.
        double hours = clock - Math.floor(clock);
        return hours < end() ? hours : 0;
    }

    @Override
    public Quote at(double clock) {
        double origin = clock < end() ? 0 : end() * Math.floor(clock / end());
        int row = Math.max(0, series.rowAt(series.time(0) + clock - origin));
        return new Quote(series.value(column, row),
                origin + (row + 1 < series.size() ? series.time(row + 1) - series.time(0) : end()));
    }

    @Override
    public double end() {
        int last = series.size() - 1;
        return last == 0 ? Double.POSITIVE_INFINITY : 2 * series.time(last) - series.time(last - 1) - series.time(0);
    }
}
