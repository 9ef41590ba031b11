package org.floc.ui.results.pages;

import java.util.stream.IntStream;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.floc.data.TimeSeries;
import org.floc.data.calendar.PlantCalendar;
import org.floc.ui.forms.Widgets;
import org.floc.ui.results.Figures;
import org.floc.ui.results.Icons;
import org.floc.ui.results.Menus;
import org.floc.ui.results.Messages;
import org.floc.ui.results.charts.PlotPanel;
import org.floc.ui.results.charts.Span;
import org.floc.ui.results.runs.FinishedRun;
import org.floc.ui.results.runs.Frames;
import org.floc.ui.session.PlantSession;
import org.floc.ui.session.SessionEvent;
import org.floc.ui.theme.Tone;

/** The time slider, which plays a run on the diagram and moves a line through its chart. */
public final class Player extends Composite {
    private static final int STEPS = 100_000;
    private static final int FRAME_MILLISECONDS = 40;
    /** In minutes of the run for each second. */
    private static final int[] SPEEDS = {10, 30, 60, 180, 360, 1440, 10_080};

    private final PlantSession session;
    private final PlotPanel plot;
    private final Frames frames;
    private final Span whole;
    private final ToolItem play;
    private final ToolItem stop;
    private final ToolItem speed;
    private final Scale slider;
    private final Label clock;
    private final Runnable ticker = this::tick;
    private double day = Double.NaN;
    private final PlantCalendar calendar;
    private int minutesPerSecond;
    private boolean playing;
    private long lastTick;

    Player(Composite parent, PlantSession session, FinishedRun run, PlotPanel plot) {
        super(parent, SWT.NONE);
        this.session = session;
        this.plot = plot;
        frames = new Frames(run);
        calendar = run.result().calendar();
        TimeSeries probes = run.probes().orElseThrow();
        whole = new Span(probes.time(0), probes.time(probes.size() - 1));
        GridLayoutFactory.fillDefaults().numColumns(4).spacing(2, 0).applyTo(this);
        ToolBar left = new ToolBar(this, SWT.FLAT);
        play = Icons.PLAY.tool(left, "", () -> setPlaying(!playing));
        stop = Icons.REWIND.tool(left, Messages.stopPlaying, this::stop);
        slider = new Scale(this, SWT.HORIZONTAL);
        slider.setMaximum(STEPS);
        slider.setIncrement(STEPS / 1000);
        slider.setPageIncrement(STEPS / 50);
        Widgets.name(slider, () -> Messages.time);
        slider.addListener(SWT.Selection, event -> seek(whole.from() + whole.length() * slider.getSelection() / STEPS));
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).hint(60, SWT.DEFAULT)
                .applyTo(slider);
        clock = Widgets.label(this, Figures.moment(calendar, Math.ceil(whole.to())), Tone.MUTED);
        GridDataFactory.swtDefaults().hint(clock.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + 4, SWT.DEFAULT)
                .applyTo(clock);
        ToolBar right = new ToolBar(this, SWT.FLAT | SWT.RIGHT);
        speed = Menus.dropping(right, null, Messages.speed, menu -> IntStream.of(SPEEDS)
                .forEach(each -> Menus.check(menu, speed(each), each == minutesPerSecond, () -> setSpeed(each))));
        Icons.FIT.tool(right, Messages.fit, plot::fit);
        setSpeed(run.phases().isEmpty() ? 360 : 60);
        plot.onMoment(this::seek);
        stop();
        session.listen(this, change -> {
            if (change == SessionEvent.PLANT) {
                stop();
            }
        });
        addListener(SWT.Dispose, event -> session.clearFrame());
    }

    private static String speed(int minutes) {
        return minutes < 60 ? minutes + " min/s" : minutes < 1440 ? minutes / 60 + " h/s" : minutes / 1440 + " d/s";
    }

    private void setSpeed(int minutes) {
        minutesPerSecond = minutes;
        speed.setText(speed(minutes));
        layout(true);
    }

    /** The day that the diagram shows; NaN while it shows the design. */
    public double day() {
        return day;
    }

    public boolean isPlaying() {
        return playing;
    }

    /** Shows a moment of the run, and plays on from there if it was playing. */
    public void seek(double wanted) {
        day = Math.clamp(wanted, whole.from(), whole.to());
        showTime(day);
        session.showFrame(frames.at(day));
    }

    private void showTime(double shown) {
        slider.setSelection((int) Math.round(STEPS * (shown - whole.from()) / whole.length()));
        clock.setText(Figures.moment(calendar, shown));
        stop.setEnabled(!Double.isNaN(day));
        plot.mark(day);
    }

    private void stop() {
        setPlaying(false);
        day = Double.NaN;
        showTime(whole.from());
        session.clearFrame();
    }

    private void setPlaying(boolean wanted) {
        playing = wanted;
        play.setImage((playing ? Icons.PAUSE : Icons.PLAY).image());
        play.setToolTipText(playing ? Messages.pause : Messages.play);
        getDisplay().timerExec(playing ? FRAME_MILLISECONDS : -1, ticker);
        if (playing) {
            lastTick = System.nanoTime();
            seek(day < whole.to() ? day : plot.view().from());
        }
    }

    /** Goes by the clock, so that a slow screen drops frames and keeps the speed. */
    private void tick() {
        if (!isDisposed() && playing) {
            long now = System.nanoTime();
            seek(day + (now - lastTick) / 1e9 * minutesPerSecond / 1440);
            lastTick = now;
            if (day < whole.to()) {
                getDisplay().timerExec(FRAME_MILLISECONDS, ticker);
            } else {
                setPlaying(false);
            }
        }
    }
}
