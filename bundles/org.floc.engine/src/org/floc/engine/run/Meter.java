package org.floc.engine.run;

import java.util.function.Consumer;

/** Keeps the price of electricity up to date. */
public final class Meter implements Actor {
    /** Files round their times, so prices that end this little too soon go unreported. */
    static final double MINUTE = 1.0 / 1440;

    private final Machine machine;
    private final Consumer<String> warnings;
    private RunPrices tariff;
    private Prices prices;
    /** The day from which the run has outlasted the prices; infinite once that is reported. */
    private double overdue;
    private double due;

    public Meter(Machine machine, Consumer<String> warnings) {
        this.machine = machine;
        this.warnings = warnings;
    }

    /** Takes the prices of a run, on whichever of its days that is. */
    public void use(RunPrices others) {
        tariff = others;
        prices = tariff.prices();
        overdue = tariff.overdue();
        tariff.warnings().forEach(warnings);
        act();
    }

    /** Until the next {@link #use}, prices the run as a cycle of so many days that starts now and repeats for ever. */
    public void repeatEvery(double days) {
        prices = tariff.recurring().apply(days);
        overdue = Double.POSITIVE_INFINITY;
        act();
    }

    @Override
    public double due() {
        return due;
    }

    @Override
    public boolean act() {
        double day = machine.day() + 2 * Machine.INSTANT;
        if (day >= overdue) {
            overdue = Double.POSITIVE_INFINITY;
            warnings.accept(tariff.outlasted("run"));
        }
        Prices.Quote quote = prices.at(day);
        machine.set(machine.equations().priceSlot(), quote.price());
        due = machine.origin() + Math.min(quote.until(), overdue);
        return true;
    }
}
