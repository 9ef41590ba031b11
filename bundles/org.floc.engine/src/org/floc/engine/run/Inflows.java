package org.floc.engine.run;

import java.util.List;

import org.floc.engine.influent.Feed;

/** Keeps each influent at the present piece of its feed. */
public final class Inflows implements Actor {
    private final Machine machine;
    private final Inflow inflow;
    private List<Feed> feeds;
    private double due;

    public Inflows(Machine machine) {
        this.machine = machine;
        inflow = new Inflow(machine.equations().inlets(), machine.equations().temperatureSlot(), machine::set);
    }

    /** Takes other feeds, one for each influent, whose time 0 is the machine's day 0. */
    public void use(List<Feed> others) {
        feeds = List.copyOf(others);
        act();
    }

    public List<Feed> feeds() {
        return feeds;
    }

    @Override
    public double due() {
        return due;
    }

    @Override
    public boolean act() {
        due = machine.origin() + inflow.write(feeds, machine.day(), machine.time());
        return true;
    }
}
