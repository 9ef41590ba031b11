package org.floc.engine.kinds.reactor;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.floc.data.Numbers;
import org.floc.data.Suggestions;
import org.floc.model.BatchReactor;
import org.floc.model.EndKind;
import org.floc.model.EndOfPhase;
import org.floc.model.Phase;
import org.floc.model.Plant;
import org.floc.model.Sensor;
import org.floc.model.edit.Plants;
import org.floc.model.flow.CycleOutline;
import org.floc.model.flow.CycleTraits;
import org.floc.model.flow.Phases;
import org.floc.model.flow.Signals;
import org.floc.model.flow.Wiring;
import org.floc.model.meta.Labels;
import org.floc.model.validation.Problem;

/** The clock of a cycle has room for its phases, and its further ends and its storm cycle can come about. */
record ClockCheck(BatchReactor reactor, Wiring wiring, List<Problem> problems) {
    /** By so many hours may durations that were rounded pass the cycle time. */
    private static final double ROUNDING = 0.01;

    void check() {
        CycleTraits traits = new CycleTraits(reactor);
        traits.ends().forEach(this::check);
        boolean fits = reactor.getCycleTime() == null
                || checkRoom("cycleTime", reactor.getCycleTime(), Phase::getDuration);
        if (traits.hasStormCycle()) {
            checkStorm();
            if (fits && reactor.getCycleTime() != null) {
                checkRoom("stormCycleTime", Objects.requireNonNullElse(reactor.getStormCycleTime(),
                        reactor.getCycleTime()), ClockCheck::inStorm);
            }
        }
    }

    private static Double inStorm(Phase phase) {
        return phase.getStormDuration() == null ? phase.getDuration() : phase.getStormDuration();
    }

    /** Only phases that nothing but their duration ends are sure to take it. */
    private boolean checkRoom(String field, double hours, Function<Phase, Double> duration) {
        boolean told = !wiring.at(reactor, Signals.END).isEmpty();
        double sure = reactor.getPhases().stream().filter(phase -> phase.getEnds().isEmpty()
                && !CycleOutline.waits(phase) && !(told && Phases.aerates(phase.getKind()))
                && (!Phases.movesWater(phase.getKind())
                        || phase.getLevel() == null && phase.getShare() == null && phase.getSludgeAge() == null))
                .map(duration).filter(Objects::nonNull).mapToDouble(Double::doubleValue).sum();
        if (sure > hours + ROUNDING) {
            boolean storm = !"cycleTime".equals(field);
            problems.add(Problem.error(reactor, field, "its phases take at least " + Numbers.format(sure) + " h"
                    + (storm ? " in a storm" : "") + ", but a cycle then starts every " + Numbers.format(hours)
                    + " h. Raise " + field + ", or shorten " + (storm ? "their stormDuration." : "them.")));
        }
        return sure <= hours + ROUNDING;
    }

    private void checkStorm() {
        checkSensor(reactor, "stormSensor", reactor.getStormSensor());
        if (reactor.getStormAbove() == null) {
            problems.add(Problem.error(reactor, "stormAbove", "its storm cycle has no threshold. Give stormAbove."));
        } else if (reactor.getStormBelow() != null && reactor.getStormBelow() > reactor.getStormAbove()) {
            problems.add(Problem.error(reactor, "stormBelow", "stormBelow is above stormAbove, so the storm cycle "
                    + "would hand back as it takes over. Lower it."));
        }
        if ((reactor.getStormCycleTime() == null || reactor.getCycleTime() == null) && reactor.getPhases().stream()
                .allMatch(phase -> phase.getStormDuration() == null && phase.getStormLevel() == null
                        && phase.getStormFlow() == null)) {
            problems.add(Problem.warning(reactor, "stormSensor", "its storm cycle is the same as its usual one. Give "
                    + "a phase a stormDuration, a stormLevel or a stormFlow."));
        }
    }

    private void check(EndOfPhase end) {
        if (CycleTraits.readsSensor(end.getKind())) {
            checkSensor(end, "sensor", end.getSensor());
            checkPlace(end);
        } else if (end.getKind() == EndKind.TIME_OF_DAY && end.getTime() > 24) {
            problems.add(Problem.error(end, "time", "it is to end at " + Numbers.format(end.getTime())
                    + " h, which is no time of day. Give an hour from 0 to 24."));
        } else if (end.getKind() == EndKind.CYCLE_CLOCK && reactor.getCycleTime() != null
                && end.getTime() > reactor.getCycleTime()) {
            problems.add(Problem.error(end, "time", "it is to end " + Numbers.format(end.getTime()) + " h into a cycle "
                    + "of " + Numbers.format(reactor.getCycleTime()) + " h. Lower that time."));
        }
    }

    /** A cycle that is copied to another reactor still names the sensors of the first. */
    private void checkPlace(EndOfPhase end) {
        Stream.ofNullable((Plant) reactor.eContainer()).flatMap(plant -> Plants.all(plant, Sensor.class).stream())
                .filter(sensor -> Objects.equals(sensor.getName(), end.getSensor())
                        && !String.valueOf(sensor.getQuantity()).matches("level|volume|phase|.*flow"))
                .flatMap(sensor -> new Signals(wiring).watched(sensor).stream())
                .filter(watched -> watched instanceof BatchReactor && watched != reactor)
                .forEach(other -> problems.add(Problem.warning(end, "sensor", "it ends on " + end.getSensor()
                        + ", which measures the water of " + Labels.place(other)
                        + ". Name a sensor in this reactor.")));
    }

    private void checkSensor(EObject owner, String field, String name) {
        List<String> known = reactor.eContainer() instanceof Plant plant ? Plants.all(plant, Sensor.class).stream()
                .map(Sensor::getName).filter(Objects::nonNull).toList() : List.of();
        if (Labels.isBlank(name) || !known.contains(name)) {
            problems.add(Problem.error(owner, field, (Labels.isBlank(name) ? "one of its ends names no sensor. "
                    : "the plant has no sensor \"" + name + "\". ") + (known.isEmpty()
                            ? "Add one, and link what it is to measure to it."
                            : Suggestions.hint(Objects.requireNonNullElse(name, ""), known))));
        }
    }
}
