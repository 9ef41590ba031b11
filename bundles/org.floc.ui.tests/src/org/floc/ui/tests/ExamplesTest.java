package org.floc.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

import org.floc.api.study.PlantCheck;
import org.floc.examples.Example;
import org.floc.examples.Examples;
import org.floc.model.io.PlantFiles;
import org.floc.model.validation.Problem;
import org.floc.ui.Views;
import org.floc.ui.editor.views.ExampleCard;
import org.floc.ui.files.Documents;
import org.floc.ui.session.PlantSession;
import org.floc.ui.session.Sessions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(InWorkbench.class)
class ExamplesTest {
    @Test
    void oneClickOnTheWelcomePageOpensAnUnsavedCopy() {
        Documents.welcome();
        Ui.waitUntil("the page fills the window", () -> Views.page().getViewReferences().length == 0);
        Hands hands = new Hands();
        ExampleCard card = Ui.find("an example", ExampleCard.class, any -> true);
        hands.click(card);
        PlantSession session = Sessions.active().orElseThrow();
        assertEquals(card.title(), session.plant().getName());
        assertEquals(Optional.empty(), session.file());
    }

    @Test
    void everyExampleOpensAndSavesWithItsData(@TempDir Path folder) throws IOException {
        for (Example example : Examples.all()) {
            Opened opened = Opened.of(Documents.open(example));
            Path file = Files.createDirectory(folder.resolve(example.name())).resolve("copy.floc");
            opened.document().saveAs(file);
            Views.page().closeAllEditors(false);
            assertEquals(List.of(), PlantCheck.check(PlantFiles.load(file), file.getParent()).stream()
                    .filter(Problem::isError).toList());
        }
    }
}
