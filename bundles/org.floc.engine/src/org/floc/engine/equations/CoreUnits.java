package org.floc.engine.equations;

import org.floc.engine.unit.Unit;
import org.floc.engine.unit.UnitContext;

/**
 * The units at which a run takes hold of a plant: it writes the feeds, switches the phases, watches the levels and
 * counts what leaves. So they need more of the equations than a {@link UnitContext} offers.
 */
public final class CoreUnits {
    private CoreUnits() {
    }

    public static Unit influent(UnitContext context) {
        return new InfluentUnit((ElementContext) context);
    }

    public static Unit reactor(UnitContext context) {
        return new ReactorUnit((ElementContext) context);
    }

    public static Unit store(UnitContext context) {
        return new StoreUnit((ElementContext) context);
    }

    public static Unit distributor(UnitContext context) {
        return new DistributorUnit((ElementContext) context);
    }

    public static Unit outfall(UnitContext context) {
        return new OutfallUnit((ElementContext) context);
    }
}
