package org.floc.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;

import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.floc.model.BatchReactor;
import org.floc.model.Element;
import org.floc.model.Link;
import org.floc.model.Phase;
import org.floc.model.PhaseKind;
import org.floc.model.Plant;
import org.floc.model.io.PlantFiles;
import org.floc.model.kind.Kinds;
import org.floc.model.meta.Attribute;
import org.floc.ui.Views;
import org.floc.ui.editor.commands.Alignment;
import org.floc.ui.editor.commands.AutoLayout;
import org.floc.ui.editor.commands.Clipping;
import org.floc.ui.editor.commands.LinkEdits;
import org.floc.ui.editor.commands.PhaseEdits;
import org.floc.ui.editor.commands.ShapeEdits;
import org.floc.ui.editor.drawing.Glyph;
import org.floc.ui.editor.drawing.Sheet;
import org.floc.ui.editor.drawing.Wire;
import org.floc.ui.session.Edit;
import org.floc.ui.session.PlantSession;
import org.floc.ui.session.SessionEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(InWorkbench.class)
class RandomEditsTest {
    private static final int EDITS = 120;

    private Random random;
    private Opened opened;

    @Test
    void randomEditsUndoneRestoreTheFileByteForByte(@TempDir Path folder) throws IOException {
        for (int seed = 1; seed <= 3; seed++) {
            random = new Random(seed);
            Path file = folder.resolve(seed + ".floc");
            Opened.batchPlant().document().saveAs(file);
            if (seed == 3) {
                Files.copy(Path.of(System.getProperty("floc.root"), "bundles", "org.floc.tests", "fixtures",
                        "whole-plant", "plug-in.floc"), file, StandardCopyOption.REPLACE_EXISTING);
                Opened.file(file).document().saveAs(file);
            }
            Views.page().closeAllEditors(false);
            byte[] original = Files.readAllBytes(file);
            opened = Opened.file(file);
            PlantSession session = opened.session();
            List<String> states = editAtRandom();
            for (String state : states.reversed().subList(1, states.size())) {
                session.undo();
                assertEquals(state, PlantFiles.text(session.plant()), "seed " + seed);
            }
            assertFalse(session.isDirty());
            opened.document().saveAs(file);
            assertArrayEquals(original, Files.readAllBytes(file), "seed " + seed);
            for (String state : states.subList(1, states.size())) {
                session.redo();
                assertEquals(state, PlantFiles.text(session.plant()), "seed " + seed);
            }
            assertCanvasShowsThePlant();
        }
    }

    /** The text of the plant before the first edit and after each that is still in the history. */
    private List<String> editAtRandom() {
        PlantSession session = opened.session();
        List<String> states = new ArrayList<>(List.of(PlantFiles.text(session.plant())));
        Consumer<SessionEvent> recorder = change -> {
            if (change.isEdit()) {
                states.add(PlantFiles.text(session.plant()));
            }
        };
        while (states.size() <= EDITS) {
            session.select(some());
            if (states.size() > 1 && random.nextInt(8) == 0) {
                session.undo();
                states.removeLast();
            }
            session.addListener(recorder);
            session.execute(edit(session.plant()));
            session.removeListener(recorder);
            assertEquals(states.getLast(), PlantFiles.text(PlantFiles.parse(states.getLast(), "")));
            assertCanvasShowsThePlant();
        }
        return states;
    }

    private void assertCanvasShowsThePlant() {
        Sheet sheet = new Sheet(opened.plant());
        sheet.glyphs().forEach((element, glyph) -> assertEquals(glyph.box(), ((Glyph) opened.viewer().shown(element))
                .box()));
        sheet.wires().forEach((link, wire) -> assertEquals(wire.points(), ((Wire) opened.viewer().shown(link))
                .points()));
    }

    private Edit edit(Plant plant) {
        if (plant.getElements().size() < 2) {
            return ShapeEdits.add(plant, any(Kinds.all()), point());
        }
        Element element = any(plant.getElements());
        Optional<Link> link = plant.getLinks().isEmpty() ? Optional.empty() : Optional.of(any(plant.getLinks()));
        Edit note = ShapeEdits.addNote(plant, point());
        return switch (random.nextInt(15)) {
            case 0 -> ShapeEdits.add(plant, any(Kinds.all()), point());
            case 1 -> ShapeEdits.move(plant, some(), point().x, point().y);
            case 2 -> ShapeEdits.flip(plant, some());
            case 3 -> ShapeEdits.rename(plant, element, "<\"é&" + random.nextLong());
            case 4 -> ShapeEdits.delete(plant, some());
            case 5, 6 -> LinkEdits.connect(plant, end(element), end(any(plant.getElements())));
            case 7 -> link.map(old -> LinkEdits.reconnect(old, end(element), end(any(plant.getElements()))))
                    .orElse(note);
            case 8 -> link.map(old -> LinkEdits.route(plant, old, List.of(point(), point(), point(), point())))
                    .orElse(note);
            case 9 -> random.nextBoolean() ? LinkEdits.straighten(plant, some()) : note;
            case 10 -> any(List.of(Alignment.values())).edit(plant, some());
            case 11 -> Clipping.of(plant, Path.of("."), some()).paste(plant, Path.of("."), new Dimension(),
                    new ArrayList<>());
            case 12 -> AutoLayout.edit(plant);
            case 13 -> element instanceof BatchReactor reactor ? cycleEdit(reactor) : number(plant.getTariff());
            default -> number(element);
        };
    }

    private Edit cycleEdit(BatchReactor reactor) {
        PhaseKind kind = any(PhaseKind.VALUES);
        EList<Phase> phases = reactor.getPhases();
        return switch (phases.isEmpty() ? 0 : random.nextInt(5)) {
            case 0 -> PhaseEdits.insert(reactor, random.nextInt(phases.size() + 1), kind);
            case 1 -> PhaseEdits.changeKind(opened.plant(), any(phases), kind);
            case 2 -> PhaseEdits.share(opened.plant(), reactor);
            case 3 -> Edit.move("Move", phases, any(phases), random.nextInt(phases.size()));
            default -> Edit.remove("Remove", any(phases));
        };
    }

    private Edit number(EObject owner) {
        Attribute attribute = any(Attribute.of(owner.eClass()));
        return new Edit("Set", () -> {
            if (attribute.isNumber()) {
                owner.eSet(attribute.feature(), attribute.parse(String.valueOf(random.nextInt(-5, 200))));
            }
        });
    }

    private LinkEdits.End end(Element element) {
        return new LinkEdits.End(element, any(Kinds.of(element).symbol().footprint().sockets()).port());
    }

    private List<EObject> some() {
        Plant plant = opened.plant();
        return Stream.of(plant.getElements(), plant.getLinks(), plant.getDiagram().getNotes())
                .<EObject>flatMap(List::stream).filter(each -> random.nextInt(5) == 0).toList();
    }

    private Point point() {
        return new Point(random.nextInt(-300, 600), random.nextInt(-300, 600));
    }

    private <T> T any(List<T> all) {
        return all.get(random.nextInt(all.size()));
    }
}
