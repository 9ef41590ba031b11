package org.floc.model.validation;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.floc.model.BatchReactor;
import org.floc.model.Blower;
import org.floc.model.BlowerMode;
import org.floc.model.ContinuousReactor;
import org.floc.model.Controller;
import org.floc.model.Element;
import org.floc.model.Influent;
import org.floc.model.LibraryJob;
import org.floc.model.Link;
import org.floc.model.Phase;
import org.floc.model.PhaseKind;
import org.floc.model.Plant;
import org.floc.model.Reactor;
import org.floc.model.Settling;
import org.floc.model.Study;
import org.floc.model.Tariff;
import org.floc.model.edit.Entries;
import org.floc.model.edit.Plants;
import org.floc.model.flow.Phases;
import org.floc.model.flow.Signals;
import org.floc.model.meta.Attribute;
import org.floc.model.meta.Dependencies;
import org.floc.model.meta.Input;
import org.floc.model.meta.Labels;
import org.floc.model.meta.NoEffect;

/**
 * Whether the rest of a plant lets an attribute, a part or a link act. The metamodel names the needs of attributes and
 * parts. It makes do with a plant that has errors.
 *
 * @param readsSetPoint whether the law of a controller does
 */
public record Needs(Plant plant, Signals signals, Predicate<Controller> readsSetPoint) {
    /** Why the input has no effect; empty if it can have one. */
    public Optional<NoEffect> unmet(Input input) {
        EObject subject = input.subject();
        if (input.isWhole()) {
            return switch (subject) {
                case Link link -> unused(link);
                case LibraryJob job -> unless(Plants.all(plant, BatchReactor.class).stream()
                        .anyMatch(reactor -> mayRun(reactor, job)), "no reactor has its volume, and each has other "
                        + "jobs", "give it the volume of a reactor");
                default -> Optional.empty();
            };
        }
        return Dependencies.switchedOff(subject, input.feature()).or(() -> Dependencies.needs(input.feature()).stream()
                .flatMap(need -> unmet(need, subject).stream()).findFirst());
    }

    private Optional<NoEffect> unmet(String need, EObject owner) {
        return switch (need) {
            case "dataFile" -> unless(hasFile(owner), "the influent has no data file", "give it one");
            case "noDataFile" -> unless(!hasFile(owner), "the influent has a data file", "clear series");
            case "measurements" -> unless(!Labels.isBlank(Entries.texts(((Study) owner).getSettings()).get(need)),
                    "the study has no measurements", "name their file");
            case "air" -> unless(!(owner instanceof BatchReactor) || phases(owner, Phases::aerates).findAny()
                    .isPresent(), "no phase aerates", "add an aerated phase");
            case "heldOxygen" -> unheld((Reactor) (owner instanceof Phase ? owner.eContainer() : owner));
            case "phaseWithoutSetPoint" -> unless(!(owner instanceof BatchReactor)
                    || phases(owner, Phases::aerates).anyMatch(phase -> phase.getOxygenSetPoint() == null),
                    "each aerated phase has a set point of its own", "clear that of a phase");
            case "fill" -> unpumped(owner, Phases::fills, "fill").filter(reason -> plant.getJobs().isEmpty());
            case "decant" -> unpumped(owner, PhaseKind.DECANT::equals, need);
            case "waste" -> unpumped(owner, PhaseKind.WASTE::equals, need);
            case "clearDecant" -> unless(decantsClear((BatchReactor) owner), "no phase decants after settling",
                    "add such phases");
            case "noMap" -> unless(((Blower) owner).getMap().isEmpty(), "its map takes its place", "remove the map");
            case "header" -> unless(signals.header((Element) owner).isPresent(),
                    "only a diffuser on a header has a valve", "put a header before it");
            case "pauses" -> unpaused((Blower) owner);
            case "varyingLevel" -> unless(signals.aerated((Element) owner).stream()
                    .noneMatch(ContinuousReactor.class::isInstance), "its tank is always full", "");
            case "setPointRead" -> unless(readsSetPoint.test((Controller) owner),
                    "the law " + ((Controller) owner).getType() + " reads no set point", "choose another law");
            case "gradualMove" -> unless(signals.wiring().at((Element) owner, "out").stream()
                    .noneMatch(link -> Signals.END.equals(link.getTargetPort())), "a phase ends at once", "");
            case "hourWithoutPeriod" -> unless(!TariffCheck.coversTheDay(((Tariff) owner).getPeriods()),
                    "the periods cover the whole day", "shorten a period");
            default -> throw new IllegalArgumentException("There is no need called " + need);
        };
    }

    private static boolean hasFile(EObject influent) {
        return !Labels.isBlank(((Influent) influent).getSeries());
    }

    private static Stream<Phase> phases(EObject reactor, Predicate<PhaseKind> kinds) {
        return ((BatchReactor) reactor).getPhases().stream().filter(phase -> kinds.test(phase.getKind()));
    }

