package org.floc.ui.session;

/** What has happened in a session. */
public enum SessionEvent {
    /** An edit that can change a result was done, undone or redone. It may have changed the drawing too. */
    PLANT,
    /** An edit of the drawing alone was done, undone or redone. Results stay valid. */
    DIAGRAM,
    /** Validation has caught up with the last edit. */
    PROBLEMS,
    SELECTION,
    /** The user asks to be shown the selection, and in it {@link PlantSession#revealedField}. */
    REVEAL,
    /** Playback shows another frame, or none. */
    FRAME,
    /** The plant was saved, or has another file. */
    FILE,
    /** The plant was closed; nothing follows. */
    CLOSED;

    public boolean isEdit() {
        return this == PLANT || this == DIAGRAM;
    }
}
