package org.floc.ui.session;

import java.util.Map;
import java.util.Optional;

import org.floc.model.Element;
import org.floc.model.PhaseKind;

/**
 * One instant of a run, to be drawn on the diagram.
 *
 * @param states by element name; elements that are left out are drawn as usual
 */
public record Frame(Map<String, State> states) {
    /**
     * What one element does. A number that does not apply is NaN, and outside a batch reactor the phase is null.
     *
     * @param level how full it is, from 0 to 1
     * @param oxygen dissolved, in g/m³
     * @param flow in m³/d
     */
    public record State(double level, String phase, PhaseKind kind, double oxygen, double flow) {
    }

    public Frame {
        states = Map.copyOf(states);
    }

    public Optional<State> of(Element element) {
        return Optional.ofNullable(element.getName()).map(states::get);
    }
}
