package org.floc.ui.editor.cycle;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.floc.data.Numbers;
import org.floc.model.Phase;
import org.floc.model.meta.Labels;
import org.floc.model.symbol.Contour;
import org.floc.ui.editor.Messages;
import org.floc.ui.editor.drawing.CanvasPen;
import org.floc.ui.editor.drawing.Lettering;
import org.floc.ui.editor.drawing.Pen;
import org.floc.ui.forms.Widgets;
import org.floc.ui.theme.Theme;
import org.floc.ui.theme.Tone;

/** The phases of a cycle side by side in their colours, each as high as the water stands. A click picks one. */
final class Timeline extends Canvas {
    private static final int LEFT = 44;
    private static final int RIGHT = 14;
    private static final int TOP = 22;
    private static final int BOTTOM = 22;
    private static final double[] TICKS = {0.25, 0.5, 1, 2, 4, 6, 12, 24};

    private CyclePlan plan = CyclePlan.NONE;
    private Phase selected;

    Timeline(Composite parent, Consumer<Phase> picked) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        Theme.paint(this, Tone.TEXT, Tone.SURFACE);
        addListener(SWT.Paint, event -> CanvasPen.draw(event.gc, 0, 0, 1, this::draw));
        addListener(SWT.MouseDown, event -> stageAt(event.x).ifPresent(stage -> picked.accept(stage.phase())));
        addListener(SWT.MouseMove, event -> setToolTipText(stageAt(event.x).map(stage -> Widgets.literal(String.format(
                Locale.ROOT, Messages.stageTip, Labels.name(stage.phase()), stage.hours(), stage.from(),
                stage.to()))).orElse(null)));
    }

    void show(CyclePlan next, Optional<Phase> chosen) {
        plan = next;
        selected = chosen.orElse(null);
        redraw();
    }

    private Optional<CyclePlan.Stage> stageAt(int pixel) {
        return plan.stages().stream()
                .filter(stage -> pixel >= x(stage.start()) && pixel <= x(stage.start() + stage.hours())).findFirst();
    }

    private double x(double hours) {
        return LEFT + hours / plan.hours() * (getSize().x - LEFT - RIGHT);
    }

    private double y(double level) {
        return TOP + (1 - level / 100) * (getSize().y - TOP - BOTTOM);
    }

    private void draw(Pen pen) {
        double hours = plan.hours();
        if (plan.stages().isEmpty() || !(hours > 0 && Double.isFinite(hours)) || getSize().x < 2 * (LEFT + RIGHT)) {
            return;
        }
        for (int level = 0; level <= 100; level += 50) {
            pen.stroke(Contour.through(LEFT, y(level), x(hours), y(level)), Tone.RULE.color(), 1);
            pen.text(level + " %", LEFT - 5 - Lettering.DETAIL.width(level + " %"), y(level), Lettering.DETAIL,
                    Tone.MUTED.color(), false);
        }
        Contour surface = Contour.through(LEFT, y(plan.stages().get(0).from()));
        for (CyclePlan.Stage stage : plan.stages()) {
            drawStage(pen, stage);
            surface.line(x(stage.start() + stage.hours()), y(stage.to()));
        }
        pen.stroke(surface.line(x(hours), y(plan.last())), Tone.TEXT.color(), 1.5);
        double step = DoubleStream.of(TICKS).filter(tick -> x(tick) - LEFT >= 44).findFirst()
                .orElse(24 * Math.ceil(hours / 96));
        for (double time = 0; time <= hours; time += step) {
            pen.stroke(Contour.through(x(time), y(0), x(time), y(0) + 3), Tone.MUTED.color(), 1);
            pen.text(Numbers.format(time) + " h", x(time), y(0) + 12, Lettering.DETAIL, Tone.MUTED.color(), true);
        }
    }

    private void drawStage(Pen pen, CyclePlan.Stage stage) {
        double left = x(stage.start());
        double right = x(stage.start() + stage.hours());
        Color color = Theme.phase(stage.phase().getKind());
        boolean chosen = stage.phase() == selected;
        pen.fill(Contour.through(left, y(0), left, y(stage.from()), right, y(stage.to()), right, y(0)).close(),
                Theme.mix(Tone.SURFACE.color(), color, chosen ? 1 : 0.55));
        String name = Labels.name(stage.phase());
        if (Lettering.DETAIL.width(name) <= right - left) {
            pen.text(name, (left + right) / 2, TOP - 11, Lettering.DETAIL,
                    (chosen ? Tone.TEXT : Tone.MUTED).color(), true);
        }
    }
}
