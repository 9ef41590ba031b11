package org.floc.model.flow;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

import org.floc.data.InputException;
import org.floc.model.BatchReactor;
import org.floc.model.EndKind;
import org.floc.model.EndOfPhase;
import org.floc.model.Intake;
import org.floc.model.Phase;
import org.floc.model.meta.Labels;

/** What the cycle of a batch reactor is like as a whole. */
public record CycleTraits(BatchReactor reactor) {
    /** Whether any of its phases does something. */
    public boolean ever(Predicate<PhaseActivity> does) {
        return reactor.getPhases().stream().map(PhaseActivity::of).anyMatch(does);
    }

    public boolean hasStormCycle() {
        return !Labels.isBlank(reactor.getStormSensor());
    }

    /** Whether water can come in with nothing to stop it at the brim. */
    public boolean canSpill(Wiring wiring) {
        return reactor.getIntake() == Intake.ARRIVING || !wiring.at(reactor, "side").isEmpty()
                || reactor.getPhases().stream().anyMatch(phase -> PhaseActivity.of(phase).fills()
                        && (!Phases.fills(phase.getKind()) || PhaseActivity.of(phase).draws()));
    }

    /** Whether it has presets only and no side inlet, so that its level moves by the one flow of each phase. */
    public boolean isPlain(Wiring wiring) {
        return beyondPresets().isEmpty() && wiring.at(reactor, "side").isEmpty();
    }

    /** The first thing about it that the eight kinds of phase cannot say, as a clause; empty if there is none. */
    public Optional<String> beyondPresets() {
        if (reactor.getIntake() == Intake.ARRIVING) {
            return Optional.of("it takes whatever arrives");
        }
        if (reactor.getCycleTime() != null || hasStormCycle()) {
            return Optional.of(hasStormCycle() ? "it has a storm cycle" : "it has a cycleTime");
        }
        return reactor.getPhases().stream()
                .filter(phase -> !phase.getEnds().isEmpty()
                        || !PhaseActivity.of(phase).equals(PhaseActivity.of(phase.getKind())))
                .findFirst().map(phase -> "phase \"" + Labels.name(phase) + "\" "
                        + (phase.getEnds().isEmpty() ? "does more than its kind says" : "has further ends"));
    }

    /**
     * For what reckons with a reactor that fills, reacts and draws in turn.
     *
     * @param user names that, as the subject of a sentence
     * @throws InputException if the cycle is {@link #beyondPresets}
     */
    public void requirePresets(String user) {
        beyondPresets().ifPresent(reason -> {
            throw new InputException(Labels.place(reactor) + ": " + user + " needs a cycle of the eight plain kinds of "
                    + "phase, but " + reason + ". Simulate this cycle with dynamic or periodic, and vary it with a "
                    + "sweep.");
        });
    }

    /** The names of the sensors that its cycle reads. */
    public List<String> sensors() {
        return Stream.concat(Stream.of(reactor.getStormSensor()), ends().filter(end -> readsSensor(end.getKind()))
                .map(EndOfPhase::getSensor)).filter(name -> !Labels.isBlank(name)).distinct().toList();
    }

    /** Has its cycle go on reading sensors that get other names, which are given by their former ones. */
    public void followSensors(Map<String, String> renamed) {
        if (hasStormCycle() && renamed.containsKey(reactor.getStormSensor())) {
            reactor.setStormSensor(renamed.get(reactor.getStormSensor()));
        }
        ends().filter(end -> end.getSensor() != null && renamed.containsKey(end.getSensor()))
                .forEach(end -> end.setSensor(renamed.get(end.getSensor())));
    }

    public Stream<EndOfPhase> ends() {
        return reactor.getPhases().stream().map(Phase::getEnds).flatMap(List::stream);
    }

    public static boolean readsSensor(EndKind kind) {
        return kind == EndKind.VALUE_ABOVE || kind == EndKind.VALUE_BELOW || kind == EndKind.SLOPE_ABOVE
                || kind == EndKind.SLOPE_BELOW;
    }
}
