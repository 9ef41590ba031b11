package org.floc.model.flow;

import java.util.List;

import org.floc.model.BatchReactor;
import org.floc.model.Element;
import org.floc.model.Influent;
import org.floc.model.Pump;
import org.floc.model.PumpMode;
import org.floc.model.StorageTank;
import org.floc.model.Supply;

/** A flow that one element decides for itself: the one through the given port. */
public record Driver(Element element, String port) {
    /** The flows that an element decides. All other flows follow from these and from the water balance. */
    public static List<Driver> of(Element element) {
        List<String> ports = switch (element) {
            case Influent influent when influent.getSupply() == Supply.FIXED -> List.of("out");
            case Pump pump when pump.getMode() == PumpMode.FIXED -> List.of("out");
            case BatchReactor reactor -> List.of("in", "decant", "waste");
            case StorageTank store -> List.of("overflow");
            default -> List.of();
        };
        return ports.stream().map(port -> new Driver(element, port)).toList();
    }
}
