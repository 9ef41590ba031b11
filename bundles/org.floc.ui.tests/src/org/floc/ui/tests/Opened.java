package org.floc.ui.tests;

import java.nio.file.Path;
import java.util.Optional;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.floc.model.Element;
import org.floc.model.FlocPackage.Literals;
import org.floc.model.Plant;
import org.floc.model.edit.Plants;
import org.floc.model.kind.ElementKind;
import org.floc.model.kind.Kinds;
import org.floc.model.meta.Port;
import org.floc.ui.editor.PlantEditor;
import org.floc.ui.editor.commands.LinkEdits;
import org.floc.ui.editor.commands.ShapeEdits;
import org.floc.ui.editor.drawing.Glyph;
import org.floc.ui.editor.editparts.DiagramViewer;
import org.floc.ui.editor.views.Palette;
import org.floc.ui.files.Documents;
import org.floc.ui.files.PlantDocument;
import org.floc.ui.session.PlantSession;

/** A plant in its editor, with where its parts are on the screen. */
public record Opened(PlantDocument document, DiagramViewer viewer) {
    public static Opened of(PlantDocument document) {
        DiagramViewer viewer = PlantEditor.of(document.session()).orElseThrow().viewer();
        Ui.waitUntil("the canvas is showing", () -> viewer.canvas().isVisible() && viewer.canvas().getSize().x > 100);
        Ui.waitUntil("the plant is checked", document.session()::isChecked);
        Ui.flush();
        return new Opened(document, viewer);
    }

    public static Opened file(Path file) {
        return of(Documents.open(file).orElseThrow());
    }

    /** A new plant in which influent1 feeds sbr1, which decants to outfall1 and wastes to outfall2. */
    public static Opened batchPlant() {
        Opened opened = of(Documents.create());
        opened.add(Literals.INFLUENT, 40, 60);
        opened.add(Literals.BATCH_REACTOR, 200, 60);
        opened.add(Literals.OUTFALL, 460, 60);
        opened.add(Literals.OUTFALL, 460, 180);
        opened.link("influent1.out", "sbr1.in");
        opened.link("sbr1.decant", "outfall1.in");
        opened.link("sbr1.waste", "outfall2.in");
        return of(opened.document);
    }

    public PlantSession session() {
        return document.session();
    }

    public Plant plant() {
        return session().plant();
    }

    public Element element(String name) {
        return Plants.element(plant(), name).orElseThrow();
    }

    public Glyph glyph(String name) {
        return (Glyph) viewer.shown(element(name));
    }

    public Element add(EClass type, int x, int y) {
        session().execute(ShapeEdits.add(plant(), Kinds.of(type), new org.eclipse.draw2d.geometry.Point(x, y)));
        return plant().getElements().getLast();
    }

    /** Of a path such as sbr1.decant. */
    public LinkEdits.End end(String path) {
        Element element = element(path.split("\\.")[0]);
        return new LinkEdits.End(element, Port.find(element, path.split("\\.")[1]).orElseThrow());
    }

    public void link(String source, String target) {
        session().execute(LinkEdits.connect(plant(), end(source), end(target)));
    }

    /** On the screen. */
    public Point at(int x, int y) {
        return viewer.canvas().toDisplay(viewer.toCanvas(new org.eclipse.draw2d.geometry.Point(x, y)).getSWTPoint());
    }

    /** The middle of an element, or a port such as sbr1.decant, on the screen. */
    public Point at(String path) {
        String[] parts = path.split("\\.");
        var point = parts.length == 1 ? glyph(path).box().getCenter() : glyph(parts[0]).terminal(parts[1]).point();
        return at(point.x, point.y);
    }

    public Point inPalette(EClass type) {
        return inPalette(Optional.of(Kinds.of(type)));
    }

    public Point inPalette(Optional<ElementKind> entry) {
        Palette palette = Ui.find("the palette", Palette.class, any -> true);
        ((ScrolledComposite) palette.getParent().getParent())
                .setOrigin(0, palette.locate(entry).y - palette.getParent().getParent().getSize().y / 2);
        return palette.toDisplay(palette.locate(entry).getSWTPoint());
    }
}
