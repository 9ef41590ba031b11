package org.floc.engine.kinds.reactor;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.floc.engine.InitialContents;
import org.floc.engine.equations.CoreUnits;
import org.floc.engine.unit.Unit;
import org.floc.engine.unit.UnitContext;
import org.floc.engine.unit.UnitKind;
import org.floc.model.Aeration;
import org.floc.model.BatchReactor;
import org.floc.model.Distributor;
import org.floc.model.Element;
import org.floc.model.FlocPackage;
import org.floc.model.Intake;
import org.floc.model.Link;
import org.floc.model.Phase;
import org.floc.model.PhaseKind;
import org.floc.model.Reactor;
import org.floc.model.flow.CycleTraits;
import org.floc.model.flow.PhaseActivity;
import org.floc.model.flow.Phases;
import org.floc.model.flow.Signals;
import org.floc.model.flow.Wiring;
import org.floc.model.kind.FlowRule;
import org.floc.model.meta.NoEffect;
import org.floc.model.meta.Port;
import org.floc.model.symbol.Look;
import org.floc.model.symbol.Symbol;
import org.floc.model.validation.Needs;
import org.floc.model.validation.Problem;
import org.floc.model.validation.Slip;

/** A sequencing batch reactor. */
public final class BatchReactorKind implements UnitKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.BATCH_REACTOR;
    }

    @Override
    public FlowRule flows(Element element) {
        FlowRule vessel = FlowRule.UNTIED.holdingWater();
        return (((BatchReactor) element).getIntake() == Intake.DRAWN ? vessel.drawing("in") : vessel)
                .deciding("decant").deciding("waste").deciding("liquor").deciding("overflow");
    }

    @Override
    public Unit create(UnitContext context) {
        return CoreUnits.reactor(context);
    }

    @Override
    public ModelUse modelUse() {
        return ModelUse.OWN;
    }

    @Override
    public String group() {
        return TANKS;
    }

    @Override
    public String stem() {
        return "sbr";
    }

    @Override
    public Look look(Element element, Wiring wiring) {
        BatchReactor reactor = (BatchReactor) element;
        return ReactorRules.look(reactor, wiring).filled(0.85)
                .cycling(reactor.getPhases().stream().map(Phase::getKind).toList());
    }

    @Override
    public Map<String, String> furtherContents(Element element) {
        return Map.of(InitialContents.SOLIDS, "g/m3");
    }

    @Override
    public void prepare(Element element) {
        BatchReactor reactor = (BatchReactor) element;
        reactor.setAeration(Aeration.IDEAL);
        reactor.setInitialLevel(70);
        // This leaves about 10 g/m³ in the effluent, where none at all would leave a limit unjudged.
        reactor.setCarryOver(0.3);
        Stream.of(PhaseKind.FILL, PhaseKind.MIX, PhaseKind.AERATE, PhaseKind.WASTE, PhaseKind.SETTLE, PhaseKind.DECANT)
                .map(Phases::usual).forEach(reactor.getPhases()::add);
    }

    @Override
    public void adapt(Element element, Link link, Wiring wiring) {
        ReactorRules.adapt((Reactor) element, link, wiring);
        if (link.getTarget() == element && "in".equals(link.getTargetPort())
                && link.getSource() instanceof Distributor) {
            ((BatchReactor) element).setIntake(Intake.ARRIVING);
        }
    }

    @Override
    public boolean holdsSolidsBack(Element element) {
        List<Phase> cycle = ((BatchReactor) element).getPhases();
        return draws((BatchReactor) element, PhaseKind.DECANT) && IntStream.range(0, cycle.size())
                .allMatch(i -> Phases.isSettled(cycle, i) || !PhaseActivity.of(cycle.get(i)).decants());
    }

    @Override
    public boolean carriesSludge(Element element, Port outlet, Wiring wiring) {
        return switch (outlet.name()) {
            case "waste" -> draws((BatchReactor) element, PhaseKind.WASTE);
            case "liquor" -> new CycleTraits((BatchReactor) element).ever(PhaseActivity::drawsLiquor);
            case "overflow" -> false;
            default -> !holdsSolidsBack(element);
        };
    }

    private static boolean draws(BatchReactor reactor, PhaseKind kind) {
        return reactor.getPhases().stream().filter(phase -> !Double.valueOf(0).equals(phase.getDuration()))
                .anyMatch(phase -> phase.getKind() != kind
                        ? kind == PhaseKind.WASTE ? phase.isWaste() : phase.isDecant()
                        : Phases.flow(phase) > 0 && !Double.valueOf(0).equals(phase.getShare()));
    }

    @Override
    public String howToWasteSludge() {
        return "Give its cycle a waste phase.";
    }

    @Override
    public Optional<String> movable(Element element) {
        return ReactorRules.movable((Reactor) element);
    }

    @Override
    public Optional<Slip> slip(EObject owner, String attribute) {
        // No batch takes three days to pump, and no phase that treats the water lasts over one.
        return switch (attribute) {
            case "initialLevel", "level", "storeLevel", "stormLevel" -> Optional.of(Slip.SHARE);
            case "thickestSludge" -> Optional.of(Slip.below(100, "kg/m3"));
            case "fillFlow", "decantFlow" -> Optional.of(Slip.below(((Reactor) owner).getVolume() / 3, "m3/h"));
            case "cycleTime", "stormCycleTime" -> Optional.of(Slip.above(72, "min"));
            case "duration", "stormDuration" -> Optional.of(((Phase) owner).getKind())
                    .filter(kind -> kind != PhaseKind.IDLE && !Phases.fills(kind)).map(kind -> Slip.above(24, "min"));
            default -> ReactorRules.slip(attribute);
        };
    }

    @Override
    public Optional<NoEffect> unmet(String need, EObject owner, Needs needs) {
        return new CycleNeeds((BatchReactor) (owner instanceof Phase ? owner.eContainer() : owner))
                .unmet(need, owner, needs);
    }

    @Override
    public Optional<NoEffect> unused(Element element, Link link, Signals signals) {
        return new CycleNeeds((BatchReactor) element).unused(link, signals);
    }

    @Override
    public void check(Element element, Wiring wiring, List<Problem> problems) {
        BatchReactor reactor = (BatchReactor) element;
        ReactorRules.checkAir(reactor, wiring, problems);
        new CycleCheck(reactor, wiring, problems).check();
        new ClockCheck(reactor, wiring, problems).check();
        if (problems.stream().noneMatch(each -> each.isError() && each.element().equals(Optional.of(reactor)))) {
            new IdlePhaseCheck(reactor, new Signals(wiring), problems).check();
        }
    }

    @Override
    public boolean startsWithSeed() {
        return true;
    }

    @Override
    public Symbol symbol() {
        return Symbol.of(type(), 120, 100, BatchReactorSymbol::draw).port("waste", 120, 90).port("air", 0, 90)
                .port("side", 0, 50).port("end", 60, 0).port("control", 100, 0)
                .port("liquor", 120, 70);
    }
}
