package org.floc.report;

import java.util.List;

import org.floc.model.Element;
import org.floc.model.kind.Kinds;
import org.floc.model.symbol.Footprint;
import org.floc.model.symbol.Symbol;

/** Where an element stands in the diagram. */
record Box(Element element, Symbol symbol, double x, double y, boolean flipped) {
    /** A point of a line. */
    record Point(double x, double y) {
    }

    static Box of(Element element, double x, double y, boolean flipped) {
        return new Box(element, Kinds.of(element).symbol(), x, y, flipped);
    }

    double width() {
        return symbol.width();
    }

    double height() {
        return symbol.height();
    }

    /** The point on the edge where a port is, and the point a short step outside it. */
    List<Point> stub(String port) {
        Footprint.Socket socket = symbol.footprint().socket(port);
        int across = socket.x() == 0 ? -14 : socket.x() == width() ? 14 : 0;
        int down = across != 0 ? 0 : socket.y() == 0 ? -20 : 20;
        return List.of(at(socket.x(), socket.y()), at(socket.x() + across, socket.y() + down));
    }

    /** A point given from its upper left corner, as if it were not flipped. */
    Point at(double across, double down) {
        return new Point(x + (flipped ? width() - across : across), y + down);
    }

    boolean isCrossedBy(Point from, Point to) {
        return Math.max(from.x, to.x) > x && Math.min(from.x, to.x) < x + width()
                && Math.max(from.y, to.y) > y && Math.min(from.y, to.y) < y + height();
    }
}
