package org.floc.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

import org.floc.data.InputException;
import org.floc.model.Influent;
import org.floc.model.io.PlantFiles;
import org.floc.ui.Views;
import org.floc.ui.files.Documents;
import org.floc.ui.files.DraftFolder;
import org.floc.ui.session.Edit;
import org.floc.ui.session.PlantSession;
import org.floc.ui.session.Sessions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(InWorkbench.class)
class FilesTest {
    @TempDir
    private Path folder;
    private Path file;
    private Opened opened;

    @BeforeEach
    void open() {
        file = folder.resolve("plant.floc");
        opened = Opened.batchPlant();
        opened.document().saveAs(file);
    }

    private void rename(String name) {
        opened.session().execute(new Edit("Rename", () -> opened.plant().setName(name)));
    }

    private void changeOnDisk() throws IOException {
        Files.writeString(file, Files.readString(file).replace("New plant", "From elsewhere"));
    }

    @Test
    void aChangedFileIsLoadedWhenNothingIsUnsaved() throws IOException {
        changeOnDisk();
        Ui.waitUntil("the change is loaded", () -> opened.plant().getName().equals("From elsewhere"));
        assertFalse(opened.session().isDirty());
        assertEquals(Files.readString(file), PlantFiles.text(opened.plant()));
        assertEquals(200, opened.glyph("sbr1").x());
    }

    @Test
    void aChangedFileIsOfferedOverUnsavedWorkAndLoadingItCanBeUndone() throws IOException {
        rename("Mine");
        changeOnDisk();
        Ui.read("Another program has changed plant.floc");
        Undoing.check(opened.session(), () -> Ui.press("Load it"), () -> opened.plant().getName()
                .equals("From elsewhere"));
    }

    @Test
    void aDeletedOrSpoiltFileLeavesThePlantUnsaved() throws IOException {
        Files.delete(file);
        Ui.read("deleted or moved");
        assertTrue(opened.session().isDirty());
        opened.document().saveAs(file);
        Files.writeString(file, "<floc:Plant");
        Ui.waitUntil("the plant counts as unsaved", opened.session()::isDirty);
        assertEquals(4, opened.plant().getElements().size());
    }

    @Test
    void aBrokenFileOpensAsAnExplanationUntilItIsMended() throws IOException {
        Path broken = Files.writeString(folder.resolve("broken.floc"), Files.readString(file)
                .replace("volume=", "volum="));
        assertEquals(Optional.empty(), Documents.open(broken));
        Ui.read("has no \"volum\"");
        Files.copy(file, broken, StandardCopyOption.REPLACE_EXISTING);
        Ui.press("Try again");
        assertEquals(Optional.of(broken), Sessions.active().flatMap(PlantSession::file));
    }

    @Test
    void aFileFromANewerVersionIsRefusedByName() throws IOException {
        Path newer = Files.writeString(folder.resolve("newer.floc"), Files.readString(file)
                .replace("format=\"" + PlantFiles.FORMAT + "\"", "format=\"99\""));
        assertEquals(Optional.empty(), Documents.open(newer));
        Ui.read("newer.floc has format 99 and comes from a newer Floc");
    }

    @Test
    void unsavedWorkIsOfferedBackAfterACrash() throws IOException {
        rename("Unsaved");
        Supplier<Optional<File>> kept = () -> Stream.of(DraftFolder.root().toFile().listFiles())
                .filter(draft -> new File(draft, "unsaved.floc").exists()).findFirst();
        Ui.waitUntil("the draft is written", () -> kept.get().isPresent());
        assertEquals(List.of(), Documents.abandoned(), "a draft in use is not on offer");
        // What a crash leaves: the same files, and nobody holding their lock.
        File draft = kept.get().orElseThrow();
        Path left = Files.createDirectory(DraftFolder.root().resolve("crashed"));
        for (File part : draft.listFiles()) {
            Files.copy(part.toPath(), left.resolve(part.getName()));
        }
        Views.page().closeAllEditors(false);
        Ui.read("Floc ended before plant.floc was saved");
        Ui.press("Restore");
        PlantSession restored = Sessions.active().orElseThrow();
        assertEquals("Unsaved", restored.plant().getName());
        assertEquals(Optional.of(file), restored.file());
        assertTrue(restored.isDirty());
        assertEquals(List.of(), Documents.abandoned());
    }

    @Test
    void savingElsewhereKeepsDataFilesWithinReach() throws IOException {
        Influent influent = (Influent) opened.element("influent1");
        opened.session().execute(new Edit("File", () -> influent.setSeries("flow.csv")));
        assertThrows(InputException.class, () -> opened.document().saveAs(folder.resolve("missing/plant.floc")));
        assertEquals("flow.csv", influent.getSeries());
        Path moved = Files.createDirectory(folder.resolve("deeper")).resolve("plant.floc");
        opened.document().saveAs(moved);
        assertEquals("../flow.csv", ((Influent) PlantFiles.load(moved).getElements().get(0)).getSeries());
        assertFalse(opened.session().isDirty());
    }

    @Test
    void theDataFilesOfAnUnsavedPlantAreCopiedAlongWithoutReplacingAny() throws IOException {
        Opened fresh = Opened.batchPlant();
        Influent influent = (Influent) fresh.element("influent1");
        Files.writeString(fresh.session().folder().resolve("flow.csv"), "new");
        Files.writeString(folder.resolve("flow.csv"), "old");
        fresh.session().execute(new Edit("File", () -> influent.setSeries("flow.csv")));
        fresh.document().saveAs(folder.resolve("other.floc"));
        assertEquals("old", Files.readString(folder.resolve("flow.csv")));
        assertEquals("new", Files.readString(folder.resolve(influent.getSeries())));
    }

    @Test
    void aPlantWithoutPositionsIsLaidOutOnOpening() throws IOException {
        Path bare = Files.writeString(folder.resolve("bare.floc"),
                Files.readString(file).replaceAll("(?s)<diagram>.*</diagram>", ""));
        Opened laidOut = Opened.file(bare);
        assertTrue(laidOut.glyph("influent1").box().right() < laidOut.glyph("sbr1").x());
        assertFalse(laidOut.session().isDirty());
    }
}
