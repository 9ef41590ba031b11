package org.floc.engine.equations;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

import org.floc.model.BatchReactor;

/**
 * What governs a cycle beside its phases. Times are in days.
 *
 * @param period infinite unless a clock starts its cycles
 * @param sensors those that it reads, by name, with their places among the signals
 * @param sources the names of the stores and the distributors at which it takes turns
 * @param rise the place among the signals of how fast its level moves; -1 if the flow of each phase tells that
 * @param drawsFeed whether its phases decide the flow at its inlet
 * @param beyondPresets what keeps it from being given another cycle, if anything does
 */
public record CycleControl(double period, Optional<Storm> storm, Map<String, Integer> sensors, Set<String> sources,
        int rise, boolean drawsFeed, Optional<String> beyondPresets) {
    /**
     * The storm cycle.
     *
     * @param steps one for each of the usual ones
     * @param pace how many times as fast the clock of the cycle runs
     * @param slot the parameter that is 1 while it is in force
     */
    public record Storm(List<Cycle.Step> steps, double pace, String sensor, double above, double below, double hold,
            int slot) {
        static Storm of(BatchReactor reactor, int slot) {
            boolean paced = reactor.getCycleTime() != null && reactor.getStormCycleTime() != null;
            return new Storm(Cycle.steps(reactor, true),
                    paced ? reactor.getCycleTime() / reactor.getStormCycleTime() : 1, reactor.getStormSensor(),
                    reactor.getStormAbove(),
                    Objects.requireNonNullElse(reactor.getStormBelow(), reactor.getStormAbove()),
                    reactor.getStormHold() / 24, slot);
        }
    }

    /** Whether its level moves by the one flow of each phase, and by no other. */
    public boolean isPlain() {
        return rise < 0;
    }
}
