package org.floc.ui.editor.tools;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

import org.eclipse.draw2d.geometry.Point;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.floc.api.study.Loops;
import org.floc.model.Link;
import org.floc.model.flow.LinkRules;
import org.floc.model.meta.Port;
import org.floc.ui.StatusLine;
import org.floc.ui.editor.Messages;
import org.floc.ui.editor.commands.LinkEdits;
import org.floc.ui.editor.drawing.Drawn;
import org.floc.ui.editor.drawing.Glyph;
import org.floc.ui.editor.drawing.Halo;
import org.floc.ui.editor.drawing.Terminal;
import org.floc.ui.editor.editparts.DiagramViewer;
import org.floc.ui.theme.Tone;

/**
 * Drags the loose end of a link, new or old, from an outlet or from an inlet. Ports that would take it are ringed. Over
 * a port it aims at that port; over the rest of a symbol, at the nearest one that fits, and from a
 * controller at the one that its law suits.
 */
public final class LinkTracker extends Gesture {
    private final LinkEdits.End fixed;
    private final Link replaced;
    private List<Halo> offers;

    /** @param replaced the link whose other end is dragged, or null for a new one */
    public LinkTracker(DiagramViewer viewer, LinkEdits.End fixed, Link replaced) {
        super(viewer);
        this.fixed = fixed;
        this.replaced = replaced;
    }

    private <T> T ordered(T atFixed, T atLoose, boolean source) {
        return fixed.port().inlet() == source ? atLoose : atFixed;
    }

    private Optional<String> refusal(LinkEdits.End loose) {
        LinkEdits.End source = ordered(fixed, loose, true);
        LinkEdits.End target = ordered(fixed, loose, false);
        // The first asks nothing of the rest of the plant, and rules out most ports quickly.
        return LinkRules.mismatch(source.element(), source.port(), target.element(), target.port())
                .or(() -> LinkRules.refusal(viewer.plant(), source.element(), source.port(), target.element(),
                        target.port(), replaced));
    }

    private Optional<LinkEdits.End> aim(Point point) {
        return viewer.elementAt(point).map(element -> {
            Glyph glyph = viewer.sheet().glyphs().get(element);
            String suited = Loops.port(viewer.plant(), viewer.session().folder(), fixed.element());
            Comparator<Port> likeliest = Comparator
                    .comparing((Port port) -> refusal(new LinkEdits.End(element, port)).isPresent())
                    .thenComparing(port -> port.inlet() == fixed.port().inlet())
                    .thenComparing(port -> !port.medium().fits(fixed.port().medium()))
                    .thenComparing(port -> !port.name().equals(suited))
                    .thenComparing(port -> port.inlet() && port.optional() && port.medium().isLiquid());
            return new LinkEdits.End(element, glyph.portAt(point)
                    .orElseGet(() -> glyph.portsFrom(point).stream().sorted(likeliest).findFirst().orElseThrow()));
        });
    }

    private Terminal terminal(LinkEdits.End end) {
        return viewer.sheet().glyphs().get(end.element()).terminal(end.port().name());
    }

    @Override
    void hover(Point point) {
        if (!viewer.session().holds(fixed.element())) {
            return;
        }
        if (offers == null) {
            offers = viewer.plant().getElements().stream().flatMap(
                    element -> Port.of(element).stream().map(port -> new LinkEdits.End(element, port)))
                    .filter(end -> refusal(end).isEmpty()).map(end -> Halo.around(terminal(end), Tone.GOOD)).toList();
        }
        Optional<LinkEdits.End> aimed = aim(point).filter(end -> !end.equals(fixed));
        Optional<String> refusal = aimed.flatMap(this::refusal);
        Terminal loose = aimed.map(this::terminal).orElse(new Terminal(point.x, point.y, 0, 0));
        List<Drawn> shown = new ArrayList<>(offers);
        shown.add(viewer.sheet().wire(ordered(terminal(fixed), loose, true), ordered(terminal(fixed), loose, false),
                fixed.port().medium()).marked(refusal.isPresent()));
        refusal.ifPresentOrElse(reason -> {
            shown.add(Halo.around(loose, Tone.ERROR));
            StatusLine.refuse(reason);
        }, () -> StatusLine.say(Messages.dropOnPort));
        viewer.preview(shown);
        setCursor(Display.getCurrent().getSystemCursor(refusal.isPresent() ? SWT.CURSOR_NO : SWT.CURSOR_CROSS));
    }

    @Override
    void drop(Point point) {
        StatusLine.say("");
        aim(point).filter(loose -> viewer.session().holds(fixed.element()))
                .ifPresent(loose -> refusal(loose).ifPresentOrElse(StatusLine::refuse, () -> {
                    LinkEdits.End source = ordered(fixed, loose, true);
                    LinkEdits.End target = ordered(fixed, loose, false);
                    viewer.session().execute(replaced == null ? LinkEdits.connect(viewer.plant(), source, target)
                            : LinkEdits.reconnect(replaced, source, target));
                }));
    }

    @Override
    void click() {
        viewer.session().select(List.of(replaced == null ? fixed.element() : replaced));
    }
}
