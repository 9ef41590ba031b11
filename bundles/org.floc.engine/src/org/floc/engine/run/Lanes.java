package org.floc.engine.run;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

import org.floc.engine.ode.OdeSystem;
import org.floc.engine.ode.Stepper;

/**
 * Integrates a plant from one stop to the next. A batch reactor that is closed off from the rest takes its own steps,
 * so it neither shares the short ones that another needs nor imposes its own. All else moves in the common lane.
 */
public final class Lanes {
    /** So many states in all may the common lanes have that are kept for their next turn. */
    private static final int KEPT_STATES = 20_000;

    private final Machine machine;
    private final Function<List<Subsystem>, Lane> maker;
    private final Map<Subsystem, Lane> single = new HashMap<>();
    private final Map<List<Subsystem>, Lane> common = new HashMap<>();
    /** By section, the lane that it is in and the equations that it follows there. */
    private final Lane[] lanes;
    private final Subsystem[] subsystems;
    private int keptStates;
    private boolean together;

    /** Is shown the sections of a lane after each of its steps, with the machine's clock at that step's end. */
    public interface Observer {
        void stepped(Section[] sections);
    }

    public Lanes(Machine machine, Function<OdeSystem, Stepper> integrator, Observer observer) {
        this.machine = machine;
        maker = members -> new Lane(machine, members, integrator, observer);
        lanes = new Lane[machine.sections.length];
        subsystems = new Subsystem[lanes.length];
    }

    /** From now on all sections take the same steps, so that the whole plant can be read after each. */
    public void keepTogether() {
        together = true;
        Arrays.fill(subsystems, null);
    }

    /** Says that the equations or the states have jumped. */
    public void restart() {
        Arrays.stream(lanes).filter(Objects::nonNull).forEach(Lane::restart);
    }

    /** Drops every integrator, so that nothing of the steps so far bears on those to come. */
    public void discard() {
        Arrays.stream(machine.sections).forEach(Section::discard);
        single.clear();
        common.clear();
        keptStates = 0;
        Arrays.fill(lanes, null);
        Arrays.fill(subsystems, null);
    }

    /** Says that the section with this state alone has jumped. */
    public void restart(int state) {
        for (int i = 0; i < lanes.length; i++) {
            if (lanes[i] != null && machine.sections[i].owns(state)) {
                lanes[i].restart();
            }
        }
    }

    public void advance(double until) {
        for (int i = 0; i < lanes.length; i++) {
            if (subsystems[i] != machine.sections[i].subsystem()) {
                regroup();
            }
        }
        double from = machine.time();
        for (int i = 0; i < lanes.length; i++) {
            if (i == 0 || lanes[i] != lanes[0]) {
                lanes[i].advance(from, until);
            }
        }
        machine.state()[0] = until;
    }

    private void regroup() {
        Arrays.setAll(subsystems, i -> machine.sections[i].subsystem());
        List<Subsystem> open = Arrays.stream(subsystems).filter(each -> !isApart(each)).toList();
        Lane shared = common.containsKey(open) ? common.get(open) : newCommon(open);
        for (int i = 0; i < lanes.length; i++) {
            Lane lane = isApart(subsystems[i])
                    ? single.computeIfAbsent(subsystems[i], alone -> maker.apply(List.of(alone))) : shared;
            if (lane != lanes[i]) {
                lanes[i] = lane;
                lane.restart();
            }
        }
    }

    private boolean isApart(Subsystem subsystem) {
        return subsystem.section.index > 0 && subsystem.mode.isClosed() && !together;
    }

    private Lane newCommon(List<Subsystem> members) {
        if (keptStates > KEPT_STATES) {
            common.clear();
            keptStates = 0;
        }
        keptStates += members.stream().mapToInt(Subsystem::dimension).sum();
        return common.computeIfAbsent(members, maker);
    }
}
