package org.floc.engine.run;

import org.floc.data.Numbers;
import org.floc.engine.ControlLaw;
import org.floc.engine.SimulationException;
import org.floc.engine.equations.Actuator;
import org.floc.engine.equations.Loop;

/** Lets a control law read and move at the end of each of its periods. */
public final class LoopRunner implements Actor {
    private final Machine machine;
    private final Loop loop;
    private final ControlLaw law;
    private final double[] measurements;
    private final double[] outputs;
    private long moves;

    public LoopRunner(Machine machine, Loop loop, ControlLaw law) {
        this.machine = machine;
        this.loop = loop;
        this.law = law;
        measurements = new double[loop.probes().size()];
        outputs = loop.actuators().stream().mapToDouble(actuator -> machine.parameter(actuator.slot())).toArray();
    }

    @Override
    public double due() {
        return moves * loop.period();
    }

    @Override
    public double slack() {
        return 0.01 * loop.period();
    }

    @Override
    public boolean act() {
        double[] probes = machine.probes(machine.state());
        for (int i = 0; i < measurements.length; i++) {
            measurements[i] = probes[loop.probes().get(i)];
        }
        law.move(machine.day(), measurements, outputs);
        for (int i = 0; i < outputs.length; i++) {
            Actuator actuator = loop.actuators().get(i);
            if (!Double.isFinite(outputs[i])) {
                throw new SimulationException(loop.controller() + ": its control law asks for " + outputs[i] + " as "
                        + actuator.column().name() + " on day " + Numbers.format(machine.day())
                        + ". Check its settings.");
            }
            outputs[i] = Math.clamp(outputs[i], actuator.range().low(), actuator.range().high());
            machine.set(actuator.slot(), outputs[i]);
        }
        moves++;
        return false;
    }
}
