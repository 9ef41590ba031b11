package org.floc.ui.session;

import java.util.Optional;
import java.util.function.Consumer;

import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;

/** The session of the editor in front, which views and commands work on. */
public final class Sessions {
    private static final ListenerList<Consumer<Optional<PlantSession>>> FOLLOWERS = new ListenerList<>();
    private static Optional<PlantSession> active = Optional.empty();

    private Sessions() {
    }

    public static Optional<PlantSession> active() {
        return active;
    }

    /** The workbench calls this when an editor comes to the front. */
    public static void activate(Optional<PlantSession> session) {
        if (!session.equals(active)) {
            active = session;
            FOLLOWERS.forEach(follower -> SafeRunner.run(() -> follower.accept(session)));
        }
    }

    /** Tells the follower of the active session now, and of each later one for as long as the widget lives. */
    public static void follow(Widget owner, Consumer<Optional<PlantSession>> follower) {
        FOLLOWERS.add(follower);
        owner.addListener(SWT.Dispose, event -> FOLLOWERS.remove(follower));
        follower.accept(active);
    }
}
