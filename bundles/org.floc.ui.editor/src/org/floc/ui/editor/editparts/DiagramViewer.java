package org.floc.ui.editor.editparts;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.LayerConstants;
import org.eclipse.gef.ui.parts.ScrollingGraphicalViewer;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.floc.model.Element;
import org.floc.model.EndOfPhase;
import org.floc.model.Link;
import org.floc.model.Note;
import org.floc.model.Plant;
import org.floc.model.validation.Problem;
import org.floc.ui.editor.drawing.CanvasPen;
import org.floc.ui.editor.drawing.Drawn;
import org.floc.ui.editor.drawing.Sheet;
import org.floc.ui.editor.figures.DrawnFigure;
import org.floc.ui.editor.figures.PreviewFigure;
import org.floc.ui.session.PlantSession;
import org.floc.ui.session.SessionEvent;
import org.floc.ui.theme.Theme;
import org.floc.ui.theme.Tone;

/** The canvas of a session. It follows the session's edits, problems, playback and selection. */
public final class DiagramViewer extends ScrollingGraphicalViewer {
    private final PlantSession session;
    private final DiagramRoot root = new DiagramRoot();
    private final PreviewFigure preview = new PreviewFigure();
    private final Map<EObject, Problem.Severity> severities = new HashMap<>();
    private Sheet sheet;
    private boolean following;

    public DiagramViewer(Composite parent, PlantSession session) {
        this.session = session;
        sheet = new Sheet(session.plant());
        createControl(parent);
        Theme.paint(canvas(), Tone.TEXT, Tone.SURFACE);
        new DiagramDomain().addViewer(this);
        setRootEditPart(root);
        setEditPartFactory(this::createPart);
        setKeyHandler(new NudgeKeys(this));
        noteProblems();
        setContents(session.plant());
        root.getLayer(LayerConstants.SCALED_FEEDBACK_LAYER).add(preview);
        new Pointer(this).install();
        addSelectionChangedListener(event -> {
            if (!following) {
                session.select(selected());
            }
        });
        session.listen(canvas(), this::follow);
    }

    private EditPart createPart(EditPart context, Object model) {
        EditPart part = switch (model) {
            case Element element -> new ElementPart(this, element);
            case Link link -> new LinkPart(this, link);
            case Note note -> new NotePart(this, note);
            default -> new PlantPart(this);
        };
        part.setModel(model);
        return part;
    }

    private void follow(SessionEvent change) {
        following = true;
        try {
            switch (change) {
                case PLANT, DIAGRAM -> {
                    sheet = new Sheet(plant());
                    getContents().refresh();
                    refreshParts();
                    canvas().redraw();
                }
                case PROBLEMS -> {
                    noteProblems();
                    refreshParts();
                }
                case FRAME -> plant().getElements().forEach(
                        element -> part(element).ifPresent(part -> ((ElementPart) part).refreshVisuals()));
                case SELECTION, REVEAL -> showSelection();
                default -> { }
            }
        } finally {
            following = false;
        }
    }

    private void noteProblems() {
        severities.clear();
        session.problems().forEach(problem -> severities.putIfAbsent(drawnOwner(problem.subject()),
                problem.severity()));
    }

    private void refreshParts() {
        Stream.of(plant().getDiagram().getNotes(), plant().getElements(), plant().getLinks()).flatMap(List::stream)
                .forEach(object -> part(object).ifPresent(EditPart::refresh));
    }

    private void showSelection() {
        List<EObject> wanted = session.selection().stream().map(DiagramViewer::drawnOwner).distinct().toList();
        if (!wanted.equals(selected())) {
            List<EditPart> parts = wanted.stream().flatMap(object -> part(object).stream())
                    .filter(part -> part != getContents()).toList();
            setSelection(new StructuredSelection(parts));
            if (parts.size() == 1) {
                flush();
                reveal(parts.get(0));
            }
        }
    }

