package org.floc.engine.run;

/** Keeps the price of electricity up to date. */
public final class Meter implements Actor {
    private final Machine machine;
    private final Prices prices;
    private double due;

    public Meter(Machine machine, Prices prices) {
        this.machine = machine;
        this.prices = prices;
    }

    @Override
    public double due() {
        return due;
    }

    @Override
    public boolean act() {
        double day = machine.day() + 2 * Machine.INSTANT;
        double hour = 24 * (day - Math.floor(day));
        machine.set(machine.equations().priceSlot(), prices.at(hour));
        due = machine.origin() + Math.floor(day) + prices.nextChange(hour) / 24;
        return false;
    }
}
