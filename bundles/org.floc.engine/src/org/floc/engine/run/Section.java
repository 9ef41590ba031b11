package org.floc.engine.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

import org.floc.engine.equations.Equations;
import org.floc.engine.equations.Part;
import org.floc.engine.equations.Readout;

/** A part of the plant during a run. It follows its switches from mode to mode. */
public final class Section {
    /** Its place among the sections of the run. */
    final int index;
    final Part part;
    private final Parameters parameters;
    private final double[] state;
    private final int firstAccount;
    private final Map<Integer, Subsystem> subsystems = new HashMap<>();
    private final Places[] places;
    private final double[][] values;
    private final LastWater[] lastWater;
    private final List<Shown> shown = new ArrayList<>();
    private Subsystem present;
    private int setting = -1;
    private long seen = -1;

    /** A probe that shows what an instrument reads, and not the true value. */
    private record Shown(int place, Instrument instrument) {
    }

    Section(int index, Equations equations, Parameters parameters, double[] state) {
        this.index = index;
        this.parameters = parameters;
        this.state = state;
        part = equations.parts().get(index);
        firstAccount = equations.states().size();
        places = Arrays.stream(Readout.values()).map(reading -> new Places(part.places(reading)))
                .toArray(Places[]::new);
        values = Arrays.stream(places).map(Places::newArray).toArray(double[][]::new);
        lastWater = Arrays.stream(Readout.values()).map(reading -> {
            int[] all = places(reading).indices;
            Set<Integer> passing = equations.passing().getOrDefault(reading, Set.of());
            return new LastWater(IntStream.range(0, all.length).filter(i -> passing.contains(all[i])).toArray(),
                    reading == Readout.PROBES ? Double.NaN : 0);
        }).toArray(LastWater[]::new);
    }

    /** Whether a state of the plant is one of its own. */
    public boolean owns(int place) {
        return part.owns(place);
    }

    Subsystem subsystem() {
        if (seen != parameters.changes()) {
            seen = parameters.changes();
            if (setting != part.setting(parameters.values)) {
                setting = part.setting(parameters.values);
                present = subsystems.computeIfAbsent(setting,
                        key -> new Subsystem(this, part.mode(key), parameters, firstAccount));
            }
        }
        return present;
    }

    /** Binds its equations anew when they are next needed, since a root is sought from where it last was. */
    void discard() {
        subsystems.clear();
        setting = -1;
        seen = -1;
    }

    /** Where the values of its share of a reading lie among those of the whole plant. */
    Places places(Readout reading) {
        return places[reading.ordinal()];
    }

    LastWater lastWater(Readout reading) {
        return lastWater[reading.ordinal()];
    }

    /** Its share of a reading now, in an array that the next call overwrites. A probe is NaN until water has passed. */
    double[] read(Readout reading) {
        double[] out = values[reading.ordinal()];
        if (out.length > 0) {
            subsystem().read(reading, state, out);
            lastWater[reading.ordinal()].fillIn(out);
        }
        for (int i = 0; reading == Readout.PROBES && i < shown.size(); i++) {
            out[shown.get(i).place] = shown.get(i).instrument.reading();
        }
        return out;
    }

    /** From now on the sensor's probe, which must be its own, shows what the instrument reads. */
    void show(Instrument instrument) {
        shown.add(new Shown(Arrays.binarySearch(places(Readout.PROBES).indices, instrument.gauge().probe()),
                instrument));
    }
}
