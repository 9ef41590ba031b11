package org.floc.engine.equations;

import java.util.List;

import org.floc.kinetics.symbolic.Expr;
import org.floc.model.Separator;

/** An ideal clarifier. While either of its outlets has no flow, all solids take the other. */
final class SeparatorUnit implements Unit {
    /** An outlet counts as shut below about this flow, in m³/d. */
    private static final double TRICKLE = 1e-9;
    /** In g/m³. No gravity or belt thickener gives more. */
    private static final double THICKEST = 150_000;

    private final Separator separator;
    private final Assembly assembly;
    private final Pipework pipes;
    private final Expr capture;

    SeparatorUnit(Separator separator, Assembly assembly, Pipework pipes) {
        this.separator = separator;
        this.assembly = assembly;
        this.pipes = pipes;
        capture = assembly.parameter(separator.getCapture() / 100);
    }

    @Override
    public Expr[] outlet(String port) {
        Water feed = pipes.inlet(separator);
        Expr down = pipes.flow(separator, "underflow");
        Expr up = pipes.flow(separator, "overflow");
        Expr thickened = capture.over(down.plus(TRICKLE));
        Expr escaping = capture.complement().plus(TRICKLE).over(up.plus(TRICKLE));
        Expr factor = ("underflow".equals(port) ? thickened : escaping).times(feed.flow())
                .safelyOver(thickened.times(down).plus(escaping.times(up)));
        return Water.each(assembly.components(), k -> assembly.biology.components().get(k).settles()
                ? feed.concentrations()[k].times(factor) : feed.concentrations()[k]);
    }

    @Override
    public Untreated untreated() {
        return pipes.untreatedInto(separator);
    }

    @Override
    public void assemble() {
        for (String port : List.of("overflow", "underflow")) {
            assembly.probePassing(separator.getName() + "." + port,
                    new Water(pipes.flow(separator, port), outlet(port)), untreated());
        }
        Expr down = pipes.flow(separator, "underflow");
        Expr solids = assembly.measure("TSS", pipes.inlet(separator).concentrations());
        Expr captured = solids.times(capture).times(pipes.inlet(separator).flow());
        assembly.alarms.put(new Alarm(separator.getName(), "on day {day} its underflow is too small for its solids, "
                + "which would be thicker than any sludge that flows, or else leave over the top. Raise the underflow,"
                + " or take a settler, which can store them.", false), down.times(THICKEST).minus(captured).plus(1));
    }
}
