package org.floc.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.floc.model.BatchReactor;
import org.floc.model.Influent;
import org.floc.model.Intake;
import org.floc.model.edit.Plants;
import org.floc.ui.files.Documents;
import org.floc.ui.session.PlantSession;
import org.floc.ui.session.Sessions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(InWorkbench.class)
class SiteWizardTest {
    @Test
    void theWelcomePageLeadsToAProvenPlant() {
        Documents.welcome();
        Ui.press("New SBR site…");
        Ui.enter("flow", "lots");
        Ui.press("Size and prove");
        Ui.read("setting flow");
        assertFalse(Ui.button("Open the plant").isEnabled());

        Ui.enter("flow", "200");
        Ui.enter("temperature", "20");
        Ui.enter("reactors", "1");
        Ui.choose("kind", "Continuous");
        Ui.press("Size and prove");
        Ui.read("the permit is met");
        Ui.press("Open the plant");
        PlantSession session = Sessions.active().orElseThrow();
        assertEquals(200, ((Influent) Plants.element(session.plant(), "influent").orElseThrow()).getFlow());
        assertEquals(Intake.ARRIVING, Plants.all(session.plant(), BatchReactor.class).getFirst().getIntake());
        assertTrue(session.isDirty());
    }
}
