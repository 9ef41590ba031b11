package org.floc.engine.run;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

import org.floc.engine.ode.OdeSystem;
import org.floc.engine.ode.Stepper;

/** Sections that are integrated together, with steps of their own. */
final class Lane {
    private final Machine machine;
    private final Section[] sections;
    private final Places places;
    private final Stepper stepper;
    private final Divergence divergence;
    private final Lanes.Observer observer;
    private final Consumer<double[]> onStep = this::accepted;
    private final double[] state;

    Lane(Machine machine, List<Subsystem> members, Function<OdeSystem, Stepper> integrator, Lanes.Observer observer) {
        this.machine = machine;
        this.observer = observer;
        sections = members.stream().map(member -> member.section).toArray(Section[]::new);
        Joint joint = members.size() == 1 ? null : new Joint(members, machine.firstAccount());
        OdeSystem system = joint == null ? members.getFirst() : joint;
        places = joint == null ? members.getFirst().places : joint.places;
        stepper = integrator.apply(system);
        divergence = new Divergence(machine, system, places.indices);
        state = places.newArray();
    }

    void restart() {
        stepper.restart();
    }

    /** Moves its own states, and the machine's clock, from one time to another. */
    void advance(double from, double until) {
        places.gather(machine.state(), state);
        state[0] = from;
        boolean arrived = stepper.advance(state, until, onStep);
        divergence.checkSize(state);
        if (!arrived) {
            throw divergence.stall(state);
        }
        places.scatter(state, machine.state());
    }

    private void accepted(double[] reached) {
        places.scatter(reached, machine.state());
        observer.stepped(sections);
        divergence.check(reached);
    }
}
