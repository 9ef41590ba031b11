package org.floc.ui.editor.commands;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;

import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.osgi.util.NLS;
import org.floc.api.study.Renaming;
import org.floc.data.InputException;
import org.floc.model.Element;
import org.floc.model.FlocFactory;
import org.floc.model.Note;
import org.floc.model.Plant;
import org.floc.model.edit.Plants;
import org.floc.model.kind.ElementKind;
import org.floc.ui.editor.Messages;
import org.floc.ui.forms.AttributeField;
import org.floc.ui.session.Edit;

/** Edits of elements and notes. */
public final class ShapeEdits {
    private ShapeEdits() {
    }

    /** The new element is the plant's last. */
    public static Edit add(Plant plant, ElementKind kind, Point corner) {
        return new Edit(NLS.bind(Messages.addThing, kind.label()), () -> {
            Element element = Defaults.element(plant, kind);
            plant.getElements().add(element);
            Positions.place(plant, element, corner.x, corner.y);
        });
    }

    /** The new note is the diagram's last. */
    public static Edit addNote(Plant plant, Point corner) {
        Note note = FlocFactory.eINSTANCE.createNote();
        Positions.shift(note, corner.x, corner.y);
        return Edit.add(NLS.bind(Messages.addThing, Messages.note), plant.getDiagram().getNotes(), note);
    }

    /** Links whose two ends move take their bend points along. */
    public static Edit move(Plant plant, Collection<? extends EObject> objects, int dx, int dy) {
        return new Edit(Messages.move, () -> {
            objects.forEach(object -> Positions.of(plant, object).ifPresent(at -> Positions.shift(at, dx, dy)));
            plant.getDiagram().getRoutes().stream().filter(route -> Positions.isWithin(route.getLink(), objects))
                    .forEach(route -> route.getBendPoints().forEach(bend -> Positions.shift(bend, dx, dy)));
        });
    }

    public static Edit resize(Note note, Dimension size) {
        return new Edit(Messages.resize, () -> {
            note.setWidth(size.width);
            note.setHeight(size.height);
        });
    }

    public static Edit flip(Plant plant, Collection<? extends EObject> objects) {
        return new Edit(Messages.flip, () -> objects.forEach(object -> Positions.placement(plant, object)
                .ifPresent(placement -> placement.setFlipped(!placement.isFlipped()))));
    }

    /**
     * Renames an element, also where studies and controllers mention it.
     *
     * @throws InputException if the name is empty or taken
     */
    public static Edit rename(Plant plant, Element element, String typed) {
        String name = AttributeField.storable(typed.strip());
        if (name.isEmpty()) {
            throw new InputException(Messages.nameMissing);
        }
        if (Plants.element(plant, name).filter(other -> other != element).isPresent()
                || Plants.RESERVED.contains(name)) {
            throw new InputException(NLS.bind(Messages.nameTaken, name));
        }
        return new Edit(Messages.rename, () -> Renaming.rename(plant, element, name));
    }

    /** Deletes elements, links and notes, and with an element its links. */
    public static Edit delete(Plant plant, Collection<? extends EObject> objects) {
        return new Edit(Messages.delete, () -> {
            Set<EObject> gone = new HashSet<>(objects);
            plant.getLinks().stream().filter(link -> gone.contains(link.getSource()) || gone.contains(link.getTarget()))
                    .toList().forEach(gone::add);
            plant.getDiagram().getRoutes().removeIf(route -> gone.contains(route.getLink()));
            plant.getDiagram().getPlacements().removeIf(placement -> gone.contains(placement.getElement()));
            plant.getDiagram().getNotes().removeIf(gone::contains);
            plant.getLinks().removeIf(gone::contains);
            plant.getElements().removeIf(gone::contains);
        });
    }
}
