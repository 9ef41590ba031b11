package org.floc.engine;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

import org.floc.kinetics.Biology;
import org.floc.model.Reactor;
import org.floc.model.Vessel;
import org.floc.model.edit.Entries;

/** What a vessel holds at the start. Beside its components, a reactor can state the TSS to which they are scaled. */
public final class InitialContents {
    /** The name of that entry. */
    public static final String SOLIDS = "TSS";

    private InitialContents() {
    }

    /** The components that it states. */
    public static Map<String, Double> components(Vessel vessel) {
        Map<String, Double> stated = new LinkedHashMap<>(Entries.numbers(vessel.getInitial()));
        solids(vessel).ifPresent(solids -> stated.remove(SOLIDS));
        return stated;
    }

    /** The TSS that it states, in g/m³. */
    public static OptionalDouble solids(Vessel vessel) {
        Double stated = vessel instanceof Reactor ? Entries.numbers(vessel.getInitial()).get(SOLIDS) : null;
        return stated == null ? OptionalDouble.empty() : OptionalDouble.of(stated);
    }

    /** Its components, or else the fallback, with all that settles scaled to the TSS that it states. */
    public static double[] of(Vessel vessel, Biology biology, double[] fallback) {
        Map<String, Double> stated = components(vessel);
        double[] held = stated.isEmpty() ? fallback : biology.concentrations(stated);
        OptionalDouble wanted = solids(vessel);
        double solids = wanted.isEmpty() ? 0 : biology.measure(SOLIDS, held);
        return solids > 0 ? thickened(held, biology, wanted.getAsDouble() / solids) : held;
    }

    /** Water with so many times as much of all that settles. */
    public static double[] thickened(double[] water, Biology biology, double factor) {
        return IntStream.range(0, water.length)
                .mapToDouble(k -> biology.components().get(k).settles() ? factor * water[k] : water[k]).toArray();
    }
}
