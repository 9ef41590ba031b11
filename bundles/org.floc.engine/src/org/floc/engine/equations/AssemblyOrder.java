package org.floc.engine.equations;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

import org.floc.data.Column;
import org.floc.kinetics.symbolic.Expr;
import org.floc.model.Element;

/**
 * Has each unit write its equations once. A unit can be asked before its turn, as when reactors share a blower and the
 * air of one depends on what the others need. Its probes still stand in the order of the plant.
 */
final class AssemblyOrder {
    private final Assembly assembly;
    private final Pipework pipes;
    private final Set<Element> begun = new HashSet<>();
    private final Map<Element, Map<Column, Expr>> waiting = new HashMap<>();

    AssemblyOrder(Assembly assembly, Pipework pipes) {
        this.assembly = assembly;
        this.pipes = pipes;
    }

    void assembleAll() {
        for (Element element : pipes.contexts.keySet()) {
            assemble(element);
            assembly.probes.putAll(waiting.remove(element));
        }
    }

    /** Does nothing if the unit has already begun. */
    void assemble(Element element) {
        if (begun.add(element)) {
            Map<Column, Expr> earlier = assembly.probes;
            assembly.probes = new LinkedHashMap<>();
            pipes.contexts.get(element).assemble();
            waiting.put(element, assembly.probes);
            assembly.probes = earlier;
        }
    }
}
