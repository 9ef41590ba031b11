package org.floc.model.symbol;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

import org.floc.model.meta.Medium;
import org.floc.model.meta.Port;

/**
 * The room that a kind of element takes in a diagram, and where lines meet it. A placement is its upper left corner.
 * Sizes and ports lie on a grid of ten, so that snapped lines run straight.
 */
public record Footprint(int width, int height, List<Socket> sockets) {
    private static final int PITCH = 20;

    /** A port and its place on the edge. */
    public record Socket(Port port, int x, int y) {
    }

    private enum Side { LEFT, RIGHT, TOP, BOTTOM }

    public Footprint {
        sockets = List.copyOf(sockets);
    }

    /** Of a size that has room for all these ports. */
    static Footprint around(List<Port> ports) {
        return of(ports, PITCH * Math.max(4, 1 + Math.max(count(ports, Side.TOP), count(ports, Side.BOTTOM))),
                PITCH * Math.max(3, 1 + Math.max(count(ports, Side.LEFT), count(ports, Side.RIGHT))));
    }

    /** With inlets on the left, outlets on the right, outlets for sludge at the bottom, and signals on top. */
    static Footprint of(List<Port> ports, int width, int height) {
        List<Socket> sockets = new ArrayList<>();
        for (Port port : ports) {
            int along = PITCH * (1 + count(ports.subList(0, sockets.size()), side(port)));
            sockets.add(switch (side(port)) {
                case LEFT -> new Socket(port, 0, along);
                case RIGHT -> new Socket(port, width, along);
                case TOP -> new Socket(port, along, 0);
                case BOTTOM -> new Socket(port, along, height);
            });
        }
        return new Footprint(width, height, sockets);
    }

    private static Side side(Port port) {
        return port.medium() == Medium.SIGNAL ? Side.TOP : port.inlet() ? Side.LEFT
                : port.medium() == Medium.SLUDGE ? Side.BOTTOM : Side.RIGHT;
    }

    private static int count(List<Port> ports, Side side) {
        return (int) ports.stream().filter(port -> side(port) == side).count();
    }

    Footprint moving(String port, int x, int y) {
        if (sockets.stream().noneMatch(socket -> socket.port.name().equals(port))) {
            throw new IllegalArgumentException("its symbol places the port \"" + port + "\", which it does not have");
        }
        return new Footprint(width, height, sockets.stream()
                .map(socket -> socket.port.name().equals(port) ? new Socket(socket.port, x, y) : socket).toList());
    }

    /** A port that does not exist is taken for the first, so that a broken link can be drawn. */
    public Socket socket(String port) {
        return sockets.stream().filter(socket -> socket.port.name().equals(port)).findFirst()
                .orElse(sockets.getFirst());
    }

    /** A port that is not on the edge, or that shares its place with another. */
    public Optional<Socket> misplaced() {
        Set<List<Integer>> taken = new HashSet<>();
        return sockets.stream().filter(at -> at.x < 0 || at.x > width || at.y < 0 || at.y > height
                || at.x % width != 0 && at.y % height != 0 || !taken.add(List.of(at.x, at.y))).findFirst();
    }

    /** Whether a line can leave its bottom, so that its name must stand on top. */
    public boolean hasPortBelow() {
        return sockets.stream().anyMatch(socket -> socket.y == height);
    }

    /** Whether lines meet it from above and from below only, so that its name must stand beside it. */
    public boolean isUpright() {
        return hasPortBelow() && sockets.stream().anyMatch(socket -> socket.y == 0)
                && sockets.stream().allMatch(socket -> socket.x > 0 && socket.x < width);
    }
}
