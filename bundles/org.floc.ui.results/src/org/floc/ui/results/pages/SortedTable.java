package org.floc.ui.results.pages;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.floc.data.Column;
import org.floc.data.Numbers;
import org.floc.data.Table;
import org.floc.data.Units;
import org.floc.report.Columns;
import org.floc.ui.forms.Widgets;
import org.floc.ui.results.Figures;
import org.floc.ui.results.Messages;
import org.floc.ui.theme.Tone;

/** A table of any length, sorted by a click on a heading. A long one has a search. */
public final class SortedTable extends Composite {
    private static final int SHORT = 40;
    /** So many rows are looked at to size the columns. */
    private static final int SAMPLED = 200;
    private static final Comparator<Object> CELLS = (one, other) -> one instanceof Double first
            && other instanceof Double second
            ? first.compareTo(second) : one instanceof String first && other instanceof String second
            ? first.compareToIgnoreCase(second) : one instanceof Double ? -1 : 1;

    private final Table table;
    private final org.eclipse.swt.widgets.Table view;
    private List<Integer> order;
    private Predicate<String> sought = text -> true;

    /** The listener is told which row of the table is selected. */
    SortedTable(Composite parent, Table table, IntConsumer selected) {
        super(parent, SWT.NONE);
        this.table = table;
        setBackground(Tone.SURFACE.color());
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        if (table.rows().size() > SHORT && table.rows().getFirst().stream().anyMatch(String.class::isInstance)) {
            Text search = new Text(this, SWT.SEARCH | SWT.ICON_CANCEL);
            search.setMessage(Messages.findRow);
            GridDataFactory.swtDefaults().hint(200, SWT.DEFAULT).indent(6, 4).applyTo(search);
            ((GridLayout) getLayout()).verticalSpacing = 4;
            search.addListener(SWT.Modify, event -> {
                sought = Figures.search(search.getText());
                arrange();
            });
        }
        view = Widgets.table(this, SWT.VIRTUAL);
        view.setHeaderVisible(true);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(view);
        IntStream.range(0, table.columns().size()).forEach(this::addColumn);
        // GTK stretches the last column, which would carry its numbers far off.
        new TableColumn(view, SWT.NONE).setWidth(24);
        view.addListener(SWT.SetData, event -> ((TableItem) event.item).setText(
                IntStream.range(0, table.columns().size()).mapToObj(column -> text(order.get(event.index), column))
                        .toArray(String[]::new)));
        view.addListener(SWT.Selection, event -> {
            if (view.getSelectionIndex() >= 0) {
                selected.accept(order.get(view.getSelectionIndex()));
            }
        });
        arrange();
    }

    private String text(int row, int column) {
        Object cell = table.rows().get(row).get(column);
        if (cell instanceof Double number) {
            return Numbers.format(number);
        }
        return "unit".equals(table.columns().get(column).name()) ? Units.display(cell.toString()) : cell.toString();
    }

    private void addColumn(int index) {
        Column column = table.columns().get(index);
        boolean numbers = table.rows().stream().anyMatch(row -> row.get(index) instanceof Double);
        TableColumn shown = new TableColumn(view, numbers ? SWT.RIGHT : SWT.LEFT);
        String title = Columns.header(column);
        shown.setText(Widgets.literal(title));
        GC gc = new GC(view);
        shown.setWidth(Math.min(400, 28 + Stream.concat(Stream.of(title),
                IntStream.range(0, Math.min(SAMPLED, table.rows().size()))
                .mapToObj(row -> text(row, index))).mapToInt(text -> gc.stringExtent(text).x).max().orElse(0)));
        gc.dispose();
        shown.addListener(SWT.Selection, event -> {
            int before = view.getSortColumn() == shown ? view.getSortDirection() : SWT.NONE;
            view.setSortColumn(before == SWT.DOWN ? null : shown);
            view.setSortDirection(before == SWT.UP ? SWT.DOWN : before == SWT.DOWN ? SWT.NONE : SWT.UP);
            arrange();
        });
    }

    private void arrange() {
        Stream<Integer> rows = IntStream.range(0, table.rows().size()).boxed()
                .filter(row -> sought.test(table.rows().get(row).stream().filter(String.class::isInstance)
                .map(String.class::cast).collect(Collectors.joining(" "))));
        if (view.getSortColumn() != null) {
            int column = view.indexOf(view.getSortColumn());
            rows = rows.sorted(Comparator.comparing(row -> table.rows().get(row).get(column),
                    view.getSortDirection() == SWT.UP ? CELLS : CELLS.reversed()));
        }
        order = rows.toList();
        view.deselectAll();
        view.setItemCount(order.size());
        view.clearAll();
    }

    /** The rows that show, in their order. */
    public List<List<Object>> rows() {
        return order.stream().map(table.rows()::get).toList();
    }

    void select(int row) {
        view.setSelection(order.indexOf(row));
    }
}
