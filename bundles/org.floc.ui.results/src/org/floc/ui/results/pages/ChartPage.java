package org.floc.ui.results.pages;

import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.floc.api.result.Result;
import org.floc.report.SeriesExport;
import org.floc.ui.results.charts.Picture;
import org.floc.ui.results.charts.PlotPanel;
import org.floc.ui.results.charts.VariablePicker;
import org.floc.ui.results.charts.Variables;
import org.floc.ui.results.runs.FinishedRun;
import org.floc.ui.results.runs.Runs;

/** A series over time, with the choice of its variables. Under a simulation's probes lies the time slider. */
final class ChartPage {
    private final Variables variables;
    private final Map<String, Integer> chosen;
    private final List<FinishedRun> overlaid;
    private PlotPanel plot;

    private ChartPage(Runs runs, FinishedRun run, String series, String memory) {
        variables = new Variables(run, series);
        chosen = runs.viewpoint().variables(memory);
        overlaid = runs.overlaid();
    }

    static PageExport create(Composite parent, Runs runs, FinishedRun run, String series) {
        ChartPage page = new ChartPage(runs, run, series, series);
        return build(parent, runs, run, page, page.variables.views(), Result.PROBES.equals(series));
    }

    /** The probes again, with a choice of its own that starts from the controllers. */
    static PageExport ofLoops(Composite parent, Runs runs, FinishedRun run) {
        Map<String, List<String>> loops = new Variables(run, Result.PROBES).loops();
        return build(parent, runs, run, new ChartPage(runs, run, Result.PROBES, loops.keySet().toString()), loops,
                false);
    }

    private static PageExport build(Composite parent, Runs runs, FinishedRun run, ChartPage page, Map<String,
            List<String>> views,
            boolean plays) {
        SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
        VariablePicker picker = new VariablePicker(sash, page.variables, views, page.chosen,
                () -> page.plot.show(page.picture()));
        Composite right = new Composite(sash, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(right);
        page.plot = new PlotPanel(right, page.picture());
        GridDataFactory.fillDefaults().grab(true, true).applyTo(page.plot);
        if (plays) {
            GridDataFactory.fillDefaults().applyTo(new Player(right, runs.session(), run, page.plot));
        }
        sash.setWeights(1, 3);
        sash.setTabList(new Control[] {picker, right});
        return new PageExport(sash,
                file -> SeriesExport.write(file, page.variables.only(page.chosen.keySet()), run.result().calendar()),
                Optional.of(page.plot), Optional.empty());
    }

    private Picture picture() {
        return variables.picture(chosen, overlaid);
    }
}
