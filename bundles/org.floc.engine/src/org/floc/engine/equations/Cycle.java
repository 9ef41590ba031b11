package org.floc.engine.equations;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.floc.data.InputException;
import org.floc.data.Suggestions;
import org.floc.model.BatchReactor;
import org.floc.model.EndKind;
import org.floc.model.Intake;
import org.floc.model.Phase;
import org.floc.model.PhaseKind;
import org.floc.model.flow.PhaseActivity;
import org.floc.model.flow.Phases;
import org.floc.model.meta.Labels;
import org.floc.model.validation.Problem;

/**
 * The phases of a batch reactor, as a run needs them. Times are in days and levels in per cent.
 *
 * @param level the index of the reactor's level among the states
 * @param switches the first of the slots that a phase writes its {@link Switch}es to
 * @param stores the stores that it fills from, by name, with the index of their level among the states
 * @param lowest the level at which any draw stops
 * @param queried the names of the phases whose levels have been warned of before the run
 */
public record Cycle(String reactor, double startDelay, int level, int switches, List<Step> steps,
        Map<String, Integer> stores, double lowest, Set<String> queried, CycleControl control) {
    /** What a phase sets in the equations of its reactor. All are zero while it waits for its first cycle. */
    enum Switch {
        PHASE, FILL_FLOW, DECANT_FLOW, WASTE_FLOW, DECANTED_SOLIDS,
        REACTING, STIRRED, SETTLING, AERATING, OWN_SET_POINT, SET_POINT, CARBON_DOSE, METAL_DOSE,
        /** A controller sets it to 1 to end an aerated phase. */
        END,
        LIQUOR_FLOW,
        /** It is 1 while the water on top has settled. */
        CLEAR
    }

    /** The fill flow of a reactor that takes what arrives only says whether its inlet is open. */
    public static final double OPEN = 1;
    /** By port, the switch of its flow. */
    static final Map<String, Switch> FLOWS = Map.of("in", Switch.FILL_FLOW, "decant", Switch.DECANT_FLOW,
            "waste", Switch.WASTE_FLOW, "liquor", Switch.LIQUOR_FLOW);

    /**
     * One phase.
     *
     * @param duration infinite if it has none
     * @param rise how fast the flow of its kind changes the level when it is not throttled
     * @param switches those that are missing at the end are 0
     */
    public record Step(String name, PhaseKind kind, double duration, OptionalDouble level, OptionalDouble share,
            OptionalDouble sludgeAge, OptionalDouble storeLevel, double rise, double[] switches,
            List<EndCondition> ends) {
        public Step {
            switches = Arrays.copyOf(switches, Switch.values().length);
        }

        public boolean fills() {
            return Phases.fills(kind) || switches[Switch.FILL_FLOW.ordinal()] > 0;
        }

        public boolean wastes() {
            return kind == PhaseKind.WASTE || switches[Switch.WASTE_FLOW.ordinal()] > 0;
        }

        public boolean draws() {
            return switches[Switch.DECANT_FLOW.ordinal()] + switches[Switch.WASTE_FLOW.ordinal()]
                    + switches[Switch.LIQUOR_FLOW.ordinal()] > 0;
        }

        /** Whether it waits for its turn at a store or a distributor. */
        public boolean waits() {
            return storeLevel.isPresent() || has(EndKind.TURN);
        }

        public boolean has(EndKind end) {
            return !ends.isEmpty() && ends.stream().anyMatch(each -> each.kind() == end);
        }

        /** By port, those that are not 0. */
        public Map<String, Double> flows() {
            return FLOWS.keySet().stream().filter(port -> switches[FLOWS.get(port).ordinal()] > 0)
                    .collect(Collectors.toMap(port -> port, port -> switches[FLOWS.get(port).ordinal()]));
        }

        /** Some flows by port, with 0 for all of its own. */
        public Map<String, Double> stopped(Map<String, Double> others) {
            Map<String, Double> none = new HashMap<>(others);
            flows().keySet().forEach(port -> none.put(port, 0.0));
            return none;
        }

        /** With other numbers for some of its {@link #flows}. */
        public Step with(Map<String, Double> others) {
            double[] changed = switches.clone();
            others.forEach((port, flow) -> changed[FLOWS.get(port).ordinal()] = flow);
            int own = ownFlow(kind).ordinal();
            return new Step(name, kind, duration, level, share, sludgeAge, storeLevel,
                    rise == 0 ? 0 : rise * changed[own] / switches[own], changed, ends);
        }
    }

    static Cycle of(BatchReactor reactor, int level, int switches, Map<String, Integer> stores, CycleControl control,
            List<Problem> problems) {
        return new Cycle(reactor.getName(), reactor.getStartDelay() / 24, level, switches, steps(reactor), stores,
                Phases.lowestLevel(reactor), reactor.getPhases().stream().filter(phase -> problems.stream()
                        .anyMatch(problem -> problem.subject() == phase && "level".equals(problem.field())))
                        .map(Labels::name).collect(Collectors.toSet()), control);
    }

    public static List<Step> steps(BatchReactor reactor) {
        return steps(reactor, false);
    }

    static List<Step> steps(BatchReactor reactor, boolean storm) {
        return IntStream.range(0, reactor.getPhases().size()).mapToObj(index -> step(reactor, index, storm)).toList();
    }

    /**
     * The place of the first phase of a name, from a place on and round the cycle.
     *
     * @throws InputException if there is none, or it has not these flows, which are by port
     */
    public int placeOf(String phase, int from, Map<String, Double> flows) {
        int place = IntStream.range(0, steps.size()).map(i -> (Math.max(0, from) + i) % steps.size())
                .filter(i -> steps.get(i).name.equals(phase)).findFirst()
                .orElseThrow(() -> new InputException(reactor + " has no phase \"" + phase + "\". "
                        + Suggestions.hint(phase, steps.stream().map(Step::name).toList())));
        flows.forEach((port, flow) -> {
            if (!steps.get(place).flows().containsKey(port) || !(flow >= 0) || flow.isInfinite()
                    || "in".equals(port) && flow > 0 && !control.drawsFeed()) {
                throw new InputException(reactor + ": phase \"" + phase + "\" cannot have a flow of " + flow + " at \""
                        + port + "\". Give it flows of 0 or more, at the ports at which it is drawn with one.");
            }
        });
        return place;
    }

    /** That of the first phase that fills. */
    public Optional<Double> feedFlow() {
        return steps.stream().map(step -> step.flows().get("in")).filter(Objects::nonNull).findFirst();
    }

    public int fillSlot() {
        return switches + Switch.FILL_FLOW.ordinal();
    }

    public int airSlot() {
        return switches + Switch.AERATING.ordinal();
    }

    public int stirredSlot() {
        return switches + Switch.STIRRED.ordinal();
    }

    public int wasteSlot() {
        return switches + Switch.WASTE_FLOW.ordinal();
    }

    public int endSlot() {
        return switches + Switch.END.ordinal();
    }

    /** The switches of a reactor that stands idle after a phase: it goes on reacting and settling, and no more. */
    public static double[] restingAfter(Step step) {
        return Arrays.stream(Switch.values()).mapToDouble(each -> each == Switch.REACTING || each == Switch.SETTLING
                || each == Switch.CLEAR ? step.switches()[each.ordinal()] : 0).toArray();
    }

    private static Switch ownFlow(PhaseKind kind) {
        return kind == PhaseKind.DECANT ? Switch.DECANT_FLOW
                : kind == PhaseKind.WASTE ? Switch.WASTE_FLOW : Switch.FILL_FLOW;
    }

    private static Step step(BatchReactor reactor, int index, boolean storm) {
        Phase phase = reactor.getPhases().get(index);
        PhaseKind kind = phase.getKind();
        PhaseActivity does = PhaseActivity.of(phase);
        boolean moves = Phases.movesWater(kind);
        boolean settled = Phases.isSettled(reactor.getPhases(), index);
        boolean arriving = reactor.getIntake() == Intake.ARRIVING;
        double flow = arriving && Phases.fills(kind) ? OPEN
                : storm && moves && phase.getStormFlow() != null ? phase.getStormFlow() : Phases.flow(phase);
        double[] switches = Arrays.stream(Switch.values()).mapToDouble(each -> switch (each) {
            case PHASE -> index + 1;
            case END -> 0;
            case FILL_FLOW -> flag(does.fills()) * (arriving ? OPEN : reactor.getFillFlow());
            case DECANT_FLOW -> flag(does.decants()) * reactor.getDecantFlow();
            case WASTE_FLOW -> flag(does.wastes()) * reactor.getWasteFlow();
            case LIQUOR_FLOW -> flag(does.drawsLiquor()) * reactor.getLiquorFlow();
            case DECANTED_SOLIDS -> !does.decants() || settled ? reactor.getCarryOver() / 100 : 1;
            case CLEAR -> flag(settled);
            case REACTING -> flag(phase.isReactions());
            case STIRRED -> flag(does.stirs());
            case SETTLING -> flag(Phases.settles(reactor.getPhases(), index));
            case CARBON_DOSE -> Phases.stirs(kind) ? phase.getCarbonDose() : 0;
            case METAL_DOSE -> Phases.stirs(kind) ? phase.getMetalDose() : 0;
            case AERATING -> flag(does.aerates());
            case OWN_SET_POINT -> flag(phase.getOxygenSetPoint() != null);
            case SET_POINT -> optional(phase.getOxygenSetPoint()).orElse(0);
        }).toArray();
        if (moves) {
            switches[ownFlow(kind).ordinal()] = flow;
        }
        Double hours = storm && phase.getStormDuration() != null ? phase.getStormDuration() : phase.getDuration();
        Double level = storm && phase.getStormLevel() != null ? phase.getStormLevel() : phase.getLevel();
        return new Step(Labels.name(phase), kind, optional(hours).orElse(Double.POSITIVE_INFINITY) / 24,
                optional(level), optional(Phases.draws(kind) ? phase.getShare() : null),
                optional(kind == PhaseKind.WASTE ? phase.getSludgeAge() : null),
                optional(kind == PhaseKind.IDLE ? phase.getStoreLevel() : null),
                (Phases.fills(kind) ? 100 : -100) * flow / reactor.getVolume(), switches,
                phase.getEnds().stream().map(EndCondition::of).toList());
    }

    private static double flag(boolean on) {
        return on ? 1 : 0;
    }

    private static OptionalDouble optional(Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
