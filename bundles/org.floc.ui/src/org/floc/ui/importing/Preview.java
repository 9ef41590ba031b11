package org.floc.ui.importing;

import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.floc.data.series.FileLayout;
import org.floc.ui.forms.Widgets;
import org.floc.ui.theme.Tone;

/** The first lines of a file, split into cells. Those above the data are grey. */
final class Preview {
    private static final int WIDEST = 220;

    private final Table table;

    Preview(Composite parent) {
        table = Widgets.table(parent, SWT.BORDER);
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
    }

    Table table() {
        return table;
    }

    void show(Optional<FileLayout> layout) {
        table.setRedraw(false);
        table.removeAll();
        Stream.of(table.getColumns()).forEach(TableColumn::dispose);
        layout.ifPresent(this::fill);
        table.setRedraw(true);
    }

    private void fill(FileLayout layout) {
        new TableColumn(table, SWT.LEFT).setText(Messages.line);
        // The tags of a long table follow the columns, and have no cells.
        int width = layout.preview().stream().mapToInt(line -> line.cells().size()).max().orElse(0);
        layout.columns().stream().limit(width)
                .forEach(header -> new TableColumn(table, SWT.LEFT).setText(Widgets.literal(header)));
        for (FileLayout.Line line : layout.preview()) {
            TableItem item = new TableItem(table, SWT.NONE);
            item.setText(Stream.concat(Stream.of(String.valueOf(line.number())), line.cells().stream())
                    .toArray(String[]::new));
            item.setForeground(line.number() < layout.firstDataLine() ? Tone.MUTED.color() : null);
        }
        for (TableColumn column : table.getColumns()) {
            column.pack();
            column.setWidth(Math.min(column.getWidth(), WIDEST));
        }
    }
}
