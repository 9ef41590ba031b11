package org.floc.engine.kinds.influent;

import java.util.Optional;
import java.util.OptionalDouble;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.floc.engine.equations.CoreUnits;
import org.floc.engine.unit.Unit;
import org.floc.engine.unit.UnitContext;
import org.floc.engine.unit.UnitKind;
import org.floc.model.Element;
import org.floc.model.FlocPackage;
import org.floc.model.Influent;
import org.floc.model.Link;
import org.floc.model.Plant;
import org.floc.model.Reactor;
import org.floc.model.Supply;
import org.floc.model.edit.Plants;
import org.floc.model.flow.Wiring;
import org.floc.model.kind.FlowRule;
import org.floc.model.kind.Kinds;
import org.floc.model.meta.Labels;
import org.floc.model.meta.NoEffect;
import org.floc.model.symbol.Contour;
import org.floc.model.symbol.Ink;
import org.floc.model.symbol.Look;
import org.floc.model.symbol.Shapes;
import org.floc.model.symbol.Symbol;
import org.floc.model.validation.Needs;
import org.floc.model.validation.Slip;

/** A source of wastewater. */
public final class InfluentKind implements UnitKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.INFLUENT;
    }

    @Override
    public FlowRule flows(Element element) {
        return ((Influent) element).getSupply() == Supply.FIXED ? FlowRule.UNTIED.deciding("out") : FlowRule.UNTIED;
    }

    @Override
    public Unit create(UnitContext context) {
        return CoreUnits.influent(context);
    }

    @Override
    public ModelUse modelUse() {
        return ModelUse.OWN;
    }

    @Override
    public String group() {
        return STREAMS;
    }

    @Override
    public String caption(Element element) {
        Influent influent = (Influent) element;
        return !Labels.isBlank(influent.getSeries()) ? "from a file"
                : influent.getSupply() == Supply.FIXED ? Labels.amount(influent.getFlow(), "m3/d") : "on demand";
    }

    @Override
    public void prepare(Element element) {
        Influent influent = (Influent) element;
        influent.setCod(500.0);
        influent.setTn(45.0);
        influent.setTp(7.0);
        // About a tenth of the solids, as in sewage that has passed a grit chamber.
        influent.setMinerals(30.0);
        influent.setLabColumns(true);
    }

    @Override
    public void adapt(Element element, Link link, Wiring wiring) {
        Influent influent = (Influent) element;
        if (Kinds.flows(link.getTarget()).decided().get(link.getTargetPort()) == FlowRule.Decision.DRAWN
                && Labels.isBlank(influent.getSeries())) {
            influent.setSupply(Supply.ON_DEMAND);
        }
    }

    @Override
    public OptionalDouble constantFlow(Element element, Wiring wiring) {
        Influent influent = (Influent) element;
        return Labels.isBlank(influent.getSeries()) ? OptionalDouble.of(influent.getFlow()) : OptionalDouble.empty();
    }

    @Override
    public String howToDecideFlow() {
        return "Set its supply to fixed, or draw from it with a pump or a batch reactor.";
    }

    @Override
    public Optional<Slip> slip(EObject owner, String attribute) {
        return Optional.ofNullable(switch (attribute) {
            case "cod" -> Slip.below(5, "kg/m3");
            case "tss" -> Slip.below(1, "kg/m3");
            case "tn", "tkn" -> Slip.below(0.2, "kg/m3");
            case "tp" -> Slip.below(0.03, "kg/m3");
            case "flow" -> hourlyFlow((Influent) owner);
            default -> null;
        });
    }

    @Override
    public Optional<NoEffect> unmet(String need, EObject owner, Needs needs) {
        boolean hasFile = !Labels.isBlank(((Influent) owner).getSeries());
        return "dataFile".equals(need) ? NoEffect.unless(hasFile, "the influent has no data file", "give it one")
                : NoEffect.unless(!hasFile, "the influent has a data file", "clear series");
    }

    /** No plant holds its water for ten days. Null where the flow is not the plant's. */
    private static Slip hourlyFlow(Influent influent) {
        Plant plant = (Plant) influent.eContainer();
        return Labels.isBlank(influent.getSeries()) && Plants.all(plant, Influent.class).size() == 1 ? Slip.below(
                Plants.all(plant, Reactor.class).stream().mapToDouble(Reactor::getVolume).sum() / 10, "m3/h") : null;
    }

    @Override
    public Symbol symbol() {
        return Symbol.of(type(), 60, 40, InfluentKind::draw);
    }

    private static void draw(Shapes shapes, Look look) {
        shapes.body(Contour.through(0, 0, 42, 0, 60, 20, 42, 40, 0, 40).close(), Ink.CLEAR_WATER)
                .drop(24, 24, 8, Ink.WATER);
    }
}