    /** The element that holds a phase or a value; anything else itself. */
    public static EObject drawnOwner(EObject object) {
        return object instanceof EndOfPhase && object.eContainer() != null ? drawnOwner(object.eContainer())
                : object.eContainer() instanceof Element element ? element : object;
    }

    private Optional<EditPart> part(EObject object) {
        return Optional.ofNullable((EditPart) getEditPartRegistry().get(object));
    }

    public PlantSession session() {
        return session;
    }

    public Plant plant() {
        return session.plant();
    }

    public Sheet sheet() {
        return sheet;
    }

    public FigureCanvas canvas() {
        return getFigureCanvas();
    }

    /** What the figure of an element, link or note shows now, with its badge and playback. */
    public Drawn shown(EObject object) {
        return ((DrawnFigure) ((GraphicalEditPart) part(object).orElseThrow()).getFigure()).drawn();
    }

    Optional<Problem.Severity> severity(EObject object) {
        return Optional.ofNullable(severities.get(object));
    }

    /** The selected elements, links and notes. */
    public List<EObject> selected() {
        return models(getSelectedEditParts());
    }

    /** The models of a list of edit parts, as GEF hands them out. */
    public static List<EObject> models(List<?> parts) {
        return parts.stream().map(part -> (EObject) ((EditPart) part).getModel()).toList();
    }

    /** The topmost element whose symbol is at, or just beside, a point of the drawing. */
    public Optional<Element> elementAt(Point point) {
        return plant().getElements().reversed().stream()
                .filter(element -> sheet.glyphs().get(element).box().expand(9, 9).contains(point)).findFirst();
    }

    /** Shows what a gesture would do; an empty list ends that. */
    public void preview(List<? extends Drawn> shown) {
        preview.show(shown);
    }

    /** From a pixel of the canvas. */
    public Point toDrawing(Point pixel) {
        Point origin = canvas().getViewport().getViewLocation();
        return new Point((int) Math.round((pixel.x + origin.x) / zoom()),
                (int) Math.round((pixel.y + origin.y) / zoom()));
    }

    /** To a pixel of the canvas. */
    public Point toCanvas(Point point) {
        return point.getScaled(zoom()).translate(canvas().getViewport().getViewLocation().getNegated());
    }

    /** The part of the drawing that is in view. */
    public Rectangle visible() {
        return new Rectangle(toDrawing(new Point()), toDrawing(middle().scale(2)));
    }

    private Point middle() {
        return new Point(canvas().getClientArea().width / 2, canvas().getClientArea().height / 2);
    }

    public double zoom() {
        return root.getZoomManager().getZoom();
    }

    public void zoomTo(double zoom) {
        view(zoom, focus(), middle());
    }

    /** What zooming keeps in the middle: the selection, or else what is there now. */
    private Point focus() {
        return selected().stream().flatMap(object -> sheet.box(object).stream()).reduce(Rectangle::union)
                .orElseGet(this::visible).getCenter();
    }

    /** One level in or out. */
    public void zoom(boolean in) {
        zoomTo(nextZoom(in));
    }

    void zoom(boolean in, Point pixel) {
        view(nextZoom(in), toDrawing(pixel), pixel);
    }

    private double nextZoom(boolean in) {
        return in ? root.getZoomManager().getNextZoomLevel() : root.getZoomManager().getPreviousZoomLevel();
    }

    /** Shows the whole plant, but no larger than life. */
    public void fit() {
        if (getContents().getChildren().isEmpty()) {
            view(1, new Point(), new Point());
        } else {
            Rectangle all = sheet.bounds().expand(16, 16);
            view(Math.min(1, CanvasPen.scaleToFit(all, new Rectangle(new Point(), middle().scale(2)))),
                    all.getCenter(), middle());
        }
    }

    public void centre(Point point) {
        view(zoom(), point, middle());
    }

    private void view(double zoom, Point point, Point pixel) {
        root.getZoomManager().setZoom(zoom);
        canvas().getLightweightSystem().getUpdateManager().performValidation();
        canvas().getViewport().setViewLocation(point.getScaled(zoom()).translate(pixel.getNegated()));
        canvas().redraw();
    }
}
