package org.floc.ui.theme;

import java.util.stream.Stream;

import org.eclipse.swt.widgets.Display;
import org.floc.ui.Remembered;

/** The user's choice of a theme. The system property {@code floc.theme} overrides it. */
public enum Appearance {
    SYSTEM, LIGHT, DARK;

    private static final String KEY = "floc.theme";

    public static Appearance chosen() {
        String word = System.getProperty(KEY, Remembered.get(KEY, ""));
        return Stream.of(values()).filter(each -> each.name().equalsIgnoreCase(word)).findFirst().orElse(SYSTEM);
    }

    /** Holds from the next start. */
    public void choose() {
        Remembered.put(KEY, name());
    }

    boolean isDark() {
        return this == DARK || this == SYSTEM && Display.isSystemDarkTheme();
    }
}
