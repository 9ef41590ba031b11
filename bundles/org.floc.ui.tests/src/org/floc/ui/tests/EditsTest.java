package org.floc.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.floc.data.InputException;
import org.floc.model.Aeration;
import org.floc.model.BatchReactor;
import org.floc.model.Element;
import org.floc.model.FlocFactory;
import org.floc.model.FlocPackage.Literals;
import org.floc.model.Influent;
import org.floc.model.Link;
import org.floc.model.Note;
import org.floc.model.Outfall;
import org.floc.model.OutfallKind;
import org.floc.model.Phase;
import org.floc.model.PhaseKind;
import org.floc.model.Plant;
import org.floc.model.Study;
import org.floc.model.edit.Entries;
import org.floc.model.edit.Plants;
import org.floc.model.io.PlantFiles;
import org.floc.model.kind.ElementKind;
import org.floc.model.meta.Labels;
import org.floc.ui.editor.commands.Alignment;
import org.floc.ui.editor.commands.AutoLayout;
import org.floc.ui.editor.commands.Clipping;
import org.floc.ui.editor.commands.LinkEdits;
import org.floc.ui.editor.commands.PhaseEdits;
import org.floc.ui.editor.commands.ShapeEdits;
import org.floc.ui.editor.drawing.Sticky;
import org.floc.ui.editor.drawing.Wire;
import org.floc.ui.editor.views.PaletteGroup;
import org.floc.ui.session.Edit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(InWorkbench.class)
class EditsTest {
    private Opened opened;
    private Plant plant;
    private BatchReactor reactor;

    @BeforeEach
    void open() {
        opened = Opened.batchPlant();
        plant = opened.plant();
        reactor = (BatchReactor) opened.element("sbr1");
    }

    private void check(Edit edit, BooleanSupplier effect) {
        Undoing.check(opened.session(), edit, effect);
    }

    private List<Point> way(int link) {
        return ((Wire) opened.viewer().shown(plant.getLinks().get(link))).points();
    }

    private static List<Point> points(int... xy) {
        return IntStream.range(0, xy.length / 2).mapToObj(i -> new Point(xy[2 * i], xy[2 * i + 1])).toList();
    }

    @Test
    void aBatchPlantIsValidAsItIsDrawn() {
        assertEquals(List.of(), opened.session().problems());
        assertEquals(OutfallKind.SLUDGE, ((Outfall) opened.element("outfall2")).getKind());
    }

    @Test
    void thePaletteAddsEveryKindOfElement() {
        List<ElementKind> offered = PaletteGroup.all().stream().flatMap(group -> group.entries().stream())
                .flatMap(Optional::stream).toList();
        assertEquals(Set.copyOf(Plants.kinds()), offered.stream().map(ElementKind::type)
                .collect(Collectors.toSet()));
        for (ElementKind kind : offered) {
            int count = plant.getElements().size();
            check(ShapeEdits.add(plant, kind, new Point(600, 20)), () -> plant.getElements().size() == count + 1
                    && opened.glyph(plant.getElements().getLast().getName()).symbol().equals(kind.symbol()));
            opened.session().select(List.of(plant.getElements().getLast()));
            Ui.read(kind.label());
        }
    }

    @Test
    void notesAreAddedMovedResizedAndDeleted() {
        List<Note> notes = plant.getDiagram().getNotes();
        check(ShapeEdits.addNote(plant, new Point(10, 20)), () -> notes.size() == 1);
        Note note = notes.get(0);
        check(ShapeEdits.move(plant, List.of(note), 5, -30), () -> note.getX() == 15 && note.getY() == -10);
        check(ShapeEdits.resize(note, new Dimension(90, 70)),
                () -> ((Sticky) opened.viewer().shown(note)).box().equals(new Rectangle(15, -10, 90, 70)));
        check(ShapeEdits.delete(plant, List.of(note)), notes::isEmpty);
    }

    @Test
    void bendPointsAreKeptWhenOneEndMovesAndGoAlongWhenBothDo() {
        List<Point> bent = points(320, 150, 420, 150, 420, 200, 460, 200);
        check(LinkEdits.route(plant, plant.getLinks().get(2), bent), () -> way(2).equals(bent));
        check(ShapeEdits.move(plant, List.of(opened.element("outfall2")), 40, 30),
                () -> way(2).equals(points(320, 150, 420, 150, 420, 230, 500, 230)));
        check(ShapeEdits.move(plant, plant.getElements(), 10, 0),
                () -> way(2).equals(points(330, 150, 430, 150, 430, 230, 510, 230)));
        check(LinkEdits.straighten(plant, List.of(reactor)), plant.getDiagram().getRoutes()::isEmpty);
    }

    @Test
    void flippingSwapsTheSidesOfPorts() {
        check(ShapeEdits.flip(plant, List.of(reactor)), () -> way(0).getLast().equals(new Point(320, 80)));
    }

