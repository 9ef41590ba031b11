package org.floc.ui.editor.commands;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.ecore.EObject;
import org.floc.model.Plant;
import org.floc.ui.editor.Messages;
import org.floc.ui.editor.drawing.Sheet;
import org.floc.ui.session.Edit;

/** Ways to line up elements and notes, within the box around them all. */
public enum Alignment {
    LEFT(true, 0), CENTRE(true, 1), RIGHT(true, 2), TOP(false, 0), MIDDLE(false, 1), BOTTOM(false, 2),
    SPREAD_ACROSS(true, -1), SPREAD_DOWN(false, -1);

    private final boolean across;
    /** The line that is matched, in half widths from the start; negative for equal gaps. */
    private final int halves;

    Alignment(boolean across, int halves) {
        this.across = across;
        this.halves = halves;
    }

    public Edit edit(Plant plant, Collection<? extends EObject> objects) {
        Sheet sheet = new Sheet(plant);
        Map<EObject, Rectangle> boxes = new LinkedHashMap<>();
        for (EObject object : objects) {
            sheet.box(object).ifPresent(box -> boxes.put(object, across ? box : box.transpose()));
        }
        Rectangle all = boxes.values().stream().reduce(Rectangle::getUnion).orElseGet(Rectangle::new);
        double gap = (all.width - boxes.values().stream().mapToInt(box -> box.width).sum())
                / Math.max(1.0, boxes.size() - 1);
        double next = all.x;
        List<Edit> moves = new ArrayList<>();
        for (EObject object : boxes.keySet().stream().sorted(Comparator.comparingInt(key -> boxes.get(key).x))
                .toList()) {
            Rectangle box = boxes.get(object);
            int shift = (halves < 0 ? (int) Math.round(next) : all.x + halves * (all.width - box.width) / 2) - box.x;
            next += box.width + gap;
            moves.add(ShapeEdits.move(plant, List.of(object), across ? shift : 0, across ? 0 : shift));
        }
        return Edit.compound(Messages.align, moves);
    }
}
