package org.floc.model.validation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.floc.data.Numbers;
import org.floc.model.Actuator;
import org.floc.model.Aeration;
import org.floc.model.BatchReactor;
import org.floc.model.Controller;
import org.floc.model.Element;
import org.floc.model.FlocPackage.Literals;
import org.floc.model.Influent;
import org.floc.model.Link;
import org.floc.model.Phase;
import org.floc.model.PhaseKind;
import org.floc.model.Plant;
import org.floc.model.Reactor;
import org.floc.model.edit.Entries;
import org.floc.model.edit.Plants;
import org.floc.model.flow.Phases;
import org.floc.model.flow.Signals;
import org.floc.model.meta.Attribute;
import org.floc.model.meta.Labels;
import org.floc.model.meta.Range;

/** Warns of numbers that are in their range, but look as if they were meant in another unit. */
public final class SlipCheck {
    /** Aerated tanks have a kLa of 50 to 400 /d, which is 2 to 17 /h. */
    private static final Slip HOURLY_KLA = Slip.below(20, "1/h");
    private static final Slip SHARE = new Slip(new Range(0, false, 1, true), "");
    private static final Map<EAttribute, Slip> SLIPS = Map.ofEntries(
            Map.entry(Literals.REACTOR__KLA, HOURLY_KLA),
            Map.entry(Literals.REACTOR__MIXING_POWER, Slip.above(0.5, "W/m3")),
            Map.entry(Literals.INFLUENT__COD, Slip.below(5, "kg/m3")),
            Map.entry(Literals.INFLUENT__TSS, Slip.below(1, "kg/m3")),
            Map.entry(Literals.INFLUENT__TN, Slip.below(0.2, "kg/m3")),
            Map.entry(Literals.INFLUENT__TKN, Slip.below(0.2, "kg/m3")),
            Map.entry(Literals.INFLUENT__TP, Slip.below(0.03, "kg/m3")),
            Map.entry(Literals.BATCH_REACTOR__INITIAL_LEVEL, SHARE),
            Map.entry(Literals.BATCH_REACTOR__THICKEST_SLUDGE, Slip.below(100, "kg/m3")),
            Map.entry(Literals.PHASE__LEVEL, SHARE),
            Map.entry(Literals.PHASE__STORE_LEVEL, SHARE),
            Map.entry(Literals.SEPARATOR__CAPTURE, SHARE),
            Map.entry(Literals.SETTLER__PRACTICAL_VELOCITY, Slip.below(25, "m/h")),
            Map.entry(Literals.SETTLER__VESILIND_VELOCITY, Slip.below(25, "m/h")),
            Map.entry(Literals.SETTLER__HINDERED, Slip.above(0.05, "m3/kg")),
            Map.entry(Literals.SETTLER__FLOCCULANT, Slip.above(0.5, "m3/kg")),
            Map.entry(Literals.SETTLER__THRESHOLD, Slip.below(30, "kg/m3")),
            Map.entry(Literals.PUMP__SPECIFIC_ENERGY, Slip.above(2, "Wh/m3")),
            Map.entry(Literals.BLOWER__EFFICIENCY, SHARE),
            Map.entry(Literals.HEADER__PRESSURE, Slip.below(3, "bar")),
            Map.entry(Literals.LIBRARY_JOB__SHARE, SHARE));
    /** Where a kWh costs less than one unit of money. */
    private static final Set<String> DEAR_MONEY = Set.of("EUR", "USD", "GBP", "CHF");
    /** The settings in which the shipped control laws hold what they may give. */
    private static final List<String> OUTPUTS = List.of("maximum", "on", "below", "above");

    private final Plant plant;
    private final Signals signals;
    private final List<Problem> problems;

    SlipCheck(Plant plant, Signals signals, List<Problem> problems) {
        this.plant = plant;
        this.signals = signals;
        this.problems = problems;
    }

    /** The slip that an attribute invites in any plant. */
    public static Optional<Slip> of(EAttribute attribute) {
        return Optional.ofNullable(SLIPS.get(attribute));
    }

    void check() {
        plant.eAllContents().forEachRemaining(part -> {
            for (Attribute attribute : Attribute.of(part.eClass())) {
                if (part.eGet(attribute.feature()) instanceof Double value && attribute.range().contains(value)
                        && attribute.ignoredBecause(part).isEmpty()) {
                    of(attribute.feature()).or(() -> inContext(part, attribute.name()))
                            .flatMap(slip -> slip.doubt(attribute.name(), value, attribute.unit()))
                            .ifPresent(text -> problems.add(Problem.warning(part, attribute.name(), text)));
                }
            }
            if (part instanceof Controller controller && controller.isEnabled()) {
                checkOutputs(controller);
            }
        });
    }

    /** No batch takes three days to pump, no plant holds its water for ten, and no phase lasts over one. */
    private Optional<Slip> inContext(EObject part, String name) {
        return Optional.ofNullable(switch (part) {
            case BatchReactor reactor when "fillFlow".equals(name) || "decantFlow".equals(name) ->
                    Slip.below(reactor.getVolume() / 3, "m3/h");
            case Influent influent when "flow".equals(name) && Labels.isBlank(influent.getSeries())
                    && Plants.all(plant, Influent.class).size() == 1 -> Slip.below(
                    Plants.all(plant, Reactor.class).stream().mapToDouble(Reactor::getVolume).sum() / 10, "m3/h");
            case Phase phase when "duration".equals(name) && phase.getKind() != PhaseKind.IDLE
                    && !Phases.fills(phase.getKind()) -> Slip.above(24, "min");
            default -> "price".equals(name) && DEAR_MONEY.contains(String.valueOf(plant.getTariff().getCurrency()))
                    ? Slip.above(5, "money/MWh") : null;
        });
    }

    /** What a controller and its actuators allow is in the unit of what they move, and takes no unit of its own. */
    private void checkOutputs(Controller controller) {
        for (Link link : signals.moves(controller)) {
            if (link.getTarget() instanceof Reactor reactor && reactor.getAeration() == Aeration.KLA
                    && "control".equals(link.getTargetPort())) {
                Entries.texts(controller.getSettings()).entrySet().stream()
                        .filter(entry -> OUTPUTS.contains(entry.getKey()))
                        .filter(entry -> entry.getValue().matches("\\d+([.,]\\d+)?"))
                        .map(entry -> Map.entry(entry.getKey(), Double.valueOf(entry.getValue().replace(',', '.'))))
                        .max(Map.Entry.comparingByValue())
                        .ifPresent(most -> doubtKla(controller, most.getKey(), most.getValue()));
                if (link.getSource() instanceof Actuator actuator && actuator.getMaximum() != null) {
                    doubtKla(actuator, "maximum", actuator.getMaximum());
                }
            }
        }
    }

    private void doubtKla(Element owner, String name, double most) {
        if (HOURLY_KLA.suspect().contains(most)) {
            problems.add(Problem.warning(owner, name, name + " is a kLa of " + Numbers.format(most)
                    + " 1/d, which is implausibly low. If it is in 1/h, write " + Numbers.format(24 * most) + "."));
        }
    }
}
