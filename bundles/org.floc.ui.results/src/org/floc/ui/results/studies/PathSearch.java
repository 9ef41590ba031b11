package org.floc.ui.results.studies;

import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.floc.ui.forms.Widgets;
import org.floc.ui.results.Figures;
import org.floc.ui.results.Messages;
import org.floc.ui.theme.Tone;

/** Finds a value of the plant by any words of its path. A click or Enter picks it. */
final class PathSearch extends Composite {
    private static final int MOST_SHOWN = 100;

    private final Table found;

    /** The supplier gives the paths with their values. */
    PathSearch(Composite parent, Supplier<Map<String, String>> values, Consumer<String> picked) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().extendedMargins(0, 0, 6, 0).spacing(0, 4).applyTo(this);
        Text search = new Text(this, SWT.SEARCH | SWT.ICON_CANCEL);
        search.setMessage(Messages.findPath);
        GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(search);
        Composite holder = new Composite(this, SWT.NONE);
        GridDataFactory.fillDefaults().hint(40, 170).applyTo(holder);
        found = Widgets.table(holder, SWT.SINGLE | SWT.V_SCROLL | SWT.NO_SCROLL);
        TableColumnLayout widths = new TableColumnLayout();
        widths.setColumnData(new TableColumn(found, SWT.LEFT), new ColumnWeightData(2));
        widths.setColumnData(new TableColumn(found, SWT.LEFT), new ColumnWeightData(1));
        holder.setLayout(widths);
        Listener pick = event -> Stream.of(found.getSelection()).forEach(item -> picked.accept(item.getText()));
        search.addListener(SWT.Modify, event -> fill(values.get(), search.getText()));
        search.addListener(SWT.DefaultSelection, pick);
        search.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP) {
                event.doit = false;
                found.setSelection(Math.floorMod(found.getSelectionIndex() + (event.keyCode == SWT.ARROW_UP ? -1 : 1),
                        Math.max(1, found.getItemCount())));
            }
        });
        found.addListener(SWT.DefaultSelection, pick);
        found.addListener(SWT.MouseUp, pick);
    }

    private void fill(Map<String, String> values, String text) {
        found.removeAll();
        values.keySet().stream().filter(Figures.search(text)).limit(text.isBlank() ? 0 : MOST_SHOWN).forEach(path -> {
            TableItem item = new TableItem(found, SWT.NONE);
            item.setText(new String[] {path, values.get(path)});
            item.setForeground(1, Tone.MUTED.color());
        });
        found.setSelection(0);
    }
}
