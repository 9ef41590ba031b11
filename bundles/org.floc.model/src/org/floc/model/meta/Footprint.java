package org.floc.model.meta;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EClass;

/**
 * The room that a kind of element takes in a diagram, and where lines meet it. A placement is its upper left corner.
 * Sizes and ports lie on a grid of ten, so that snapped lines run straight.
 */
public record Footprint(int width, int height, List<Socket> sockets) {
    /** A port and its place on the edge. */
    public record Socket(Port port, int x, int y) {
    }

    public static Footprint of(EClass kind) {
        return switch (kind.getName()) {
            case "Influent" -> of(kind, 60, 40, "out 60 20, probe 20 0");
            case "Outfall" -> of(kind, 60, 40, "in 0 20, probe 30 0");
            case "Pump" -> of(kind, 40, 40, "in 0 20, out 40 20, control 10 0, probe 30 0");
            case "Splitter" -> of(kind, 40, 40, "in 0 20, out 40 20, branch 20 40");
            case "Mixer" -> of(kind, 40, 40, "in 0 20, out 40 20, probe 20 0");
            case "BatchReactor" -> of(kind, 120, 100,
                    "in 0 20, decant 120 20, waste 120 90, air 0 90, probe 20 0, side 0 50, end 60 0, control 100 0");
            case "ContinuousReactor" -> of(kind, 100, 80, "in 0 20, out 100 20, air 0 70, probe 20 0, control 80 0");
            case "StorageTank" -> of(kind, 100, 80, "in 0 20, overflow 100 20, out 100 70, probe 50 0");
            case "Settler" -> of(kind, 120, 80, "in 0 20, overflow 120 20, probe 120 40, underflow 60 80");
            case "Separator" -> of(kind, 60, 60, "in 0 20, overflow 60 20, underflow 30 60");
            case "Blower" -> of(kind, 40, 40, "out 40 20, control 20 0");
            case "Header" -> of(kind, 100, 40, "in 0 20, out 100 20, probe 20 0, control 80 0");
            case "Diffuser" -> of(kind, 60, 40, "in 0 30, out 60 30, control 40 0");
            case "SurfaceAerator" -> of(kind, 60, 40, "out 60 30, control 30 0");
            case "Sensor" -> of(kind, 40, 40, "in 20 40, out 40 20");
            case "Controller" -> of(kind, 40, 40, "in 0 20, out 20 40, control 40 20");
            case "Actuator" -> of(kind, 40, 40, "in 20 0, out 20 40");
            default -> throw new IllegalArgumentException(kind.getName() + " is no kind of element");
        };
    }

    private static Footprint of(EClass kind, int width, int height, String places) {
        Map<String, String[]> byName = Stream.of(places.split(", ")).map(place -> place.split(" "))
                .collect(Collectors.toMap(words -> words[0], words -> words));
        return new Footprint(width, height, Port.of(kind).stream().map(port -> new Socket(port,
                Integer.parseInt(byName.get(port.name())[1]), Integer.parseInt(byName.get(port.name())[2]))).toList());
    }

    /** A port that does not exist is taken for the first, so that a broken link can be drawn. */
    public Socket socket(String port) {
        return sockets.stream().filter(socket -> socket.port.name().equals(port)).findFirst()
                .orElse(sockets.getFirst());
    }

    /** Whether a line can leave its bottom, so that its name must stand on top. */
    public boolean hasPortBelow() {
        return sockets.stream().anyMatch(socket -> socket.y == height);
    }
}
