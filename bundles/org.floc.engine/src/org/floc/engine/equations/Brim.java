package org.floc.engine.equations;

import org.floc.kinetics.symbolic.Expr;
import org.floc.model.BatchReactor;

/**
 * The brim of a batch reactor that can be overfilled. What stands above it spills as a store's water does: at the port
 * {@code overflow}, or else over the decanter.
 */
final class Brim {
    /** In per cent. It lies just above a full reactor, which so does not sit on the kink. */
    private static final double WEIR = 100.001;
    /** The level at which a reactor with no way to spill ends the run. */
    private static final double FREEBOARD = 102;

    /** Empty if it has no way to spill. */
    private final String port;
    private final ElementContext context;
    private final Contents contents;

    Brim(ElementContext context, Contents contents) {
        this.context = context;
        this.contents = contents;
        port = isLinked("overflow") ? "overflow" : isLinked("decant") ? "decant" : "";
    }

    private boolean isLinked(String name) {
        return !context.pipes.wiring.at(context.element(), name).isEmpty();
    }

    /** The flow that spills through a port. */
    Expr spill(String through) {
        return !port.equals(through) ? context.graph().zero()
                : contents.level.plus(-WEIR).positive().times(contents.capacity.times(0.01 / StoreUnit.RESPONSE));
    }

    /** {@code clear} is 1 while the water on top has settled. Such water at its own overflow is no fault. */
    void watch(BatchReactor reactor, Expr clear) {
        String wayOut = " Draw it lower or faster, or lead less water to it.";
        if (port.isEmpty()) {
            context.assembly.alarms.put(new Alarm(reactor.getName(), "on day {day} its level rises over the brim, and "
                    + "it has no way to spill. Link its port \"overflow\"." + wayOut, true),
                    contents.level.negate().plus(FREEBOARD));
            return;
        }
        context.probe("overflow.flow", "m3/d", spill(port));
        Expr room = contents.level.negate().plus(WEIR + 1e-4);
        context.warnIfNegative(room.times(clear.complement()), 0, "it is full on day {day}, and spills mixed liquor "
                + ("decant".equals(port) ? "over its decanter." : "at its overflow.") + wayOut);
        if ("decant".equals(port)) {
            context.warnIfNegative(room.times(clear), 0,
                    "it is full on day {day}, and spills settled water over its decanter." + wayOut);
        }
    }
}
