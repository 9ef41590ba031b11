package org.floc.engine.run;

import org.floc.engine.equations.Mode;
import org.floc.engine.equations.Readout;
import org.floc.engine.ode.OdeSystem;
import org.floc.kinetics.symbolic.Excerpt;

/** One part of a plant in one mode, as equations to integrate. */
final class Subsystem implements OdeSystem {
    final Section section;
    final Mode mode;
    /** Of its states among those of the plant. */
    final Places places;
    private final Parameters parameters;
    private final int controlled;
    private final Binding slopes;
    /** Each is null until it is first asked for. */
    private Binding diagonal;
    private Binding jacobian;
    private final View[] views = new View[Readout.values().length];

    /** One reading, with the states that it is made from. */
    private record View(Places places, double[] state, Binding binding) {
    }

    Subsystem(Section section, Mode mode, Parameters parameters, int firstAccount) {
        this.section = section;
        this.mode = mode;
        this.parameters = parameters;
        places = new Places(mode.slopes().states());
        controlled = places.countBelow(firstAccount);
        slopes = new Binding(mode.slopes(), mode.slopes().program(), parameters);
    }

    /** Makes a reading from the state of the whole plant. */
    void read(Readout reading, double[] plantState, double[] out) {
        View view = views[reading.ordinal()];
        if (view == null) {
            Excerpt excerpt = mode.readings().get(reading);
            Places read = new Places(excerpt.states());
            view = new View(read, read.newArray(), new Binding(excerpt, excerpt.program(), parameters));
            views[reading.ordinal()] = view;
        }
        view.places.gather(plantState, view.state);
        view.binding.evaluate(view.state, out);
    }

    @Override
    public int dimension() {
        return places.indices.length;
    }

    @Override
    public int controlled() {
        return controlled;
    }

    @Override
    public void derivatives(double[] state, double[] out) {
        slopes.evaluate(state, out);
    }

    @Override
    public int[] rowStarts() {
        return mode.slopes().jacobian().rowStarts();
    }

    @Override
    public int[] columns() {
        return mode.slopes().jacobian().columns();
    }

    @Override
    public void jacobian(double[] state, double[] entries) {
        if (jacobian == null) {
            jacobian = new Binding(mode.slopes(), mode.slopes().jacobian().program(), parameters);
        }
        jacobian.evaluate(state, entries);
    }

    @Override
    public void diagonal(double[] state, double[] values) {
        if (diagonal == null) {
            diagonal = new Binding(mode.slopes(), mode.slopes().jacobian().diagonal(), parameters);
        }
        diagonal.evaluate(state, values);
    }
}