    @Test
    void renamingFollowsIntoOverridesAndRefusesATakenName() {
        Study study = FlocFactory.eINSTANCE.createStudy();
        Entries.put(study.getOverrides(), "sbr1.volume", "5");
        Entries.put(study.getOverrides(), "sbr10.volume", "6");
        opened.session().execute(Edit.add("Study", plant.getStudies(), study));
        check(ShapeEdits.rename(plant, reactor, " north "), () -> "north".equals(reactor.getName())
                && Entries.texts(study.getOverrides()).equals(Map.of("north.volume", "5", "sbr10.volume", "6")));
        for (String bad : List.of("outfall1", " ", "a\u0007b")) {
            assertThrows(InputException.class, () -> ShapeEdits.rename(plant, reactor, bad));
        }
    }

    @Test
    void deletingAnElementTakesItsLinksAndPositionsAlong() {
        opened.session().execute(LinkEdits.route(plant, plant.getLinks().get(2), points(0, 0, 9, 9, 0, 0)));
        check(ShapeEdits.delete(plant, List.of(reactor)), () -> plant.getLinks().isEmpty()
                && plant.getDiagram().getRoutes().isEmpty() && plant.getDiagram().getPlacements().size() == 3);
    }

    @Test
    void linksAreMadeAndReconnected() {
        opened.add(Literals.SURFACE_AERATOR, 40, 200);
        check(LinkEdits.connect(plant, opened.end("aerator1.out"), opened.end("sbr1.air")),
                () -> plant.getLinks().size() == 4 && reactor.getAeration() == Aeration.EQUIPMENT);
        check(LinkEdits.reconnect(plant.getLinks().get(1), opened.end("sbr1.decant"), opened.end("outfall2.in")),
                () -> way(1).getLast().equals(new Point(460, 200)));
    }

    @Test
    void eachAlignmentLinesUpWhatItNames() {
        Element pump = opened.add(Literals.PUMP, 50, 400);
        Map<Alignment, Point> pumpAt = Map.of(Alignment.LEFT, new Point(40, 400), Alignment.CENTRE, new Point(160, 400),
                Alignment.RIGHT, new Point(280, 400), Alignment.TOP, new Point(50, 60), Alignment.MIDDLE,
                new Point(50, 230), Alignment.SPREAD_ACROSS, new Point(130, 400));
        List<Element> chosen = List.of(opened.element("influent1"), reactor, pump);
        pumpAt.forEach((alignment, corner) -> {
            check(alignment.edit(plant, chosen), () -> opened.glyph("pump1").box().getLocation().equals(corner));
            opened.session().undo();
        });
        check(Alignment.SPREAD_DOWN.edit(plant, chosen), () -> opened.glyph("sbr1").y() == 200);
        check(Alignment.BOTTOM.edit(plant, chosen), () -> opened.glyph("sbr1").y() == 340);
    }

    @Test
    void pastingIntoAnotherPlantKeepsLinksAndDataFilesAndFreesNames() {
        Influent influent = (Influent) opened.element("influent1");
        opened.session().execute(new Edit("File", () -> influent.setSeries("flow.csv")));
        Clipping clipping = Clipping.of(plant, Path.of("/plants/a"), List.of(influent, reactor));
        Opened other = Opened.batchPlant();
        Undoing.check(other.session(), clipping.paste(other.plant(), Path.of("/plants/b"), new Dimension(),
                new ArrayList<>()), () -> other.plant().getElements().size() == 6);
        Link pasted = other.plant().getLinks().getLast();
        assertEquals("Link from influent2 to sbr2", Labels.place(pasted));
        assertEquals("../a/flow.csv", ((Influent) pasted.getSource()).getSeries());
        assertEquals(new Point(220, 80), other.glyph("sbr2").box().getLocation());
        assertEquals(6, PlantFiles.parse(PlantFiles.text(other.plant()), "").getElements().size());
    }

    @Test
    void automaticLayoutRunsWithTheWaterAndOverlapsNothing() {
        opened.session().execute(ShapeEdits.move(plant, List.of(reactor), -170, 0));
        check(AutoLayout.edit(plant), () -> plant.getLinks().stream().allMatch(link -> opened
                .glyph(link.getSource().getName()).box().right() < opened.glyph(link.getTarget().getName()).x()));
        assertFalse(opened.glyph("outfall1").obstacle().intersects(opened.glyph("outfall2").obstacle()));
    }

    @Test
    void phasesAreInsertedChangedAndShared() {
        check(PhaseEdits.insert(reactor, 1, PhaseKind.IDLE), () -> reactor.getPhases().get(1)
                .getKind() == PhaseKind.IDLE);
        Phase fill = reactor.getPhases().get(0);
        check(PhaseEdits.changeKind(plant, fill, PhaseKind.MIX), () -> fill.getDuration() != null);
        BatchReactor second = (BatchReactor) opened.add(Literals.BATCH_REACTOR, 200, 300);
        check(PhaseEdits.share(plant, reactor), () -> EcoreUtil.equals(reactor.getPhases(), second.getPhases()));
    }
}
