package org.floc.model.symbol;

import java.util.List;

import org.floc.model.Element;
import org.floc.model.PhaseKind;
import org.floc.model.flow.Wiring;
import org.floc.model.meta.Medium;

/**
 * What varies between symbols of one kind, and in one symbol during a run.
 *
 * @param level how full a vessel is, from 0 to 1; NaN where that does not vary
 * @param phase what a reactor does; a basin either aerates or mixes
 * @param medium what it takes in
 * @param tag the letters in an instrument, or the phase that a batch reactor is in
 * @param cycle the phases of a batch reactor
 */
public record Look(double level, PhaseKind phase, Medium medium, String tag, List<PhaseKind> cycle) {
    /** For the palette. */
    public static final Look TYPICAL = new Look(0.75, PhaseKind.AERATE, Medium.WATER, "",
            List.of(PhaseKind.FILL, PhaseKind.AERATE, PhaseKind.SETTLE, PhaseKind.DECANT));

    /** A look that says only whether the element takes nothing but sludge. */
    public static Look of(Element element, Wiring wiring) {
        return new Look(Double.NaN, PhaseKind.AERATE, wiring.takesOnlySludge(element) ? Medium.SLUDGE : Medium.WATER,
                "", List.of());
    }

    public Look filled(double share) {
        return new Look(share, phase, medium, tag, cycle);
    }

    public Look doing(PhaseKind activity) {
        return new Look(level, activity, medium, tag, cycle);
    }

    public Look taking(Medium taken) {
        return new Look(level, phase, taken, tag, cycle);
    }

    public Look tagged(String letters) {
        return new Look(level, phase, medium, letters, cycle);
    }

    public Look cycling(List<PhaseKind> phases) {
        return new Look(level, phase, medium, tag, phases);
    }

    /** Where the surface is, between the floor and the brim. */
    public double surface(double floor, double brim) {
        return Double.isNaN(level) ? brim : floor + (brim - floor) * Math.clamp(level, 0, 1);
    }
}
