package org.floc.ui.editor.commands;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.alg.layered.options.OrderingStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.floc.model.Element;
import org.floc.model.Influent;
import org.floc.model.Link;
import org.floc.model.Plant;
import org.floc.model.Pump;
import org.floc.model.flow.Wiring;
import org.floc.model.kind.Kinds;
import org.floc.model.meta.Medium;
import org.floc.model.symbol.Symbol;
import org.floc.ui.editor.Messages;
import org.floc.ui.editor.drawing.Glyph;
import org.floc.ui.editor.drawing.Sheet;
import org.floc.ui.editor.drawing.Terminal;
import org.floc.ui.editor.editparts.Grid;
import org.floc.ui.session.Edit;

/** Lays a plant out from left to right, with ELK's layered algorithm. */
public final class AutoLayout {
    private final Plant plant;
    private final Sheet sheet;
    private final Set<Link> returning = new HashSet<>();
    private final Set<Element> flipped = new HashSet<>();
    private final ElkNode graph = ElkGraphUtil.createGraph();
    private final Map<Element, ElkNode> nodes = new LinkedHashMap<>();
    private final Map<List<Object>, ElkPort> ports = new HashMap<>();
    private final Map<Link, ElkEdge> edges = new LinkedHashMap<>();

    static {
        // ELK learns to copy the defaults of its options only when this service starts.
        LayoutMetaDataService.getInstance();
    }

    private AutoLayout(Plant plant) {
        this.plant = plant;
        sheet = new Sheet(plant);
    }

    public static Edit edit(Plant plant) {
        return new Edit(Messages.layOut, () -> new AutoLayout(plant).run());
    }

    /** Lays out a plant that has no positions, or puts the elements that lack one in a row under the others. */
    public static void complete(Plant plant) {
        List<Element> unplaced = plant.getElements().stream()
                .filter(element -> Positions.placement(plant, element).isEmpty()).toList();
        if (unplaced.isEmpty()) {
            return;
        }
        if (unplaced.size() == plant.getElements().size()) {
            new AutoLayout(plant).run();
            return;
        }
        int y = snap(new Sheet(plant).bounds().bottom() + 60);
        for (int i = 0; i < unplaced.size(); i++) {
            Positions.place(plant, unplaced.get(i), 40 + 160 * i, y);
        }
    }

    private void run() {
        findRecycles();
        plant.getElements().forEach(this::addNode);
        sheet.wires().keySet().forEach(this::addEdge);
        graph.setProperty(CoreOptions.DIRECTION, Direction.RIGHT);
        graph.setProperty(CoreOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
        graph.setProperty(CoreOptions.PADDING, new ElkPadding(40));
        graph.setProperty(CoreOptions.SPACING_NODE_NODE, 30.0);
        graph.setProperty(CoreOptions.SPACING_COMPONENT_COMPONENT, 60.0);
        graph.setProperty(CoreOptions.SPACING_EDGE_NODE, 20.0);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 50.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 20.0);
        graph.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
        graph.setProperty(LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY, OrderingStrategy.NODES_AND_EDGES);
        new LayeredLayoutProvider().layout(graph, new BasicProgressMonitor());
        nodes.forEach((element, node) -> Positions.place(plant, element, snap(node.getX()), snap(node.getY()))
                .setFlipped(flipped.contains(element)));
        edges.forEach((link, edge) -> {
            List<Point> bends = edge.getSections().stream().flatMap(section -> section.getBendPoints().stream())
                    .map(bend -> new Point(snap(bend.getX()), snap(bend.getY()))).toList();
            Positions.route(plant, link, returning.contains(link) ? bends.reversed() : bends);
        });
    }

    /** Turns round the pipes that lead back upstream, and the pumps in them, so that recycles read right to left. */
    private void findRecycles() {
        Wiring wiring = new Wiring(plant);
        Set<Element> seen = new HashSet<>();
        plant.getElements().stream().sorted(Comparator.comparing(element -> !(element instanceof Influent)))
                .forEach(element -> visit(element, wiring, seen, new HashSet<>()));
        for (Link link : List.copyOf(returning)) {
            if (link.getSource() instanceof Pump pump) {
                flipped.add(pump);
                returning.addAll(wiring.pipesInto(pump));
            }
        }
    }

    private void visit(Element element, Wiring wiring, Set<Element> seen, Set<Element> upstream) {
        if (seen.add(element)) {
            upstream.add(element);
            for (Link link : wiring.pipesOutOf(element)) {
                if (upstream.contains(link.getTarget())) {
                    returning.add(link);
                }
                visit(link.getTarget(), wiring, seen, upstream);
            }
            upstream.remove(element);
        }
    }

    private void addNode(Element element) {
        Glyph glyph = sheet.glyphs().get(element);
        ElkNode node = ElkGraphUtil.createNode(graph);
        node.setDimensions(glyph.symbol().width(), glyph.symbol().height());
        node.setProperty(CoreOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
        Rectangle caption = glyph.caption().translate(-glyph.x(), -glyph.y());
        ElkLabel label = ElkGraphUtil.createLabel("caption", node);
        label.setLocation(caption.x, caption.y);
        label.setDimensions(caption.width, caption.height);
        nodes.put(element, node);
    }

    private void addEdge(Link link) {
        ElkPort source = port(link.getSource(), link.getSourcePort());
        ElkPort target = port(link.getTarget(), link.getTargetPort());
        ElkEdge edge = returning.contains(link) ? ElkGraphUtil.createSimpleEdge(target, source)
                : ElkGraphUtil.createSimpleEdge(source, target);
        // Signals close loops; water decides the order, and its main line stays straight.
        Medium medium = sheet.wires().get(link).medium();
        edge.setProperty(LayeredOptions.PRIORITY_DIRECTION, medium == Medium.SIGNAL ? 0 : 10);
        edge.setProperty(LayeredOptions.PRIORITY_STRAIGHTNESS,
                medium == Medium.WATER && !returning.contains(link) ? 10 : 0);
        edges.put(link, edge);
    }

    private ElkPort port(Element element, String name) {
        return ports.computeIfAbsent(Arrays.asList(element, name), key -> {
            Symbol symbol = Kinds.of(element).symbol();
            Terminal at = Glyph.blank(symbol, 0, 0).terminal(name);
            boolean mirrored = flipped.contains(element);
            ElkPort port = ElkGraphUtil.createPort(nodes.get(element));
            port.setLocation(mirrored ? symbol.width() - at.x() : at.x(), at.y());
            port.setProperty(CoreOptions.PORT_SIDE, at.dx() == 0 ? at.dy() < 0 ? PortSide.NORTH : PortSide.SOUTH
                    : at.dx() < 0 == mirrored ? PortSide.EAST : PortSide.WEST);
            return port;
        });
    }

    private static int snap(double value) {
        return (int) Math.round(value / Grid.STEP) * Grid.STEP;
    }
}
