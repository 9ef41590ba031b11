package org.floc.engine.kinds.reactor;

import org.floc.model.flow.Phases;
import org.floc.model.symbol.Contour;
import org.floc.model.symbol.Ink;
import org.floc.model.symbol.Look;
import org.floc.model.symbol.Shape;
import org.floc.model.symbol.Shapes;

/** A batch reactor from the side, with its cycle, or during a run its phase, along the top. */
final class BatchReactorSymbol {
    private BatchReactorSymbol() {
    }

    static void draw(Shapes shapes, Look look) {
        double surface = look.surface(100, 20);
        shapes.fill(Contour.box(0, 0, 120, 100, 6), Ink.PAPER);
        if (Phases.stirs(look.phase())) {
            shapes.contents(120, surface, 100, Ink.LIQUOR);
        } else {
            shapes.contents(120, surface, 100, Ink.CLEAR_WATER).contents(120, Math.max(surface, 80), 100, Ink.BLANKET);
        }
        if (Phases.aerates(look.phase())) {
            shapes.bubbles(21, surface, 100);
        } else if (Phases.stirs(look.phase())) {
            shapes.stirrer(50, 16, 82);
        }
        // The decanter floats, on an arm that swings about the wall.
        shapes.stroke(Contour.through(119, 62, 100, Math.min(surface, 94) + 2), Ink.WALL, 2.5)
                .edged(Contour.box(89, Math.min(surface, 94) - 3, 20, 7, 3), Ink.PAPER, Ink.WALL, 1.5);
        if (look.tag().isEmpty()) {
            double width = 100.0 / Math.max(1, look.cycle().size());
            for (int i = 0; i < look.cycle().size(); i++) {
                shapes.fill(Contour.box(10 + i * width, 8, width * 0.9, 5, 2), Ink.of(look.cycle().get(i)));
            }
        } else {
            shapes.fill(Contour.box(6, 4, 108, 14, 7), Ink.of(look.phase()).faded(0.45))
                    .add(new Shape.Letters(look.tag(), 60, 11, 100, true));
        }
        shapes.walls(120, 100);
    }
}
