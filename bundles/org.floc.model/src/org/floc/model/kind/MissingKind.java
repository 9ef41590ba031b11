package org.floc.model.kind;

import java.util.List;
import java.util.Objects;

import org.eclipse.emf.ecore.EClass;
import org.floc.model.Element;
import org.floc.model.FlocPackage;
import org.floc.model.PluginUnit;
import org.floc.model.flow.Wiring;
import org.floc.model.meta.Labels;
import org.floc.model.meta.Medium;
import org.floc.model.meta.Port;
import org.floc.model.symbol.Symbol;
import org.floc.model.validation.Problem;

/** Stands in for the kind of one unit whose plug-in is not installed, or is of no use. */
record MissingKind(PluginUnit unit) implements ElementKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.PLUGIN_UNIT;
    }

    @Override
    public String label() {
        return Labels.isBlank(unit.getKind()) ? "Unit of no kind" : unit.getKind();
    }

    @Override
    public Symbol symbol() {
        List<Port> ports = Port.of(unit);
        // A broken link is drawn to the first port, so there must be one.
        return Symbol.box(ports.isEmpty() ? List.of(new Port("in", Medium.WATER, true, true, true)) : ports, "?");
    }

    @Override
    public String caption(Element element) {
        return "not installed";
    }

    @Override
    public FlowRule flows(Element element) {
        return FlowRule.UNTIED.holdingWater();
    }

    @Override
    public void check(Element element, Wiring wiring, List<Problem> problems) {
        problems.add(Problem.error(element, "", Kinds.whyMissing(Objects.requireNonNullElse(unit.getKind(), ""))));
    }
}
