package org.floc.ui.results.charts;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.CheckboxTreeViewer;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ICheckStateProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.floc.data.Column;
import org.floc.report.Columns;
import org.floc.ui.results.Icons;
import org.floc.ui.results.Menus;
import org.floc.ui.results.Messages;
import org.floc.ui.theme.Theme;

/** The columns of a series by element, with a search and a menu of the usual choices. */
public final class VariablePicker extends Composite {
    /** A search that finds more leaves its elements folded. */
    private static final int MOST_UNFOLDED = 200;

    private final Variables variables;
    private final Map<String, Integer> chosen;
    private final Runnable changed;
    private final CheckboxTreeViewer tree;
    private Map<String, List<Column>> found = Map.of();

    /**
     * It changes the chosen columns, each with its colour, in place.
     *
     * @param views the usual choices by title. It takes the first if the series has none of the chosen columns
     */
    public VariablePicker(Composite parent, Variables variables, Map<String, List<String>> views,
            Map<String, Integer> chosen, Runnable changed) {
        super(parent, SWT.NONE);
        this.variables = variables;
        this.chosen = chosen;
        this.changed = changed;
        chosen.keySet().removeIf(column -> !variables.has(column));
        if (chosen.isEmpty()) {
            views.values().iterator().next().forEach(this::add);
        }
        GridLayoutFactory.fillDefaults().numColumns(2).extendedMargins(6, 0, 4, 0).spacing(2, 2).applyTo(this);
        Text search = new Text(this, SWT.SEARCH | SWT.ICON_CANCEL);
        search.setMessage(Messages.findVariable);
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).hint(40, SWT.DEFAULT)
                .applyTo(search);
        search.addListener(SWT.Modify, event -> search(search.getText()));
        Menus.dropping(new ToolBar(this, SWT.FLAT), Icons.VIEWS, Messages.usualCharts, menu -> {
            views.forEach((title, columns) -> Menus.push(menu, title, () -> choose(columns)));
            Menus.separator(menu);
            Menus.push(menu, Messages.clearChart, () -> choose(List.of()));
        });
        tree = new CheckboxTreeViewer(this, SWT.V_SCROLL | SWT.NO_SCROLL);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(40, 40).applyTo(tree.getTree());
        tree.getTree().setFont(Theme.font(0.9, SWT.NORMAL));
        tree.setUseHashlookup(true);
        Rows rows = new Rows();
        tree.setContentProvider(rows);
        tree.setLabelProvider(rows);
        tree.setCheckStateProvider(rows);
        ColumnViewerToolTipSupport.enableFor(tree);
        tree.addCheckStateListener(event -> toggle(event.getElement()));
        tree.setInput(variables);
        search("");
    }

    private void search(String text) {
        List<Column> matching = variables.matching(text);
        found = matching.stream().collect(Collectors.groupingBy(column -> Variables.place(column.name()),
                LinkedHashMap::new, Collectors.toList()));
        tree.refresh();
        if (text.isBlank() || matching.size() > MOST_UNFOLDED) {
            tree.setExpandedElements(found.size() == 1 ? found.keySet().toArray() : new Object[0]);
        } else {
            tree.expandAll();
        }
    }

    /** Shows these columns and no others. */
    public void choose(List<String> columns) {
        chosen.clear();
        columns.forEach(this::add);
        tree.refresh();
        changed.run();
    }

    private void add(String column) {
        chosen.put(column, IntStream.iterate(0, colour -> colour + 1).filter(colour -> !chosen.containsValue(colour))
                .findFirst().orElseThrow());
    }

    /** The box of an element clears its columns, or unfolds it if none is chosen: all of them would be too many. */
    private void toggle(Object row) {
        if (row instanceof Column column) {
            if (chosen.remove(column.name()) == null) {
                add(column.name());
            }
        } else if (!chosen.keySet().removeAll(found.get(row).stream().map(Column::name).toList())) {
            tree.setExpandedState(row, true);
        }
        tree.refresh();
        changed.run();
    }

    /** A row is the name of a place, or a column under it. */
    private final class Rows extends ColumnLabelProvider implements ITreeContentProvider, ICheckStateProvider {
        @Override
        public Object[] getElements(Object input) {
            return found.keySet().toArray();
        }

        @Override
        public Object[] getChildren(Object row) {
            return found.getOrDefault(row, List.of()).toArray();
        }

        @Override
        public Object getParent(Object row) {
            return row instanceof Column column ? Variables.place(column.name()) : null;
        }

        @Override
        public boolean hasChildren(Object row) {
            return row instanceof String;
        }

        @Override
        public boolean isChecked(Object row) {
            return row instanceof Column column ? chosen.containsKey(column.name())
                    : Stream.of(getChildren(row)).anyMatch(this::isChecked);
        }

        @Override
        public boolean isGrayed(Object row) {
            return row instanceof String && isChecked(row);
        }

        @Override
        public String getText(Object row) {
            if (row instanceof Column column) {
                String meaning = variables.meaning(column);
                return Variables.quantity(column.name()) + (meaning.isEmpty() ? "" : " · " + meaning);
            }
            return "".equals(row) ? Messages.general : row.toString();
        }

        @Override
        public Color getForeground(Object row) {
            return row instanceof Column column && isChecked(row) ? Theme.series(chosen.get(column.name())) : null;
        }

        @Override
        public String getToolTipText(Object row) {
            return row instanceof Column column
                    ? (Columns.header(column) + "\n" + variables.meaning(column)).strip() : null;
        }
    }
}
