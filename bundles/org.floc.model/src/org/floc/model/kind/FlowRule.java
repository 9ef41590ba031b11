package org.floc.model.kind;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What an element says of the flows through its ports. The flows in all pipes follow from the rules of all elements.
 *
 * @param passesOn whether as much leaves it as enters it and is added, at every moment
 * @param holdsWater whether what leaves it is what it holds, so that a loop of pipes may run through it
 * @param decided the flows that its equations decide, by the name that they are asked for under
 * @param shares for some outlets, their flow as a share of all that enters
 */
public record FlowRule(boolean passesOn, boolean holdsWater, Map<String, Decision> decided,
        Map<String, Double> shares) {
    /** All that enters leaves. With one outlet, that decides its flow. */
    public static final FlowRule PASSES_ON = new FlowRule(true, false, Map.of(), Map.of());
    /** What enters and what leaves are not tied, as in a source, a sink or a vessel whose level varies. */
    public static final FlowRule UNTIED = new FlowRule(false, false, Map.of(), Map.of());

    /** How a flow is decided. */
    public enum Decision {
        /** The flow through a port is just what the equations say. It may depend on what enters. */
        EXACT,
        /** The flow through a port is asked for, and is less while too little water is there. */
        DRAWN,
        /** Water comes from outside the plant and through no port, and leaves with the rest. */
        ADDED,
        /** The flow in each pipe of a port is just what the equations say. Only a distributor's can. */
        DEALT
    }

    public FlowRule {
        decided = Collections.unmodifiableMap(new LinkedHashMap<>(decided));
        shares = Collections.unmodifiableMap(new LinkedHashMap<>(shares));
    }

    public FlowRule holdingWater() {
        return new FlowRule(passesOn, true, decided, shares);
    }

    /** The same rule, with the flow through a port {@link Decision#EXACT decided}. */
    public FlowRule deciding(String port) {
        return with(port, Decision.EXACT);
    }

    /** The same rule, with the flow through a port {@link Decision#DRAWN drawn}. */
    public FlowRule drawing(String port) {
        return with(port, Decision.DRAWN);
    }

    /** The same rule, with the flows through a port {@link Decision#DEALT dealt out}. */
    public FlowRule dealing(String port) {
        return with(port, Decision.DEALT);
    }

    /** The same rule, with a flow {@link Decision#ADDED added}. Its name is not that of a port. */
    public FlowRule adding(String name) {
        return with(name, Decision.ADDED);
    }

    /** The same rule, with the flow through an outlet as a share of all that enters, where 1 is the whole. */
    public FlowRule sharing(String port, double share) {
        Map<String, Double> more = new LinkedHashMap<>(shares);
        more.put(port, share);
        return new FlowRule(passesOn, holdsWater, decided, more);
    }

    /** The same with a share in per cent, or this rule itself if that is left empty. */
    public FlowRule sharingIfGiven(String port, Double perCent) {
        return perCent == null ? this : sharing(port, perCent / 100);
    }

    private FlowRule with(String name, Decision decision) {
        Map<String, Decision> more = new LinkedHashMap<>(decided);
        more.put(name, decision);
        return new FlowRule(passesOn, holdsWater, more, shares);
    }
}
