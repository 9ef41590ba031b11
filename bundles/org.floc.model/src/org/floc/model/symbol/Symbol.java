package org.floc.model.symbol;

import java.util.List;
import java.util.function.BiConsumer;

import org.eclipse.emf.ecore.EClass;
import org.floc.model.meta.Port;

/**
 * How a kind of element is drawn: its size, the places of its ports, and its shapes.
 *
 * @param painter adds the shapes for a look, all within the footprint
 */
public record Symbol(Footprint footprint, BiConsumer<Shapes, Look> painter) {
    /** A box with a few letters in it, which has room for all the ports. */
    public static Symbol box(List<Port> ports, String letters) {
        Footprint room = Footprint.around(ports);
        return new Symbol(room, (shapes, look) -> shapes
                .body(Contour.box(0, 0, room.width(), room.height(), 6), Ink.WALL.faded(0.1))
                .letters(letters, room.width() / 2.0, room.height() / 2.0));
    }

    /**
     * A symbol with inlets on the left, outlets on the right, outlets for sludge at the bottom, and signals on top.
     * On each side the first port is 20 units from the upper or the left corner, and each next one 20 further.
     */
    public static Symbol of(EClass type, int width, int height, BiConsumer<Shapes, Look> painter) {
        return new Symbol(Footprint.of(Port.of(type), width, height), painter);
    }

    /** The same, with a port at another place on its edge. */
    public Symbol port(String name, int x, int y) {
        return new Symbol(footprint.moving(name, x, y), painter);
    }

    public int width() {
        return footprint.width();
    }

    public int height() {
        return footprint.height();
    }

    /** From the back to the front. */
    public List<Shape> shapes(Look look) {
        Shapes shapes = new Shapes();
        painter.accept(shapes, look);
        return shapes.list();
    }
}
