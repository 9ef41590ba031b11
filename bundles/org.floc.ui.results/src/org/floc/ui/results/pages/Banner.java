package org.floc.ui.results.pages;

import java.util.stream.Stream;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Text;
import org.floc.ui.forms.Widgets;
import org.floc.ui.results.Messages;
import org.floc.ui.results.runs.Attempt;
import org.floc.ui.results.runs.Runs;
import org.floc.ui.theme.Theme;
import org.floc.ui.theme.Tone;

/** The strip above the results that tells of a run under way, or why the last one gave no result. */
final class Banner extends Composite {
    private static final int POLL_MILLISECONDS = 100;
    private static final int STEPS = 1000;
    /** The most lines of an explanation that show without scrolling. */
    private static final int MOST_LINES = 5;

    private final Runs runs;
    private final Runnable poller = this::poll;
    private Object subject;
    private Label activity;
    private ProgressBar progress;

    Banner(Composite parent, Runs runs) {
        super(parent, SWT.NONE);
        this.runs = runs;
        Theme.paint(this, Tone.TEXT, Tone.PANEL);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(10, 4).spacing(10, 0).applyTo(this);
    }

    /** Returns whether it has anything to tell. */
    boolean refresh() {
        Object now = runs.attempt().map(Object.class::cast).or(runs::failure).orElse(null);
        if (now != subject) {
            subject = now;
            Stream.of(getChildren()).forEach(Control::dispose);
            if (now instanceof Attempt) {
                addProgress();
            } else if (now instanceof Runs.Failure failure) {
                addFailure(failure);
            }
        }
        return now != null;
    }

    private void addProgress() {
        activity = Theme.paint(new Label(this, SWT.NONE), Tone.TEXT, Tone.PANEL);
        GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).hint(100, SWT.DEFAULT)
                .applyTo(activity);
        progress = new ProgressBar(this, SWT.SMOOTH);
        progress.setMaximum(STEPS);
        GridDataFactory.swtDefaults().hint(220, SWT.DEFAULT).applyTo(progress);
        Widgets.button(this, Messages.cancel, runs::cancel);
        poll();
    }

    /** Asks at its own pace, so that a solver may report as often as it likes. */
    private void poll() {
        if (!isDisposed() && subject instanceof Attempt attempt) {
            activity.setText(Widgets.literal(NLS.bind(Messages.running, new Object[] {attempt.study().getName(),
                    attempt.activity(), (int) (100 * attempt.share()), attempt.seconds()})));
            progress.setSelection((int) (STEPS * attempt.share()));
            getDisplay().timerExec(POLL_MILLISECONDS, poller);
        }
    }

    private void addFailure(Runs.Failure failure) {
        Label icon = Theme.paint(new Label(this, SWT.NONE), Tone.TEXT, Tone.PANEL);
        icon.setImage(Theme.icon("error"));
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).indent(0, 5).applyTo(icon);
        String words = NLS.bind(Messages.failed, failure.study().getName(), failure.reason());
        boolean lengthy = words.lines().count() > MOST_LINES;
        Text text = Theme.paint(new Text(this, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | (lengthy ? SWT.V_SCROLL : 0)),
                Tone.TEXT, Tone.PANEL);
        text.setText(words);
        GridDataFactory.fillDefaults().grab(true, false).indent(0, 5)
                .hint(100, lengthy ? MOST_LINES * text.getLineHeight() : SWT.DEFAULT).applyTo(text);
        GridDataFactory.swtDefaults().align(SWT.END, SWT.BEGINNING)
                .applyTo(Widgets.button(this, Messages.dismiss, runs::dismissFailure));
    }
}