    private static Optional<NoEffect> unpumped(EObject reactor, Predicate<PhaseKind> kinds, String word) {
        return unless(phases(reactor, kinds).findAny().isPresent(), "the cycle has no " + word + " phase", "add one")
                .or(() -> unless(phases(reactor, kinds).anyMatch(phase -> phase.getFlow() == null),
                        "each " + word + " phase has a flow of its own", "clear that of a phase"));
    }

    private static boolean decantsClear(BatchReactor reactor) {
        List<Phase> cycle = reactor.getPhases();
        return reactor.getSettling() == Settling.LAYERED || phases(reactor, PhaseKind.DECANT::equals)
                .anyMatch(phase -> Phases.isSettled(cycle, cycle.indexOf(phase)));
    }

    private Optional<NoEffect> unpaused(Blower blower) {
        return unless(signals.header(blower).isEmpty(), "a blower on a header draws nothing while it stands", "")
                .or(() -> unless(blower.getMode() == BlowerMode.MODULATING || signals.command(blower).isPresent()
                        || blower.getAirFlow() < blower.getLeastFlow() || blower.getSurgeSlope() != null
                        || blower.getOverheatSlope() != null || blower.getSecondOverheatSlope() != null,
                        "it gives a fixed flow above its least, and so never cycles", "let it modulate"));
    }

    private Optional<NoEffect> unheld(Reactor reactor) {
        return switch (reactor.getAeration()) {
            case KLA -> unless(false, "the reactor's aeration is kla", "set aeration to ideal or equipment");
            case IDEAL -> Optional.empty();
            case EQUIPMENT -> unless(isModulated(reactor) || Plants.all(plant, Controller.class).stream()
                    .filter(each -> each.isEnabled() && signals.followed(each).equals(Optional.of(reactor)))
                    .anyMatch(readsSetPoint), "no blower, valve or controller follows the set point of "
                    + Labels.place(reactor), "let a blower modulate or a controller without a setPoint move its air");
        };
    }

    /** Whether a modulating blower, or the valve of a header, serves it with no controller moving them. */
    private boolean isModulated(Reactor reactor) {
        return signals.wiring().at(reactor, "air").stream()
                .flatMap(link -> signals.wiring().at(link.getSource(), "in").stream())
                .anyMatch(line -> line.getSource() instanceof Blower blower
                        ? blower.getMode() == BlowerMode.MODULATING && signals.command(blower).isEmpty()
                        : signals.command(line.getTarget()).isEmpty());
    }

    private Optional<NoEffect> unused(Link link) {
        if (link.getSource() instanceof BatchReactor reactor && "waste".equals(link.getSourcePort())) {
            return unless(phases(reactor, PhaseKind.WASTE::equals).findAny().isPresent(),
                    "the cycle of " + Labels.place(reactor) + " has no waste phase", "add one");
        }
        Element target = link.getTarget();
        if (target == null || !signals.wiring().at(target, String.valueOf(link.getTargetPort())).contains(link)
                || signals.behind(link).isEmpty()) {
            return Optional.empty();
        }
        if (Signals.END.equals(link.getTargetPort())) {
            return unless(phases(target, PhaseKind.AERATE::equals).findAny().isPresent(),
                    "a controller ends only phases of kind aerate, and " + Labels.place(target) + " has none",
                    "add one");
        }
        return !Signals.CONTROL.equals(link.getTargetPort()) ? Optional.empty() : unmoved(target);
    }

    private Optional<NoEffect> unmoved(Element target) {
        if (target instanceof Controller slave && !slave.isEnabled()) {
            return unless(false, Labels.place(slave) + " is switched off", "switch it on");
        }
        Attribute moved = Signals.movable(target);
        return unmet(Input.of(target, moved.feature())).map(
                reason -> new NoEffect("it moves " + moved.name() + ", but " + reason.because(), reason.remedy()));
    }

    /** A reactor takes jobs for another size only if none is for every size or nearer to its own. */
    private boolean mayRun(BatchReactor reactor, LibraryJob job) {
        ToDoubleFunction<LibraryJob> misfit =
                each -> each.getVolume() == null ? 0 : Math.abs(each.getVolume() - reactor.getVolume());
        ToIntFunction<LibraryJob> aerations = each -> String.valueOf(each.getAeration()).split(";").length;
        return plant.getJobs().stream().filter(other -> other.isBaseline() == job.isBaseline()
                && aerations.applyAsInt(other) == aerations.applyAsInt(job))
                .noneMatch(other -> misfit.applyAsDouble(other) < misfit.applyAsDouble(job));
    }

    private static Optional<NoEffect> unless(boolean met, String because, String remedy) {
        return met ? Optional.empty() : Optional.of(new NoEffect(because, remedy));
    }
}
