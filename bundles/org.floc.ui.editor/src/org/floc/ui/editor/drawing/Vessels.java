package org.floc.ui.editor.drawing;

import org.floc.model.flow.Phases;
import org.floc.ui.theme.Theme;
import org.floc.ui.theme.Tone;

/** The symbols of tanks, seen from the side. */
final class Vessels {
    private static final double WALL = 2;

    private Vessels() {
    }

    static void basin(Pen pen, Look look) {
        pen.fill(Outline.box(0, 0, 100, 80, 6), Tone.SURFACE.color());
        pen.fill(trough(100, 14, 80), Inks.liquor());
        if (Phases.aerates(look.phase())) {
            bubbles(pen, 16, 4, 22.7, 14, 80);
        } else {
            stirrer(pen, 50, 0, 60);
        }
        walls(pen, 100, 80);
    }

    static void batchReactor(Pen pen, Look look) {
        double surface = look.surface(100, 20);
        pen.fill(Outline.box(0, 0, 120, 100, 6), Tone.SURFACE.color());
        if (Phases.stirs(look.phase())) {
            pen.fill(trough(120, surface, 100), Inks.liquor());
        } else {
            pen.fill(trough(120, surface, 100), Inks.water());
            pen.fill(trough(120, Math.max(surface, 80), 100), Inks.blanket());
        }
        if (Phases.aerates(look.phase())) {
            bubbles(pen, 16, 4, 21, surface, 100);
        } else if (Phases.stirs(look.phase())) {
            stirrer(pen, 50, 16, 82);
        }
        // The decanter floats, on an arm that swings about the wall.
        pen.stroke(Outline.through(119, 62, 100, Math.min(surface, 94) + 2), Inks.wall(), 2.5);
        pen.shape(Outline.box(89, Math.min(surface, 94) - 3, 20, 7, 3), Tone.SURFACE.color(), Inks.wall(), 1.5);
        if (look.tag().isEmpty()) {
            double width = 100.0 / Math.max(1, look.cycle().size());
            for (int i = 0; i < look.cycle().size(); i++) {
                pen.fill(Outline.box(10 + i * width, 8, width * 0.9, 5, 2), Theme.phase(look.cycle().get(i)));
            }
        } else {
            pen.fill(Outline.box(6, 4, 108, 14, 7), Theme.mix(Tone.SURFACE.color(), Theme.phase(look.phase()), 0.45));
            pen.text(Lettering.TAG.fit(look.tag(), 100), 60, 11, Lettering.TAG, Tone.TEXT.color(), true);
        }
        walls(pen, 120, 100);
    }

    static void storageTank(Pen pen, Look look) {
        Outline hull = Outline.through(0, 14).curve(20, -4.5, 80, -4.5, 100, 14).line(100, 74).turn(100, 80, 94, 80)
                .line(6, 80).turn(0, 80, 0, 74).close();
        pen.fill(hull, Tone.SURFACE.color());
        pen.fill(trough(100, look.surface(80, 18), 80), Inks.water());
        pen.stroke(Outline.through(0, 14, 100, 14).then(12, 33, 20, 33).then(12, 49, 24, 49).then(12, 65, 20, 65),
                Inks.wall(), 1);
        pen.stroke(hull, Inks.wall(), WALL);
    }

    static void settler(Pen pen, Look look) {
        Outline hull = Outline.through(0, 4, 0, 48, 50, 68, 54, 80, 66, 80, 70, 68, 120, 48, 120, 4);
        pen.fill(hull, Tone.SURFACE.color());
        pen.fill(Outline.through(0, 14, 0, 48, 120, 48, 120, 14).close(), Inks.water());
        pen.fill(Outline.through(0, 46, 0, 48, 50, 68, 54, 80, 66, 80, 70, 68, 120, 48, 120, 46).close(),
                Inks.blanket());
        pen.stroke(Outline.through(50, 9, 50, 30).then(70, 9, 70, 30).then(60, 4, 60, 61).then(16, 46, 60, 62, 104, 46)
                .then(0, 24, 9, 24, 9, 14).then(120, 24, 111, 24, 111, 14).then(0, 4, 120, 4), Inks.wall(), 1.25);
        pen.fill(Outline.box(54, -1, 12, 7, 1.5), Inks.wall());
        pen.stroke(hull, Inks.wall(), WALL);
    }

    static void separator(Pen pen, Look look) {
        Outline hull = Outline.through(0, 4, 0, 26, 30, 60, 60, 26, 60, 4).close();
        pen.fill(hull, Inks.water());
        pen.fill(Outline.through(8.8, 36, 30, 60, 51.2, 36).close(), Inks.blanket());
        pen.stroke(hull, Inks.wall(), WALL);
    }

    /** What stands in a tank with a rounded floor, up to a surface. */
    private static Outline trough(double width, double surface, double floor) {
        double radius = Math.min(6, floor - surface);
        return Outline.through(0, surface, 0, floor - radius).turn(0, floor, radius, floor).line(width - radius, floor)
                .turn(width, floor, width, floor - radius).line(width, surface);
    }

    private static void walls(Pen pen, double width, double height) {
        pen.stroke(Outline.through(0, 0, width, 0), Theme.mix(Tone.SURFACE.color(), Inks.wall(), 0.35), 1);
        pen.stroke(trough(width, 0, height), Inks.wall(), WALL);
    }

    private static void bubbles(Pen pen, double left, int columns, double spacing, double surface, double floor) {
        Outline discs = new Outline();
        for (int column = 0; column < columns; column++) {
            double x = left + column * spacing;
            discs.then(x - 5, floor - 6, x + 5, floor - 6);
            int row = 0;
            for (double y = floor - 15 - 4 * (column % 2); y > surface + 5; y -= 13) {
                pen.fill(Outline.circle(x + (row % 2 == 0 ? -2 : 2.5), y, 1.7 + 0.35 * row++), Inks.bubble());
            }
        }
        pen.stroke(discs, Tone.AIR.color(), 2.5);
    }

    private static void stirrer(Pen pen, double x, double top, double y) {
        pen.stroke(Outline.through(x, top, x, y), Inks.wall(), 1.5);
        pen.fill(Outline.through(x, y).curve(x - 22, y - 13, x - 22, y + 13, x, y)
                .curve(x + 22, y - 13, x + 22, y + 13, x, y), Inks.wall());
    }
}
