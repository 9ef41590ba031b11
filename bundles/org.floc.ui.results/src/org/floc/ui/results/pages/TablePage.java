package org.floc.ui.results.pages;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.floc.api.result.Ternary;
import org.floc.data.Column;
import org.floc.data.Table;
import org.floc.data.calendar.PlantCalendar;
import org.floc.report.Columns;
import org.floc.ui.forms.Widgets;
import org.floc.ui.results.Menus;
import org.floc.ui.results.Messages;
import org.floc.ui.results.charts.Curve;
import org.floc.ui.results.charts.Picture;
import org.floc.ui.results.charts.PlotPanel;

/** A table, and beside it one of its columns drawn against another. A point and its row are selected together. */
final class TablePage {
    private final Table table;
    private final Map<String, Table> byRun;
    private final boolean front;
    private Column across;
    private Column upright;
    private PlotPanel plot;

    private TablePage(Table table, Map<String, Table> byRun, boolean front) {
        this.table = table;
        this.byRun = byRun;
        this.front = front;
    }

    /**
     * Makes the page. Rows that each have a unit of their own cannot be drawn together, and get no chart.
     *
     * @param objectives of a Pareto set; none for a plain table
     * @param byRun this table and its like in the runs laid over it, by the run's label
     */
    static PageExport create(Composite parent, Table table, List<String> objectives, Map<String, Table> byRun) {
        Optional<Ternary> ternary = Ternary.of(table).filter(found -> objectives.isEmpty());
        if (ternary.isPresent()) {
            return TernaryPage.create(parent, ternary.get());
        }
        List<Column> numeric = table.columns().stream()
                .filter(column -> DoubleStream.of(values(table, column)).anyMatch(Double::isFinite)).toList();
        if (numeric.size() < 2 || objectives.isEmpty() && table.rows().size() < 2
                || table.columns().stream().anyMatch(column -> "unit".equals(column.name()))) {
            return PageExport.of(new SortedTable(parent, table, row -> { }), table, Optional.empty());
        }
        TablePage page = new TablePage(table, byRun, !objectives.isEmpty());
        page.chooseAxes(numeric, objectives);
        return page.build(parent, numeric);
    }

    /** Objectives come first. Beside a count or a time, a second column that only rises would say little. */
    private void chooseAxes(List<Column> numeric, List<String> objectives) {
        List<Column> ranked = numeric.stream()
                .sorted(Comparator.comparingInt(column -> objectives.contains(column.name())
                ? objectives.indexOf(column.name()) : objectives.size())).toList();
        across = ranked.getFirst();
        upright = ranked.stream().skip(1).filter(column -> front || !Columns.rises(values(table, column))).findFirst()
                .orElse(ranked.get(1));
    }

    private static double[] values(Table table, Column column) {
        int index = table.columns().indexOf(column);
        return index < 0 ? table.rows().stream().mapToDouble(row -> Double.NaN).toArray()
                : Columns.numbers(table.rows(), index);
    }

    private PageExport build(Composite parent, List<Column> numeric) {
        SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
        SortedTable grid = new SortedTable(sash, table, row -> plot.markPoint(row));
        Composite right = new Composite(sash, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(right);
        ToolBar bar = new ToolBar(right, SWT.FLAT | SWT.RIGHT);
        addChoice(bar, numeric, Messages.upright, () -> upright, column -> upright = column);
        addChoice(bar, numeric, Messages.across, () -> across, column -> across = column);
        plot = new PlotPanel(right, picture());
        GridDataFactory.fillDefaults().grab(true, true).applyTo(plot);
        plot.onPoint(grid::select);
        return PageExport.of(sash, table, Optional.of(plot));
    }

    private void addChoice(ToolBar bar, List<Column> numeric, String title, Supplier<Column> now,
            Consumer<Column> set) {
        int index = bar.getItemCount();
        Runnable name = () -> bar.getItem(index).setText(Widgets.literal(NLS.bind(title, now.get().name())));
        Menus.dropping(bar, null, Messages.chooseColumn, menu -> numeric.forEach(column -> Menus.check(menu,
                Columns.header(column), column.equals(now.get()), () -> {
                    set.accept(column);
                    name.run();
                    bar.requestLayout();
                    plot.show(picture());
                })));
        name.run();
    }

    private Picture picture() {
        List<Curve> curves = new ArrayList<>();
        for (Table each : byRun.values()) {
            double[] x = values(each, across);
            curves.add(new Curve(upright.name(), upright.unit(), x, values(each, upright), curves.size(), curves.size(),
                    !front && Columns.rises(x)));
        }
        // A column that happens to be called time is drawn like any other, since its rows may come in any order.
        Column title = Picture.TIME.equals(across) ? new Column(Messages.time, across.unit()) : across;
        return new Picture(title, curves, List.of(), List.of(), List.copyOf(byRun.keySet()), List.of(),
                PlantCalendar.UNDATED);
    }
}
