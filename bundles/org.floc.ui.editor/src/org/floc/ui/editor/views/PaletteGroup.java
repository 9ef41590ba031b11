package org.floc.ui.editor.views;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.floc.model.kind.ElementKind;
import org.floc.model.kind.Kinds;
import org.floc.ui.editor.Messages;

/**
 * What can be added to a diagram, under one heading.
 *
 * @param entries kinds of element; the empty one stands for a note
 */
public record PaletteGroup(String title, List<Optional<ElementKind>> entries) {
    public static List<PaletteGroup> all() {
        Map<String, List<Optional<ElementKind>>> groups = new LinkedHashMap<>();
        Kinds.all().forEach(
                kind -> groups.computeIfAbsent(kind.group(), title -> new ArrayList<>()).add(Optional.of(kind)));
        groups.computeIfAbsent(Messages.drawing, title -> new ArrayList<>()).add(Optional.empty());
        return groups.keySet().stream().map(title -> new PaletteGroup(title, groups.get(title))).toList();
    }

    public static String label(Optional<ElementKind> entry) {
        return entry.map(ElementKind::label).orElse(Messages.note);
    }
}
