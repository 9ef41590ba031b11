package org.floc.ui.results.pages;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.floc.api.result.Chart;
import org.floc.api.result.ParetoSet;
import org.floc.api.result.Result;
import org.floc.data.Table;
import org.floc.data.calendar.DatedTables;
import org.floc.model.edit.Plants;
import org.floc.report.Digest;
import org.floc.report.LoopColumns;
import org.floc.ui.forms.Widgets;
import org.floc.ui.results.Messages;
import org.floc.ui.results.charts.Gallery;
import org.floc.ui.results.gantt.Gantt;
import org.floc.ui.results.gantt.Revisions;
import org.floc.ui.results.runs.FinishedRun;
import org.floc.ui.results.runs.Runs;

/** The pages that a run has, whatever its solver: one for each shape in its result. */
final class Pages {
    private Pages() {
    }

    /** By title, in the order of their tabs. */
    static Map<String, Function<Composite, PageExport>> of(Runs runs, FinishedRun run) {
        Result result = run.result();
        Map<String, Function<Composite, PageExport>> pages = new LinkedHashMap<>();
        BiConsumer<String, Function<Composite, PageExport>> add = (title, maker) -> pages.put(
                pages.containsKey(title) ? Plants.unused(title + " ", pages.keySet()) : title, maker);
        add.accept(Messages.summary, parent -> SummaryPage.create(parent, runs, run));
        result.fronts().forEach((name, front) -> {
            add.accept(Digest.title(name), parent -> FrontPage.create(parent, runs, run, front));
            add.accept(NLS.bind(Messages.points, Digest.title(name)),
                    parent -> TablePage.create(parent, front.points(), front.objectives(),
                    others(runs, run, other -> Optional.ofNullable(other.fronts().get(name)).map(ParetoSet::points))));
        });
        result.schedules().forEach((name, schedule) -> schedule.detail().ifPresent(detail -> add.accept(
                Digest.title(name),
                parent -> SchedulePage.create(parent, run, runs.viewpoint().revisions(run, name)))));
        result.series().forEach((name, series) -> {
            if (series.size() > 0 && !series.columns().isEmpty()) {
                add.accept(Result.PROBES.equals(name) ? Messages.chart : Digest.title(name),
                        parent -> ChartPage.create(parent, runs, run, name));
            }
        });
        if (run.probes().isPresent() && !LoopColumns.of(run.plant(), run.probes().get()).isEmpty()) {
            add.accept(Messages.control, parent -> ChartPage.ofLoops(parent, runs, run));
        }
        result.schedules().forEach((name, schedule) -> {
            if (schedule.detail().isEmpty()) {
                add.accept(Digest.title(name), parent -> {
                    Revisions revisions = new Revisions(schedule, result.calendar());
                    Gantt gantt = new Gantt(parent, revisions, () -> { });
                    return PageExport.of(gantt, revisions.table(), Optional.of(gantt));
                });
            }
        });
        result.tables().forEach((name, plain) -> {
            Table table = DatedTables.of(plain, result.calendar());
            List<Chart> charts = result.charts(name);
            if (!charts.isEmpty()) {
                add.accept(Digest.title(name), parent -> gallery(parent, table, charts));
            }
            add.accept(charts.isEmpty() ? Digest.title(name) : NLS.bind(Messages.tableOf, Digest.title(name)),
                    parent -> TablePage.create(parent, table, List.of(),
                            others(runs, run, other -> Optional.ofNullable(other.tables().get(name)))));
        });
        add.accept(Messages.figures, parent -> grid(parent, new Digest(result).metrics()));
        List<FinishedRun> compared = runs.overlaid().isEmpty() ? neighbour(runs, run) : runs.overlaid();
        if (!compared.isEmpty()) {
            add.accept(Messages.compare, parent -> grid(parent, RunComparison.of(run, compared)));
        }
        return pages;
    }

    private static PageExport gallery(Composite parent, Table table, List<Chart> charts) {
        Composite body = Widgets.scrolling(parent);
        body.setLayout(new FillLayout());
        Gallery gallery = new Gallery(body, charts);
        return PageExport.of(body.getParent(), table, Optional.of(gallery));
    }

    private static PageExport grid(Composite parent, Table table) {
        return PageExport.of(new SortedTable(parent, table, row -> { }), table, Optional.empty());
    }

    /** The run before this one, or else the one after it. */
    private static List<FinishedRun> neighbour(Runs runs, FinishedRun run) {
        List<FinishedRun> kept = runs.kept();
        int index = kept.indexOf(run);
        return kept.size() < 2 ? List.of() : List.of(kept.get(index + 1 < kept.size() ? index + 1 : index - 1));
    }

    /** The same table of this run and of those laid over it, by the run's label. */
    private static Map<String, Table> others(Runs runs, FinishedRun run, Function<Result, Optional<Table>> pick) {
        Map<String, Table> tables = new LinkedHashMap<>();
        Stream.concat(Stream.of(run), runs.overlaid().stream())
                .forEach(each -> pick.apply(each.result()).ifPresent(table -> tables.put(each.label(), table)));
        return tables;
    }
}
