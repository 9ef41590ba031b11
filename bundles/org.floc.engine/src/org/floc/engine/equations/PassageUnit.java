package org.floc.engine.equations;

import org.floc.kinetics.symbolic.Expr;
import org.floc.model.Element;
import org.floc.model.Pump;
import org.floc.model.Splitter;
import org.floc.model.flow.Driver;

/** A mixer, a splitter or a pump: what enters is mixed, and leaves as it is. */
final class PassageUnit implements Unit {
    private final Element element;
    private final Assembly assembly;
    private final Pipework pipes;
    private final Expr setFlow;

    PassageUnit(Element element, Assembly assembly, Pipework pipes) {
        this.element = element;
        this.assembly = assembly;
        this.pipes = pipes;
        setFlow = Driver.of(element).isEmpty() ? null : assembly.levers.value(element);
    }

    @Override
    public Expr demand(String port) {
        return setFlow;
    }

    @Override
    public Expr[] outlet(String port) {
        return pipes.inlet(element).concentrations();
    }

    @Override
    public Untreated untreated() {
        return pipes.untreatedInto(element);
    }

    @Override
    public void assemble() {
        if (element instanceof Splitter) {
            assembly.probe(element.getName(), "flow", "m3/d", pipes.inlet(element).flow());
            assembly.probe(element.getName(), "branch.flow", "m3/d", pipes.flow(element, "branch"));
        } else {
            assembly.probePassing(element.getName(), new Water(pipes.flow(element, "out"), outlet("out")), untreated());
        }
        if (element instanceof Pump pump) {
            assembly.energy(pump, "pumping",
                    pipes.flow(pump, "out").times(assembly.parameter(pump.getSpecificEnergy())));
        }
    }
}
