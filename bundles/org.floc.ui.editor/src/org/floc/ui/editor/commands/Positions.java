package org.floc.ui.editor.commands;

import java.util.Collection;
import java.util.List;
import java.util.Optional;

import org.eclipse.draw2d.geometry.Point;
import org.eclipse.emf.ecore.EObject;
import org.floc.model.BendPoint;
import org.floc.model.Element;
import org.floc.model.FlocFactory;
import org.floc.model.Link;
import org.floc.model.Note;
import org.floc.model.Placement;
import org.floc.model.Plant;
import org.floc.model.Position;
import org.floc.model.Route;

/** Where a plant's diagram keeps the position of each thing. */
final class Positions {
    private Positions() {
    }

    static Optional<Placement> placement(Plant plant, EObject element) {
        return plant.getDiagram().getPlacements().stream().filter(each -> each.getElement() == element).findFirst();
    }

    static Optional<? extends Position> of(Plant plant, EObject object) {
        return object instanceof Note note ? Optional.of(note) : placement(plant, object);
    }

    static Placement place(Plant plant, Element element, int x, int y) {
        Placement placement = placement(plant, element).orElseGet(() -> {
            Placement added = FlocFactory.eINSTANCE.createPlacement();
            added.setElement(element);
            plant.getDiagram().getPlacements().add(added);
            return added;
        });
        placement.setX(x);
        placement.setY(y);
        return placement;
    }

    static void shift(Position position, int dx, int dy) {
        position.setX(position.getX() + dx);
        position.setY(position.getY() + dy);
    }

    /** Gives a link its bend points; without any it finds its own way. */
    static void route(Plant plant, Link link, List<Point> bends) {
        plant.getDiagram().getRoutes().removeIf(route -> route.getLink() == link);
        if (!bends.isEmpty()) {
            Route route = FlocFactory.eINSTANCE.createRoute();
            route.setLink(link);
            for (Point point : bends) {
                BendPoint bend = FlocFactory.eINSTANCE.createBendPoint();
                bend.setX(point.x);
                bend.setY(point.y);
                route.getBendPoints().add(bend);
            }
            plant.getDiagram().getRoutes().add(route);
        }
    }

    static boolean isWithin(Link link, Collection<? extends EObject> objects) {
        return link != null && link.getSource() != null && link.getTarget() != null
                && objects.contains(link.getSource()) && objects.contains(link.getTarget());
    }
}
