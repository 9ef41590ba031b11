package org.floc.ui;

import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.floc.ui.internal.Messages;
import org.osgi.service.prefs.BackingStoreException;

/** Small things that the IDE keeps from one start to the next. */
public final class Remembered {
    private static final IEclipsePreferences STORE = InstanceScope.INSTANCE.getNode("org.floc.ui");

    private Remembered() {
    }

    public static String get(String key, String fallback) {
        return STORE.get(key, fallback);
    }

    public static void put(String key, String value) {
        STORE.put(key, value);
        try {
            STORE.flush();
        } catch (BackingStoreException e) {
            ILog.of(Remembered.class).warn(Messages.cannotRemember, e);
        }
    }
}
