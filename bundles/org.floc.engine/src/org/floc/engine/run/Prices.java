package org.floc.engine.run;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Optional;
import java.util.function.Consumer;

import org.floc.data.InputException;
import org.floc.model.Tariff;
import org.floc.model.io.DataPaths;
import org.floc.model.meta.Labels;

/** The price of electricity over time, in money for each kWh. Immutable. */
public sealed interface Prices permits DailyPrices, ListedPrices, RepeatedPrices {
    /** A price, and the time on the tariff's own clock at which it can next change. */
    record Quote(double price, double until) {
    }

    /**
     * The prices of a tariff whose data file, if it has one, is named relative to the folder.
     *
     * @throws InputException if that file holds no prices
     */
    static Prices of(Tariff tariff, Path folder, Consumer<String> warnings) {
        return Labels.isBlank(tariff.getSeries()) ? DailyPrices.of(tariff)
                : ListedPrices.read(DataPaths.resolve(folder, tariff.getSeries()), warnings);
    }

    /** What the tariff's own clock shows, in days, on day 0 of a run that starts then. */
    double clockAt(Optional<LocalDateTime> start, Consumer<String> warnings);

    Quote at(double clock);

    /** What a cycle of so many days pays that repeats for ever. */
    default Prices repeatedEvery(double days) {
        return RepeatedPrices.of(this, days);
    }

    /** The time on its clock at which it runs out and begins again; infinite if it is meant to repeat. */
    double end();
}
