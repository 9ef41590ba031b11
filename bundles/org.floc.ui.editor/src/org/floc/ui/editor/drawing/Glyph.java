package org.floc.ui.editor.drawing;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.graphics.Color;
import org.floc.model.Element;
import org.floc.model.Placement;
import org.floc.model.flow.Wiring;
import org.floc.model.kind.ElementKind;
import org.floc.model.kind.Kinds;
import org.floc.model.meta.Port;
import org.floc.model.symbol.Contour;
import org.floc.model.symbol.Footprint;
import org.floc.model.symbol.Ink;
import org.floc.model.symbol.Look;
import org.floc.model.symbol.Symbol;
import org.floc.model.validation.Problem;
import org.floc.ui.session.Frame;
import org.floc.ui.theme.Theme;
import org.floc.ui.theme.Tone;

/**
 * An element in a drawing: its symbol with ports, caption and badge.
 *
 * @param linked the names of the ports that have links
 */
public record Glyph(Symbol symbol, int x, int y, boolean flipped, String name, List<String> details, Look look,
        Set<String> linked, Optional<Problem.Severity> badge) implements Drawn {
    /** The room that a caption of two lines takes above or below the symbol. */
    public static final int CAPTION = 36;
    private static final int WIDEST_CAPTION = 180;
    private static final int MARGIN = 12;

    /** An element of this kind that is not yet in a plant. */
    public static Glyph blank(Symbol symbol, int x, int y) {
        return new Glyph(symbol, x, y, false, "", List.of(), Look.TYPICAL, Set.of(), Optional.empty());
    }

    static Glyph of(Element element, Placement placement, Wiring wiring) {
        ElementKind kind = Kinds.of(element);
        Symbol symbol = kind.symbol();
        String caption = kind.caption(element);
        Set<String> linked = symbol.footprint().sockets().stream().map(socket -> socket.port().name())
                .filter(port -> !wiring.at(element, port).isEmpty()).collect(Collectors.toSet());
        return new Glyph(symbol, placement.getX(), placement.getY(), placement.isFlipped(),
                Objects.requireNonNullElse(element.getName(), ""), caption.isBlank() ? List.of() : List.of(caption),
                kind.look(element, wiring), linked, Optional.empty());
    }

    public Glyph moved(int dx, int dy) {
        return new Glyph(symbol, x + dx, y + dy, flipped, name, details, look, linked, badge);
    }

    /** With what validation and playback say of it. */
    public Glyph showing(Optional<Problem.Severity> worst, Optional<Frame.State> state) {
        List<String> figures = state.map(now -> Captions.of(now, !Double.isNaN(look.level())))
                .filter(lines -> !lines.isEmpty()).orElse(details);
        return new Glyph(symbol, x, y, flipped, name, figures, state.map(this::during).orElse(look), linked, worst);
    }

    private Look during(Frame.State state) {
        return look.filled(Double.isNaN(state.level()) || Double.isNaN(look.level()) ? look.level() : state.level())
                .doing(Objects.requireNonNullElse(state.kind(), look.phase()))
                .tagged(Objects.requireNonNullElse(state.phase(), look.tag()));
    }

    /** The symbol alone. */
    public Rectangle box() {
        return new Rectangle(x, y, symbol.width(), symbol.height());
    }

    /** What lines go around: the symbol, and the room for its caption. */
    public Rectangle obstacle() {
        if (symbol.footprint().isUpright()) {
            return box();
        }
        return new Rectangle(x, hasCaptionAbove() ? y - CAPTION : y, symbol.width(), symbol.height() + CAPTION);
    }

    /** The caption goes where no line leaves. */
    private boolean hasCaptionAbove() {
        return symbol.footprint().hasPortBelow();
    }

    public Rectangle caption() {
        double width = Lettering.NAME.width(name);
        for (String detail : details) {
            width = Math.max(width, Lettering.DETAIL.width(detail));
        }
        int half = (int) Math.min(width, WIDEST_CAPTION) / 2 + 3;
        int height = Lettering.NAME.lineHeight() + details.size() * Lettering.DETAIL.lineHeight();
        if (symbol.footprint().isUpright()) {
            return new Rectangle(flipped ? x - 2 * half : x + symbol.width(), y + 4, 2 * half, height);
        }
        return new Rectangle(x + symbol.width() / 2 - half,
                hasCaptionAbove() ? y - 5 - height : y + symbol.height() + 5, 2 * half, height);
    }

    public Terminal terminal(Footprint.Socket socket) {
        int across = flipped ? symbol.width() - socket.x() : socket.x();
        int dx = across == 0 ? -1 : across == symbol.width() ? 1 : 0;
        return new Terminal(x + across, y + socket.y(), dx, dx != 0 ? 0 : socket.y() == 0 ? -1 : 1);
    }

    public Terminal terminal(String port) {
        return terminal(symbol.footprint().socket(port));
    }

    /** The ports, the nearest to the point first. */
    public List<Port> portsFrom(Point point) {
        return symbol.footprint().sockets().stream()
                .sorted(Comparator.comparingDouble(socket -> terminal(socket).point().getDistance(point)))
                .map(Footprint.Socket::port).toList();
    }

    public Optional<Port> portAt(Point point) {
        return Optional.of(portsFrom(point).get(0))
                .filter(port -> terminal(port.name()).point().getDistance(point) <= 8);
    }

    @Override
    public Rectangle bounds() {
        return box().expand(MARGIN, MARGIN).union(caption().expand(2, 2));
    }

    @Override
    public boolean isHit(Point point) {
        return box().contains(point) || portAt(point).isPresent() || caption().contains(point);
    }

    @Override
    public void highlight(Pen pen) {
        pen.shape(Pen.box(box().expand(5, 5), 8), Tone.SELECTED.color(), Tone.ACCENT.color(), 1.25);
    }

    @Override
    public void draw(Pen pen) {
        pen.at(flipped ? x + symbol.width() : x, y, flipped, () -> pen.draw(symbol, look));
        for (Footprint.Socket socket : symbol.footprint().sockets()) {
            drawPort(pen, socket.port(), terminal(socket));
        }
        double middle = caption().x + caption().width / 2.0;
        double line = caption().y + Lettering.NAME.lineHeight() / 2.0;
        pen.text(Lettering.NAME.fit(name, WIDEST_CAPTION), middle, line, Lettering.NAME, Tone.TEXT.color(), true);
        for (String detail : details) {
            line += Lettering.DETAIL.lineHeight();
            pen.text(Lettering.DETAIL.fit(detail, WIDEST_CAPTION), middle, line, Lettering.DETAIL, Tone.MUTED.color(),
                    true);
        }
        badge.ifPresent(severity -> drawBadge(pen, severity == Problem.Severity.ERROR));
    }

    /** Round for liquids, square for air, a diamond for signals; hollow for inlets; faint while spare. */
    private void drawPort(Pen pen, Port port, Terminal at) {
        boolean spare = port.optional() && !linked.contains(port.name());
        double size = spare ? 2.75 : 3.5;
        Contour mark = switch (port.medium()) {
            case AIR -> Contour.box(at.x() - size, at.y() - size, 2 * size, 2 * size, 0.5);
            case SIGNAL -> Contour.through(at.x() - size - 1, at.y(), at.x(), at.y() - size - 1, at.x() + size + 1,
                    at.y(), at.x(), at.y() + size + 1).close();
            default -> Contour.circle(at.x(), at.y(), size + 0.25);
        };
        Color color = Theme.color(Ink.of(port.medium()).faded(spare ? 0.6 : 1));
        pen.shape(mark, port.inlet() ? Tone.SURFACE.color() : color, color, spare ? 1 : 1.5);
    }

    private void drawBadge(Pen pen, boolean error) {
        double right = x + symbol.width() + 2;
        double top = y - 2;
        pen.shape(error ? Contour.circle(right, top, 8)
                : Contour.through(right, top - 9, right + 9, top + 7, right - 9, top + 7).close(),
                (error ? Tone.ERROR : Tone.WARNING).color(), Tone.SURFACE.color(), 1.5);
        pen.stroke(Contour.through(right, top - 3.5, right, top + 0.5).then(right, top + 3.9, right, top + 4),
                Tone.SURFACE.color(), 2);
    }
}
