package org.floc.ui.results.pages;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.floc.api.result.ParetoSet;
import org.floc.api.result.Result;
import org.floc.report.Digest;
import org.floc.ui.forms.Widgets;
import org.floc.ui.results.Messages;
import org.floc.ui.results.charts.PlotPanel;
import org.floc.ui.results.charts.Variables;
import org.floc.ui.results.front.FrontChart;
import org.floc.ui.results.runs.Attempt;
import org.floc.ui.results.runs.FinishedRun;
import org.floc.ui.results.runs.Runs;
import org.floc.ui.theme.Theme;
import org.floc.ui.theme.Tone;

/** A front, and beside it the point that is picked: what it does when simulated, and the button that applies it. */
final class FrontPage {
    private final Runs runs;
    private final FinishedRun run;
    private final ParetoSet front;
    private final Composite side;
    private final Button apply;
    private Attempt preview;
    private ParetoSet.Choice choice;

    private FrontPage(Composite page, Runs runs, FinishedRun run, ParetoSet front) {
        this.runs = runs;
        this.run = run;
        this.front = front;
        Composite head = Theme.paint(new Composite(page, SWT.NONE), Tone.TEXT, Tone.SURFACE);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(8, 2).spacing(14, 0).applyTo(head);
        GridDataFactory.fillDefaults().applyTo(head);
        Widgets.label(head, front.present().isPresent() ? Messages.presentPlant : "", Tone.TEXT)
                .setForeground(FrontChart.presentColour());
        GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).hint(60, SWT.DEFAULT).applyTo(
                Widgets.label(head, NLS.bind(Messages.frontHint, front.points().rows().size()), Tone.MUTED));
        apply = Widgets.button(head, Messages.apply, this::apply);
        apply.setToolTipText(Messages.applyTip);
        apply.setEnabled(false);
        apply.setVisible(!front.choices().isEmpty());
        SashForm sash = new SashForm(page, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
        side = new Composite(sash, SWT.NONE);
        side.setLayout(new FillLayout());
        side.addListener(SWT.Dispose, event -> stopPreview());
    }

    static PageExport create(Composite parent, Runs runs, FinishedRun run, ParetoSet front) {
        Composite control = Theme.paint(new Composite(parent, SWT.NONE), Tone.TEXT, Tone.SURFACE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(control);
        FrontPage page = new FrontPage(control, runs, run, front);
        SashForm sash = (SashForm) page.side.getParent();
        FrontChart chart = new FrontChart(sash, front, page::pick);
        chart.moveAbove(page.side);
        sash.setWeights(3, 2);
        sash.setMaximizedControl(chart);
        int row = front.points().rows().indexOf(runs.viewpoint().point());
        if (row >= 0) {
            chart.mark(row);
            page.pick(row);
        }
        return PageExport.of(control, front.points(), Optional.of(chart));
    }

    private void pick(int row) {
        runs.viewpoint().pick(front.points().rows().get(row));
        if (front.choices().isEmpty()) {
            return;
        }
        choice = front.choices().get(row);
        apply.setEnabled(true);
        stopPreview();
        preview = Attempt.preview(run, choice.preview(), this::show,
                reason -> replaceSide(() -> Widgets.placeholder(side, reason)));
        if (side.getChildren().length == 0) {
            replaceSide(() -> Widgets.placeholder(side, Messages.simulatingPoint));
            ((SashForm) side.getParent()).setMaximizedControl(null);
        }
    }

    private void show(FinishedRun simulated) {
        replaceSide(() -> simulated.probes().isEmpty()
                ? new SortedTable(side, new Digest(simulated.result()).metrics(), row -> { })
                : new PlotPanel(side, new Variables(simulated, Result.PROBES).usualPicture()));
    }

    private void replaceSide(Supplier<Control> maker) {
        Stream.of(side.getChildren()).forEach(Control::dispose);
        maker.get();
        side.layout(true, true);
    }

    private void stopPreview() {
        if (preview != null) {
            preview.cancel();
        }
    }

    private void apply() {
        Changes.apply(runs.session(), choice.changes(), Messages.applyPoint, Messages.applied);
    }
}
