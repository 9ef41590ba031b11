package org.floc.engine.equations;

import java.util.Arrays;
import java.util.Set;

import org.floc.kinetics.symbolic.Expr;
import org.floc.model.Element;
import org.floc.model.Influent;

/** How much of what a vessel without reactions holds is {@link Untreated}. What it holds at the start is. */
final class UntreatedContents {
    private final Element vessel;
    private final Contents contents;
    private final Assembly assembly;
    private final Pipework pipes;
    private final boolean getsRawWater;
    /** Of each part, for each m³ of the full vessel. Null unless raw and treated water meet in it. */
    private final Expr[] masses;

    UntreatedContents(Element vessel, Contents contents, Assembly assembly, Pipework pipes) {
        this.vessel = vessel;
        this.contents = contents;
        this.assembly = assembly;
        this.pipes = pipes;
        Set<Element> origins = pipes.origins(vessel);
        getsRawWater = origins.stream().anyMatch(Influent.class::isInstance);
        masses = getsRawWater && origins.stream().anyMatch(Pipework::treats) ? Arrays.stream(Untreated.Part.values())
                .map(part -> assembly.state(new StateInfo(vessel.getName(), "untreated." + part, contents.levelIndex()),
                        part.in(contents.startMasses, contents.terms.biology))).toArray(Expr[]::new) : null;
    }

    Untreated shares() {
        return masses == null ? Untreated.of(part -> assembly.graph.constant(getsRawWater ? 1 : 0))
                : Untreated.of(part -> masses[part.ordinal()].positive()
                        .safelyOver(part.in(contents.masses, contents.terms)).min(assembly.graph.one()));
    }

    void assemble(Expr outflow) {
        for (int i = 0; masses != null && i < masses.length; i++) {
            Untreated.Part part = Untreated.Part.values()[i];
            Expr arriving = assembly.graph.sum(pipes.wiring.pipesInto(vessel).stream().map(pipe -> pipes.water(pipe)
                    .flow().times(part.in(pipes.water(pipe).concentrations(), contents.terms))
                    .times(pipes.untreated(pipe).share(part))));
            assembly.slope(masses[i],
                    arriving.minus(outflow.times(masses[i].over(contents.fullness))).over(contents.capacity));
        }
    }
}
