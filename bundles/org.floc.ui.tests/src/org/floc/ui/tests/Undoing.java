package org.floc.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.BooleanSupplier;

import org.floc.model.io.PlantFiles;
import org.floc.ui.session.Edit;
import org.floc.ui.session.PlantSession;

/** Takes an edit through do, undo and redo. */
public final class Undoing {
    private Undoing() {
    }

    public static void check(PlantSession session, Edit edit, BooleanSupplier effect) {
        check(session, () -> session.execute(edit), effect);
    }

    /** The action must be one step of the history, and have its effect when done and when redone, but not before. */
    public static void check(PlantSession session, Runnable action, BooleanSupplier effect) {
        String before = PlantFiles.text(session.plant());
        assertFalse(effect.getAsBoolean(), "the effect was there before");
        action.run();
        Ui.waitUntil("the edit has its effect", effect);
        String after = PlantFiles.text(session.plant());
        session.undo();
        assertEquals(before, PlantFiles.text(session.plant()), "undone");
        session.redo();
        assertEquals(after, PlantFiles.text(session.plant()), "redone");
        assertTrue(effect.getAsBoolean(), "the effect is missing after redo");
    }
}
