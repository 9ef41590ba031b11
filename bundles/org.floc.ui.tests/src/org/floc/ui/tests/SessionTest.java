package org.floc.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.floc.data.InputException;
import org.floc.model.FlocFactory;
import org.floc.model.FlocPackage;
import org.floc.model.Plant;
import org.floc.model.Study;
import org.floc.model.edit.Entries;
import org.floc.model.edit.Plants;
import org.floc.ui.session.Edit;
import org.floc.ui.session.PlantSession;
import org.floc.ui.session.SessionEvent;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SessionTest {
    private final Plant plant = Plants.create("Test");
    private final PlantSession session = new PlantSession(plant, Path.of("."));
    private final List<SessionEvent> changes = new ArrayList<>();

    @AfterEach
    void close() {
        session.close();
    }

    private static Study study(String name) {
        Study study = FlocFactory.eINSTANCE.createStudy();
        study.setName(name);
        return study;
    }

    private List<String> names() {
        return plant.getStudies().stream().map(Study::getName).toList();
    }

    @Test
    void genericEditsAreDoneUndoneAndRedone() {
        Study first = study("a");
        Study second = study("b");
        Undoing.check(session, Edit.compound("Add", List.of(Edit.add("", plant.getStudies(), first),
                Edit.add("", plant.getStudies(), second))), () -> names().equals(List.of("a", "b")));
        Undoing.check(session, Edit.move("Move", plant.getStudies(), second, 0),
                () -> names().equals(List.of("b", "a")));
        Undoing.check(session, Edit.set("Set", first, FlocPackage.Literals.STUDY__NAME, "c"),
                () -> names().equals(List.of("b", "c")));
        Undoing.check(session, Edit.assign("Assign", first.getSettings(), "days", " 3 "),
                () -> Entries.texts(first.getSettings()).equals(Map.of("days", "3")));
        Undoing.check(session, Edit.assign("Reset", first.getSettings(), "days", ""), first.getSettings()::isEmpty);
        Undoing.check(session, Edit.remove("Remove", second), () -> names().equals(List.of("c")));
    }

    @Test
    void anEditThatFailsOrChangesNothingLeavesNoTrace() {
        assertThrows(InputException.class, () -> session.execute(new Edit("Fail", () -> {
            plant.getStudies().add(study("a"));
            throw new InputException("no");
        })));
        session.execute(new Edit("Same", () -> plant.setName("Test")));
        assertEquals(List.of(), names());
        assertEquals(Optional.empty(), session.undoLabel());
    }

    @Test
    void thePlantIsCleanOnlyWhereItWasSaved() {
        session.execute(new Edit("Rename", () -> plant.setName("A")));
        session.markSaved(Path.of("a.floc"));
        session.undo();
        assertTrue(session.isDirty());
        session.redo();
        assertFalse(session.isDirty());
        session.undo();
        session.execute(new Edit("Rename", () -> plant.setName("B")));
        assertTrue(session.isDirty());
    }

    @Test
    void editsOfTheDrawingAreToldApart() {
        session.addListener(changes::add);
        session.execute(Edit.add("Note", plant.getDiagram().getNotes(), FlocFactory.eINSTANCE.createNote()));
        session.execute(Edit.add("Study", plant.getStudies(), study("a")));
        session.undo();
        session.undo();
        assertEquals(List.of(SessionEvent.DIAGRAM, SessionEvent.PLANT, SessionEvent.PLANT, SessionEvent.DIAGRAM),
                changes);
    }

    @Test
    void problemsFollowEditsAndPointIntoThePlant() {
        Study nameless = study("");
        session.execute(Edit.add("Study", plant.getStudies(), nameless));
        Ui.waitUntil("the plant is checked", session::isChecked);
        assertTrue(session.problem(nameless, "name").isPresent());
        session.select(List.of(nameless));
        session.undo();
        assertEquals(Optional.empty(), session.problem(nameless, "name"));
        assertEquals(List.of(), session.selection());
    }
}
