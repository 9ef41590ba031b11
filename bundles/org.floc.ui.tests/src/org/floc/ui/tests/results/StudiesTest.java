package org.floc.ui.tests.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;
import org.floc.api.Catalog;
import org.floc.api.Contribution;
import org.floc.api.Setting;
import org.floc.api.Solver;
import org.floc.api.study.PlantCase;
import org.floc.data.InputException;
import org.floc.examples.Example;
import org.floc.examples.Examples;
import org.floc.model.Study;
import org.floc.model.edit.Entries;
import org.floc.model.io.PlantFiles;
import org.floc.ui.files.Documents;
import org.floc.ui.forms.Form;
import org.floc.ui.results.runs.RunInputs;
import org.floc.ui.results.studies.StudyEdits;
import org.floc.ui.session.PlantSession;
import org.floc.ui.tests.InWorkbench;
import org.floc.ui.tests.Opened;
import org.floc.ui.tests.Ui;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(InWorkbench.class)
class StudiesTest {
    @Test
    void everyEditOfTheStudiesIsUndoneAndRedone() {
        Studied plant = Studied.open();
        PlantSession session = plant.session();
        List<Runnable> edits = List.of(() -> {
            Studied.click("Add study");
            Ui.press(Catalog.SOLVERS.get("dynamic").name());
        }, () -> Ui.enter("days", "48 h"), () -> {
            Ui.tab("Name and notes");
            Ui.enter("name", "weekend");
        }, () -> {
            Ui.tab("Overrides");
            Text search = Studied.search("Find a value");
            search.setText("SBR vol");
            search.notifyListeners(SWT.DefaultSelection, new Event());
            Ui.enter("sbr.volume", "4000");
        }, () -> Studied.click("Duplicate study"), () -> Studied.click("Remove study"));
        for (Runnable edit : edits) {
            String before = PlantFiles.text(session.plant());
            edit.run();
            String after = PlantFiles.text(session.plant());
            assertNotEquals(before, after);
            session.undo();
            assertEquals(before, PlantFiles.text(session.plant()));
            session.redo();
            assertEquals(after, PlantFiles.text(session.plant()));
        }
        assertEquals("weekend", plant.study().getName());
        assertEquals(Map.of("days", "2"), Entries.texts(plant.study().getSettings()));
        assertEquals(Map.of("sbr.volume", "4000"), Entries.texts(plant.study().getOverrides()));
    }

    @Test
    void anotherSolverIsTriedOnACopyOfTheStudy() {
        Studied plant = Studied.open("bsm1");
        Study loop = plant.session().plant().getStudies().stream()
                .filter(study -> "closed-loop".equals(study.getName())).findFirst().orElseThrow();
        plant.runs().choose(loop);
        String before = PlantFiles.text(plant.session().plant());
        Studied.click("Try another solver");
        Menu menu = (Menu) Studied.tool("Try another solver").orElseThrow().getData();
        menu.setVisible(false);
        Stream.of(menu.getItems()).filter(item -> item.getText().equals(Catalog.SOLVERS.get("steady").name()))
                .findFirst().orElseThrow().notifyListeners(SWT.Selection, new Event());
        Ui.flush();
        assertEquals("steady", plant.study().getSolver());
        assertEquals("dynamic", loop.getSolver());
        assertEquals(Entries.texts(loop.getOverrides()), Entries.texts(plant.study().getOverrides()));
        plant.session().undo();
        assertEquals(before, PlantFiles.text(plant.session().plant()));
    }

    @Test
    void everySolverGetsAFieldForEachSetting() {
        Studied plant = Studied.open();
        for (Contribution<Solver> solver : Catalog.SOLVERS.all()) {
            StudyEdits.add(plant.runs(), solver.id());
            Set<Object> fields = Ui.all(Ui.shell(), Control.class).filter(Control::isVisible)
                    .map(control -> control.getData(Form.FIELD))
                    .filter(Objects::nonNull).collect(Collectors.toSet());
            assertEquals(solver.create().settings().stream().map(Setting::name).collect(Collectors.toSet()), fields,
                    solver.id());
        }
    }

    @Test
    void badNamesAndOverridesAreRefusedAndChangeNothing() {
        Studied plant = Studied.open();
        Ui.tab("Name and notes");
        Ui.enter("name", "periodic");
        Ui.read("Another study is called \"periodic\"");
        Ui.enter("name", " ");
        Ui.read("A study needs a name");
        assertThrows(InputException.class, () -> StudyEdits.override(plant.session(), plant.study(), "sbr.volume",
                "much"));
        assertEquals(Optional.empty(), plant.session().undoLabel());
    }

    @Test
    void everyValueThatIsOfferedCanBeOverridden() {
        for (Example example : Examples.all()) {
            PlantSession session = Opened.of(Documents.open(example)).session();
            PlantCase plant = PlantCase.of(session.plant(), session.folder());
            Map<String, String> values = RunInputs.overridable(session.plant());
            values.values().removeIf(String::isEmpty);
            assertEquals(values.keySet(), RunInputs.overridable(plant.with(values).plant()).entrySet().stream()
                    .filter(entry -> !entry.getValue().isEmpty()).map(Map.Entry::getKey).collect(Collectors.toSet()));
        }
    }

    @Test
    void aSolverThatIsNotInstalledIsExplained() {
        Studied plant = Studied.open();
        StudyEdits.add(plant.runs(), "elsewhere");
        Ui.read("This study cannot run: the solver \"elsewhere\" is not installed");
        Ui.press("Run");
        Ui.read("elsewhere gave no result");
    }
}
