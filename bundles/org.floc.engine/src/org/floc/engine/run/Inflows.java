package org.floc.engine.run;

import java.util.List;

import org.floc.engine.influent.Feed;

/** Keeps each influent at the present piece of its feed. */
public final class Inflows extends PiecewiseActor {
    private final Inflow inflow;
    private List<Feed> feeds;

    public Inflows(Machine machine) {
        super(machine);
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
    double write(double day, double time) {
        return inflow.write(feeds, day, time);
    }
}
