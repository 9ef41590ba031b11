package org.floc.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

import org.floc.data.Numbers;
import org.floc.engine.equations.Tank;
import org.floc.engine.run.Glimpses;
import org.floc.engine.run.Machine;
import org.floc.engine.run.Section;
import org.floc.kinetics.Biology;
import org.floc.kinetics.KineticModel;
import org.floc.kinetics.Rates;

/** Looks into the reactors during a run, for what makes the model's answer doubtful: things that run out or pile up. */
final class BiologyWatch {
    /** In mol/m³, which is 15 mg CaCO₃/L. The pH is then near 6, where nitrification all but stops. */
    private static final double LEAST_ALKALINITY = 0.3;
    /** Less acid than this, in mol/m³ a day, is what decay makes once nitrification has stopped. */
    private static final double ACID = 0.1;
    /** A guard matters if it withholds more than this, in g/m³ a day. */
    private static final double WITHHELD = 1;
    /** In g/m³. Membrane reactors, which hold the most, keep to half of it. */
    private static final double THICKEST_LIQUOR = 30_000;
    /** For how many days in all a condition must hold before it is reported. */
    private static final double GRACE = 1.0 / 24;

    final Populations populations;
    private final Machine machine;
    private final Consumer<String> warnings;
    private final List<Glimpses> reactors;
    /** By component, and for TSS: for how many days its condition has held. Negative once reported. */
    private final Map<String, Double> exposure = new HashMap<>();
    private final Map<Biology, WaterRates> ratesOf = new HashMap<>();
    private double lastAcid = Double.NEGATIVE_INFINITY;
    private double lastThick = Double.NEGATIVE_INFINITY;

    BiologyWatch(Machine machine, Consumer<String> warnings) {
        this.machine = machine;
        this.warnings = warnings;
        reactors = machine.equations().tanks().stream().map(tank -> new Glimpses(machine, tank)).toList();
        populations = new Populations(machine, reactors, this::waterRates);
    }

    /** Forgets what it has seen. */
    void rearm() {
        reactors.forEach(Glimpses::clear);
        exposure.clear();
    }

    /** Keeps for how long each condition has held that has yet to be reported. */
    void remember(Memory memory) {
        Map<String, Double> unreported = new TreeMap<>(exposure);
        unreported.values().removeIf(days -> days < 0);
        exposure.putAll(memory.named("exposure", unreported));
        if (memory.isRestoring()) {
            lastAcid = Double.NEGATIVE_INFINITY;
            lastThick = Double.NEGATIVE_INFINITY;
        }
    }

    /** Whether a reactor has gone on making acid without alkalinity since a time, as no real biology would. */
    boolean wasAcidSince(double time) {
        return lastAcid > time;
    }

    /** Whether a reactor has held more solids since a time than any real one can. */
    boolean wasThickSince(double time) {
        return lastThick > time;
    }

    /** To be called after every step of the section. */
    void observe(Section section) {
        for (int i = 0; i < reactors.size(); i++) {
            Glimpses reactor = reactors.get(i);
            if (reactor.isDue() && section.owns(reactor.tank().masses())) {
                check(reactor.tank(), reactor.look());
            }
        }
    }

    private void check(Tank tank, Glimpses.Glimpse glimpse) {
        String reactor = tank.name();
        Biology biology = tank.biology();
        int alkalinity = biology.index(KineticModel.Role.ALKALINITY).orElse(-1);
        double[] water = glimpse.water();
        if (!glimpse.reacts()) {
            return;
        }
        if (alkalinity >= 0 && water[alkalinity] < LEAST_ALKALINITY) {
            lastAcid = withheld(tank, alkalinity, water) > ACID ? machine.time() : lastAcid;
            if (lasts(name(tank, alkalinity), glimpse)) {
                warn(reactor, "its alkalinity runs out", "The pH of a real plant would fall, and nitrification with "
                        + "it, but " + biology.model().name() + " has no pH. Check the influent's "
                        + name(tank, alkalinity) + ", and dose alkali or denitrify more.");
            }
        }
        for (int k : tank.guarded()) {
            if (k != alkalinity && withheld(tank, k, water) > WITHHELD * biology.scale(k)
                    && lasts(name(tank, k), glimpse)) {
                warn(reactor, name(tank, k) + " runs out", biology.model().name() + " would go on consuming it, so "
                        + "the result rests on a numerical guard that slows those processes, and not on the model. "
                        + "Check whether the influent brings enough of it.");
            }
        }
        boolean isThick = biology.measure("TSS", water) > THICKEST_LIQUOR;
        lastThick = isThick ? machine.time() : lastThick;
        if (isThick && lasts("TSS", glimpse)) {
            warn(reactor, "its solids are above " + Numbers.format(THICKEST_LIQUOR) + " g/m³",
                    "No such liquor can be stirred or aerated. Waste more sludge.");
        }
    }

    private double withheld(Tank tank, int component, double[] water) {
        return water[component] < Rates.EXHAUSTED * tank.biology().scale(component)
                && tank.guarded().contains(component) ? waterRates(tank.biology()).withheld(component, water) : 0;
    }

    /** Whether the condition, which holds now, has just come to be worth a warning. */
    private boolean lasts(String condition, Glimpses.Glimpse glimpse) {
        boolean due = exposure.merge(condition, glimpse.days(), Double::sum) >= GRACE;
        if (due) {
            exposure.put(condition, Double.NEGATIVE_INFINITY);
        }
        return due;
    }

    private void warn(String reactor, String what, String rest) {
        warnings.accept(machine.dated(reactor + ": " + what + " by day {day}. " + rest, machine.time()));
    }

    private static String name(Tank tank, int component) {
        return tank.biology().components().get(component).name();
    }

    private WaterRates waterRates(Biology biology) {
        return ratesOf.computeIfAbsent(biology, WaterRates::new);
    }
}
