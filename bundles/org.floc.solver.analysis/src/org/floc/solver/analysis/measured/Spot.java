package org.floc.solver.analysis.measured;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.floc.data.Column;
import org.floc.engine.Flowsheet;
import org.floc.model.Element;
import org.floc.model.Influent;
import org.floc.model.Outfall;
import org.floc.model.OutfallKind;
import org.floc.model.Plant;
import org.floc.model.Vessel;
import org.floc.model.edit.Plants;

/**
 * A probe, and the place in the plant at which it is read.
 *
 * @param flow that of the water of which the probe is a concentration; empty if it is none, or nothing flows there
 */
public record Spot(Column probe, Place place, Optional<Column> flow) {
    /** In m³/d. Less than this is no flow. */
    private static final double TRICKLE = 1e-7;
    private static final List<String> RATES = List.of("m3/d", "m3/h", "kW");

    /** What a probe looks at. */
    public enum Place {
        /** The sewage or the treated water, where plants have their automatic samplers. */
        GATE,
        /** Water in any other pipe. */
        PIPE,
        /** A flow or a power. */
        METER,
        /** The contents of a tank, or anything else. */
        OTHER
    }

    public static List<Spot> of(List<Column> probes, Plant plant, Flowsheet compiled) {
        return probes.stream().map(probe -> of(probe, plant, compiled)).toList();
    }

    private static Spot of(Column probe, Plant plant, Flowsheet compiled) {
        String name = probe.name();
        String owner = name.substring(0, name.lastIndexOf('.'));
        Optional<Column> flow = Stream.of(".outflow", ".flow")
                .flatMap(end -> compiled.probes().stream().filter(each -> each.name().equals(owner + end))).findFirst()
                .filter(found -> compiled.biology().quantities().contains(name.substring(owner.length() + 1)));
        Optional<Element> element = Plants.element(plant, owner);
        if (flow.isEmpty() || element.filter(Vessel.class::isInstance).isPresent()) {
            return new Spot(probe, RATES.contains(probe.unit()) ? Place.METER : Place.OTHER, flow);
        }
        boolean gate = element.map(each -> each instanceof Influent
                || each instanceof Outfall end && end.getKind() == OutfallKind.EFFLUENT)
                .orElse(owner.endsWith(".overflow"));
        return new Spot(probe, gate ? Place.GATE : Place.PIPE, flow);
    }

    /** Whether there is water to be sampled only while some flows. */
    public boolean isStream() {
        return place == Place.GATE || place == Place.PIPE;
    }

    /** Whether there is nothing to be sampled at this {@link #flow}. */
    public boolean isDry(double flowNow) {
        return isStream() && flowNow < TRICKLE;
    }
}
