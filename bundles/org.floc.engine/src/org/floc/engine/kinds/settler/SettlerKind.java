package org.floc.engine.kinds.settler;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.floc.engine.unit.Unit;
import org.floc.engine.unit.UnitContext;
import org.floc.engine.unit.UnitKind;
import org.floc.model.Element;
import org.floc.model.FlocPackage;
import org.floc.model.Settler;
import org.floc.model.flow.Wiring;
import org.floc.model.meta.Attribute;
import org.floc.model.symbol.Contour;
import org.floc.model.symbol.Ink;
import org.floc.model.symbol.Look;
import org.floc.model.symbol.Shapes;
import org.floc.model.symbol.Symbol;
import org.floc.model.validation.Problem;
import org.floc.model.validation.Slip;

/** A secondary settler. */
public final class SettlerKind implements UnitKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.SETTLER;
    }

    @Override
    public Unit create(UnitContext context) {
        return new SettlerUnit(context);
    }

    @Override
    public String label() {
        return "Clarifier";
    }

    @Override
    public String group() {
        return TANKS;
    }

    @Override
    public boolean holdsSolidsBack(Element element) {
        return true;
    }

    @Override
    public Optional<Slip> slip(EObject owner, String attribute) {
        return Optional.ofNullable(switch (attribute) {
            case "practicalVelocity", "vesilindVelocity" -> Slip.below(25, "m/h");
            case "hindered" -> Slip.above(0.05, "m3/kg");
            case "flocculant" -> Slip.above(0.5, "m3/kg");
            case "threshold" -> Slip.below(30, "kg/m3");
            default -> null;
        });
    }

    @Override
    public void check(Element element, Wiring wiring, List<Problem> problems) {
        Settler settler = (Settler) element;
        if (settler.getFeedLayer() > settler.getLayers()) {
            problems.add(Problem.error(settler, "feedLayer", "it is fed at layer " + settler.getFeedLayer()
                    + ", but has only " + settler.getLayers() + ". Feed it higher up, or add layers."));
        }
        if (settler.getFlocculant() <= settler.getHindered()) {
            problems.add(Problem.warning(settler, "flocculant",
                    "nothing settles, because flocculant is not above hindered. See whether the two are swapped."));
        }
    }

    @Override
    public boolean startsWithSeed() {
        return true;
    }

    @Override
    public Map<String, String> furtherContents(Element element) {
        Map<String, String> layers = new LinkedHashMap<>();
        int most = (int) new Attribute(FlocPackage.Literals.SETTLER__LAYERS).range().high();
        IntStream.range(0, Math.min(((Settler) element).getLayers(), most))
                .forEach(layer -> layers.put(SettlerStart.key(layer), "g/m3"));
        return layers;
    }

    @Override
    public Symbol symbol() {
        return Symbol.of(type(), 120, 80, SettlerKind::draw).port("probe", 120, 40).port("underflow", 60, 80);
    }

    private static void draw(Shapes shapes, Look look) {
        Contour hull = Contour.through(0, 4, 0, 48, 50, 68, 54, 80, 66, 80, 70, 68, 120, 48, 120, 4);
        shapes.fill(hull, Ink.PAPER).fill(Contour.through(0, 14, 0, 48, 120, 48, 120, 14).close(), Ink.CLEAR_WATER)
                .fill(Contour.through(0, 46, 0, 48, 50, 68, 54, 80, 66, 80, 70, 68, 120, 48, 120, 46).close(),
                        Ink.BLANKET)
                .stroke(Contour.through(50, 9, 50, 30).then(70, 9, 70, 30).then(60, 4, 60, 61)
                        .then(16, 46, 60, 62, 104, 46).then(0, 24, 9, 24, 9, 14).then(120, 24, 111, 24, 111, 14)
                        .then(0, 4, 120, 4), Ink.WALL, 1.25)
                .fill(Contour.box(54, -1, 12, 7, 1.5), Ink.WALL).stroke(hull, Ink.WALL, Shapes.WALL);
    }
}
