package org.floc.engine.run;

import java.util.function.Consumer;

import org.floc.data.Numbers;

/** Keeps the price of electricity up to date. */
public final class Meter implements Actor {
    /** Files round their times, so prices that end this little too soon go unreported. */
    private static final double MINUTE = 1.0 / 1440;

    private final Machine machine;
    private final Prices tariff;
    private final Consumer<String> warnings;
    private Prices prices;
    /** What the tariff's clock shows on day 0. */
    private double offset;
    /** The time on that clock from which the run has outlasted the prices; infinite once that is reported. */
    private double overdue;
    private double due;

    public Meter(Machine machine, Prices tariff, Consumer<String> warnings) {
        this.machine = machine;
        this.tariff = tariff;
        this.warnings = warnings;
    }

    /** Sets the tariff's clock by the calendar of a run that is at its day 0. */
    public void use(Almanac almanac) {
        prices = tariff;
        offset = prices.clockAt(almanac.start(), warnings);
        overdue = prices.end() + MINUTE;
        act();
    }

    /** Until the next {@link #use}, prices the run as a cycle of so many days that starts now and repeats for ever. */
    public void repeatEvery(double days) {
        prices = RepeatedPrices.of(tariff, days);
        overdue = Double.POSITIVE_INFINITY;
        act();
    }

    @Override
    public double due() {
        return due;
    }

    @Override
    public boolean act() {
        double clock = machine.day() + offset + 2 * Machine.INSTANT;
        if (clock >= overdue) {
            overdue = Double.POSITIVE_INFINITY;
            warnings.accept("Tariff: its prices end on day " + Numbers.format(prices.end() - offset) + ", but the run "
                    + "lasts longer, so they begin again from the first row. Give it a longer file.");
        }
        Prices.Quote quote = prices.at(clock);
        machine.set(machine.equations().priceSlot(), quote.price());
        due = machine.origin() + Math.min(quote.until(), overdue) - offset;
        return true;
    }
}
