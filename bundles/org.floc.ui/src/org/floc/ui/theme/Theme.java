package org.floc.ui.theme;

import java.util.function.IntBinaryOperator;
import java.util.function.Supplier;

import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.floc.model.PhaseKind;
import org.floc.model.symbol.Ink;
import org.osgi.framework.FrameworkUtil;

/** The look that Floc was started with. Nothing that it hands out is to be disposed. */
public final class Theme {
    private static final int[] SERIES_LIGHT = {0x0b72b9, 0xd55e00, 0x008a63, 0xb5508f, 0xb98300, 0x6a51c7, 0x2b9fd6,
        0x6b7280};
    private static final int[] SERIES_DARK = {0x58aef0, 0xff9248, 0x43c9a0, 0xe48fc2, 0xecc04a, 0xa996f5, 0x93dcff,
        0xaab2bd};
    private static Boolean dark;

    private Theme() {
    }

    public static boolean isDark() {
        if (dark == null) {
            dark = Appearance.chosen().isDark();
        }
        return dark;
    }

    /** Makes something with the light colours, such as a picture for a report. */
    public static <T> T inLight(Supplier<T> maker) {
        boolean before = isDark();
        dark = false;
        try {
            return maker.get();
        } finally {
            dark = before;
        }
    }

    /** One of two colours, each given as 0xRRGGBB. */
    public static Color color(int inLight, int inDark) {
        int rgb = isDark() ? inDark : inLight;
        return new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
    }

    public static Color color(Ink ink) {
        return color(ink.light(), ink.dark());
    }

    /** The colour of a curve; they repeat after eight. */
    public static Color series(int index) {
        int at = Math.floorMod(index, SERIES_LIGHT.length);
        return color(SERIES_LIGHT[at], SERIES_DARK[at]);
    }

    /** The colour of a phase, at full strength. For shading behind curves, {@link #mix} it with the surface. */
    public static Color phase(PhaseKind kind) {
        return color(Ink.of(kind));
    }

    /** The colour that lies a share, from 0 to 1, of the way from one to another. */
    public static Color mix(Color from, Color to, double share) {
        IntBinaryOperator between = (start, end) -> (int) Math.round(start + share * (end - start));
        return new Color(between.applyAsInt(from.getRed(), to.getRed()),
                between.applyAsInt(from.getGreen(), to.getGreen()), between.applyAsInt(from.getBlue(), to.getBlue()));
    }

    /** The system's font, scaled, in a style such as {@link SWT#BOLD}. */
    public static Font font(double scale, int style) {
        String key = "org.floc.ui.font." + scale + "." + style;
        FontRegistry fonts = JFaceResources.getFontRegistry();
        if (!fonts.hasValueFor(key)) {
            FontData system = Display.getCurrent().getSystemFont().getFontData()[0];
            int height = (int) Math.round(system.getHeight() * scale);
            fonts.put(key, new FontData[] {new FontData(system.getName(), height, style)});
        }
        return fonts.get(key);
    }

    /** An icon of this bundle by its name, such as add, remove, up, down, error, warning or ok. */
    public static Image icon(String name) {
        return icon(Theme.class, name);
    }

    /** An icon of the bundle that a class is from. */
    public static Image icon(Class<?> owner, String name) {
        String key = owner.getName() + "." + name;
        ImageRegistry images = JFaceResources.getImageRegistry();
        if (images.getDescriptor(key) == null) {
            images.put(key, ImageDescriptor.createFromURL(
                    FrameworkUtil.getBundle(owner).getEntry("icons/" + name + ".svg")));
        }
        return images.get(key);
    }

    /** Colours a control, and keeps the style sheet from colouring it again. */
    public static <T extends Control> T paint(T control, Tone text, Tone ground) {
        control.setData("org.eclipse.e4.ui.css.disabled", true);
        control.setForeground(text.color());
        control.setBackground(ground.color());
        return control;
    }
}
