package org.floc.ui.forms;

import java.util.Optional;
import java.util.function.BooleanSupplier;

import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** Text that is typed into the focused field, but not yet stored. Menus and tool bars leave the focus there. */
public final class Typing {
    private static final String KEY = Typing.class.getName();

    private final BooleanSupplier pending;
    private final Runnable store;
    private final Runnable discard;

    private Typing(BooleanSupplier pending, Runnable store, Runnable discard) {
        this.pending = pending;
        this.store = store;
        this.discard = discard;
    }

    /** Makes a control known as one that holds text back. */
    public static void register(Control control, BooleanSupplier pending, Runnable store, Runnable discard) {
        control.setData(KEY, new Typing(pending, store, discard));
    }

    /** Stores it. Call this before running or saving the plant. */
    public static void commit() {
        focused().ifPresent(typing -> typing.store.run());
    }

    /** Drops it, and returns whether there was any. */
    public static boolean revert() {
        Optional<Typing> found = focused();
        found.ifPresent(typing -> typing.discard.run());
        return found.isPresent();
    }

    public static boolean isPending() {
        return focused().isPresent();
    }

    private static Optional<Typing> focused() {
        return Optional.ofNullable(Display.getCurrent().getFocusControl()).map(control -> (Typing) control.getData(KEY))
                .filter(typing -> typing.pending.getAsBoolean());
    }
}
