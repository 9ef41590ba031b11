package org.floc.engine.kinds.digester;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.floc.engine.unit.Unit;
import org.floc.engine.unit.UnitContext;
import org.floc.engine.unit.UnitKind;
import org.floc.model.Converter;
import org.floc.model.Digester;
import org.floc.model.Element;
import org.floc.model.FlocPackage;
import org.floc.model.Link;
import org.floc.model.PhaseKind;
import org.floc.model.Plant;
import org.floc.model.edit.Plants;
import org.floc.model.flow.Wiring;
import org.floc.model.kind.FlowRule;
import org.floc.model.kind.Kinds;
import org.floc.model.meta.Labels;
import org.floc.model.symbol.Contour;
import org.floc.model.symbol.Ink;
import org.floc.model.symbol.Look;
import org.floc.model.symbol.Shapes;
import org.floc.model.symbol.Symbol;
import org.floc.model.validation.Problem;
import org.floc.model.validation.Slip;

/** An anaerobic digester. */
public final class DigesterKind implements UnitKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.DIGESTER;
    }

    @Override
    public FlowRule flows(Element element) {
        return FlowRule.PASSES_ON.holdingWater();
    }

    @Override
    public String group() {
        return SLUDGE;
    }

    @Override
    public String caption(Element element) {
        Digester digester = (Digester) element;
        return Labels.amount(digester.getVolume(), "m3") + ", " + Labels.amount(digester.getTemperature(), "degC");
    }

    @Override
    public Optional<String> movable(Element element) {
        return Optional.of("temperature");
    }

    @Override
    public Optional<Slip> slip(EObject owner, String attribute) {
        return "mixingPower".equals(attribute) ? Optional.of(Slip.above(0.5, "W/m3")) : Optional.empty();
    }

    /** Its defaults suit a digester that stands alone, and mislead where its outflow goes on to a digester. */
    @Override
    public void check(Element element, Wiring wiring, List<Problem> problems) {
        Digester digester = (Digester) element;
        Set<Element> reached = new LinkedHashSet<>();
        follow(digester, wiring, reached);
        reached.stream().filter(Digester.class::isInstance).findFirst().ifPresent(next -> {
            String goesOn = "its outflow goes " + (next == digester ? "back into it" : "on to " + next.getName());
            if (digester.isOutflowCools()) {
                problems.add(Problem.warning(digester, "outflowCools", goesOn + ", but cools to the temperature of "
                        + "its feed, so that the sludge is heated twice. Switch outflowCools off."));
            }
            Plant plant = (Plant) digester.eContainer();
            if (Plants.all(plant, Converter.class).isEmpty()
                    && !Objects.equals(digester.getModel(), plant.getKinetics().getModel())) {
                problems.add(Problem.warning(digester, "out", goesOn + ", but is converted on the way, which loses its "
                        + "anaerobic biomass. Put one converter to " + digester.getModel() + " before the digesters, "
                        + "and one back after them."));
            }
        });
    }

    private static void follow(Element element, Wiring wiring, Set<Element> reached) {
        for (Link pipe : wiring.pipesOutOf(element)) {
            if (reached.add(pipe.getTarget()) && Kinds.of(pipe.getTarget()).isPassage()) {
                follow(pipe.getTarget(), wiring, reached);
            }
        }
    }

    @Override
    public boolean startsWithSeed() {
        return true;
    }

    @Override
    public Symbol symbol() {
        return Symbol.of(type(), 100, 100, DigesterKind::draw).port("in", 0, 40).port("out", 100, 40)
                .port("control", 80, 0);
    }

    /** A closed tank with a heating coil, and gas under its dome. */
    private static void draw(Shapes shapes, Look look) {
        Contour hull = Contour.through(0, 30).curve(10, -8, 90, -8, 100, 30).line(100, 80).line(50, 100).line(0, 80)
                .close();
        Ink flame = Ink.of(PhaseKind.MIX);
        shapes.stroke(Contour.through(20, 0, 20, 10).then(80, 0, 80, 10), Ink.WALL, Shapes.EDGE)
                .fill(hull, flame.tint())
                .fill(Contour.through(0, 33, 100, 33, 100, 80, 50, 100, 0, 80).close(), Ink.BLANKET)
                .fill(Contour.through(50, 7).curve(52, 14, 58, 16, 58, 22).curve(58, 31, 42, 31, 42, 22)
                        .curve(42, 18, 44, 17, 45, 14).curve(47, 19, 50, 15, 50, 7).close(), flame)
                .stroke(Contour.waves(20, 76, 6), Ink.of(PhaseKind.WASTE), 2.5);
        for (int bubble = 0; bubble < 7; bubble++) {
            shapes.fill(Contour.circle(20 + 10 * bubble, 44 + 13 * bubble % 22, 3 - bubble % 3 * 0.5), Ink.BUBBLE);
        }
        shapes.stroke(hull, Ink.WALL, Shapes.WALL);
    }

    @Override
    public Unit create(UnitContext context) {
        return new DigesterUnit(context);
    }

    @Override
    public ModelUse modelUse() {
        return ModelUse.OWN_INSIDE;
    }
}
