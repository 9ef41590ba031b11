package org.floc.engine.equations;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.floc.model.BatchReactor;
import org.floc.model.Phase;
import org.floc.model.PhaseKind;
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
        Map<String, Integer> stores, double lowest, Set<String> queried) {
    /** What a phase sets in the equations of its reactor. All are zero while it waits for its first cycle. */
    enum Switch {
        PHASE, FILL_FLOW, DECANT_FLOW, WASTE_FLOW, DECANTED_SOLIDS,
        REACTING, STIRRED, SETTLING, AERATING, OWN_SET_POINT, SET_POINT, CARBON_DOSE, METAL_DOSE,
        /** A controller sets it to 1 to end an aerated phase. */
        END
    }

    /**
     * One phase.
     *
     * @param duration infinite if it has none
     * @param rise how fast the level changes when the flow is not throttled
     */
    public record Step(String name, PhaseKind kind, double duration, OptionalDouble level, OptionalDouble share,
            OptionalDouble sludgeAge, OptionalDouble storeLevel, double rise, double[] switches) {
    }

    static Cycle of(BatchReactor reactor, int level, int switches, Map<String, Integer> stores,
            List<Problem> problems) {
        return new Cycle(reactor.getName(), reactor.getStartDelay() / 24, level, switches, steps(reactor), stores,
                Phases.lowestLevel(reactor), reactor.getPhases().stream().filter(phase -> problems.stream()
                        .anyMatch(problem -> problem.subject() == phase && "level".equals(problem.field())))
                        .map(Labels::name).collect(Collectors.toSet()));
    }

    public static List<Step> steps(BatchReactor reactor) {
        return IntStream.range(0, reactor.getPhases().size()).mapToObj(index -> step(reactor, index)).toList();
    }

    public int endSlot() {
        return switches + Switch.END.ordinal();
    }

    /** The switches of a reactor that stands idle after a phase: it goes on reacting and settling, and no more. */
    public static double[] restingAfter(Step step) {
        return Arrays.stream(Switch.values()).mapToDouble(
                each -> each == Switch.REACTING || each == Switch.SETTLING ? step.switches()[each.ordinal()] : 0)
                .toArray();
    }

    private static Step step(BatchReactor reactor, int index) {
        Phase phase = reactor.getPhases().get(index);
        PhaseKind kind = phase.getKind();
        double flow = Phases.flow(phase);
        double[] switches = Arrays.stream(Switch.values()).mapToDouble(each -> switch (each) {
            case PHASE -> index + 1;
            case END -> 0;
            case FILL_FLOW -> Phases.fills(kind) ? flow : 0;
            case DECANT_FLOW -> kind == PhaseKind.DECANT ? flow : 0;
            case WASTE_FLOW -> kind == PhaseKind.WASTE ? flow : 0;
            case DECANTED_SOLIDS -> kind != PhaseKind.DECANT || Phases.isSettled(reactor.getPhases(), index)
                    ? reactor.getCarryOver() / 100 : 1;
            case REACTING -> flag(phase.isReactions());
            case STIRRED -> flag(Phases.stirs(kind));
            case SETTLING -> flag(Phases.settles(reactor.getPhases(), index));
            case CARBON_DOSE -> Phases.stirs(kind) ? phase.getCarbonDose() : 0;
            case METAL_DOSE -> Phases.stirs(kind) ? phase.getMetalDose() : 0;
            case AERATING -> flag(Phases.aerates(kind));
            case OWN_SET_POINT -> flag(phase.getOxygenSetPoint() != null);
            case SET_POINT -> optional(phase.getOxygenSetPoint()).orElse(0);
        }).toArray();
        return new Step(Labels.name(phase), kind, optional(phase.getDuration()).orElse(Double.POSITIVE_INFINITY) / 24,
                optional(phase.getLevel()), optional(Phases.draws(kind) ? phase.getShare() : null),
                optional(kind == PhaseKind.WASTE ? phase.getSludgeAge() : null),
                optional(kind == PhaseKind.IDLE ? phase.getStoreLevel() : null),
                (Phases.fills(kind) ? 100 : -100) * flow / reactor.getVolume(), switches);
    }

    private static double flag(boolean on) {
        return on ? 1 : 0;
    }

    private static OptionalDouble optional(Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
