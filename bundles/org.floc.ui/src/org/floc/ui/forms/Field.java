package org.floc.ui.forms;

import java.util.Optional;
import org.floc.data.InputException;
import org.floc.model.meta.NoEffect;
import org.floc.model.validation.Problem;

/** One value, read and written as the text that a user types. */
public interface Field {
    FieldSpec spec();

    /** Without its unit. Empty text shows the default. */
    String text();

    /**
     * Stores what was typed, as an undoable edit.
     *
     * @throws InputException if it cannot be; the message is shown beside the field, and the typed text stays
     */
    void enter(String text);

    /** What validation says of the stored value. */
    default Optional<Problem> problem() {
        return Optional.empty();
    }

    /** Whether other values leave this one any effect. A form hides a field that has none. */
    default boolean matters() {
        return true;
    }

    /** A field that does not matter stays for as long as its value is a problem, so that it can be cleared. */
    default boolean isShown() {
        return matters() || problem().isPresent();
    }

    /** Why it has no effect at present. A form greys it out, but lets it be edited. */
    default Optional<NoEffect> idle() {
        return Optional.empty();
    }
}
