package org.floc.ui.editor.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

import org.floc.model.meta.Labels;
import org.floc.ui.session.Frame;

/** The figures under the name of an element during a run. */
final class Captions {
    private Captions() {
    }

    /** What it does at one instant of a run. */
    static List<String> of(Frame.State state, boolean levelVaries) {
        List<String> contents = new ArrayList<>();
        if (levelVaries && !Double.isNaN(state.level())) {
            contents.add(Labels.amount(Math.round(100 * state.level()), "%"));
        }
        if (!Double.isNaN(state.oxygen())) {
            contents.add(String.format(Locale.ROOT, "O₂ %.1f g/m³", Math.max(0, state.oxygen())));
        }
        double flow = Math.abs(state.flow()) < 10 ? Math.round(100 * state.flow()) / 100.0 : Math.round(state.flow());
        return Stream.of(String.join(" · ", contents),
                Double.isNaN(state.flow()) ? "" : Labels.amount(flow, "m3/d"))
                .filter(line -> !line.isEmpty()).toList();
    }
}
