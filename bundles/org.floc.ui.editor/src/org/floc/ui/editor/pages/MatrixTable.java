package org.floc.ui.editor.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.floc.data.Numbers;
import org.floc.data.Units;
import org.floc.kinetics.Biology;
import org.floc.kinetics.Component;
import org.floc.kinetics.Content;
import org.floc.kinetics.KineticModel;
import org.floc.ui.editor.Messages;
import org.floc.ui.forms.Widgets;
import org.floc.ui.theme.Theme;

/** A Gujer matrix in numbers: a row for each process, with what it fails to conserve, its coefficients and its rate. */
final class MatrixTable {
    private static final int DIGITS = 3;
    private static final double ROUNDING = 1e-12;

    private final Table table;
    private List<List<String>> shown = List.of();

    MatrixTable(Composite parent) {
        table = Widgets.table(parent, SWT.SINGLE);
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        table.setFont(Theme.font(0.9, SWT.NORMAL));
    }

    Table table() {
        return table;
    }

    void show(Optional<Biology> biology) {
        List<List<String>> rows = biology.map(MatrixTable::cells).orElse(List.of());
        if (rows.equals(shown)) {
            return;
        }
        shown = rows;
        table.removeAll();
        Stream.of(table.getColumns()).forEach(TableColumn::dispose);
        if (!rows.isEmpty()) {
            List<String> titles = rows.get(0);
            for (int i = 0; i < titles.size(); i++) {
                new TableColumn(table, i == 0 || i == titles.size() - 1 ? SWT.LEFT : SWT.RIGHT).setText(titles.get(i));
            }
            List<Component> components = biology.orElseThrow().model().components();
            for (int i = 0; i < components.size(); i++) {
                table.getColumn(i + 1).setToolTipText(
                        Widgets.literal(components.get(i).help() + " [" + Units.display(components.get(i).unit())
                                + "]"));
            }
            rows.stream().skip(1).forEach(row -> new TableItem(table, SWT.NONE).setText(row.toArray(String[]::new)));
            Stream.of(table.getColumns()).forEach(TableColumn::pack);
        }
    }

    /** The titles, and then the processes. */
    private static List<List<String>> cells(Biology biology) {
        KineticModel model = biology.model();
        List<String> titles = new ArrayList<>(List.of(Messages.process));
        model.components().forEach(component -> titles.add(component.name()));
        boolean statesCarbon = IntStream.range(0, model.components().size())
                .anyMatch(component -> biology.content(Content.CARBON, component) != 0);
        List<Content> conserved = statesCarbon ? Content.CONSERVED_WITH_CARBON : Content.CONSERVED;
        conserved.forEach(content -> titles.add("Σ " + content.symbol()));
        titles.add(Messages.rate);
        List<List<String>> rows = new ArrayList<>(List.of(titles));
        for (int process = 0; process < model.reactions().size(); process++) {
            List<String> row = new ArrayList<>(List.of(model.reactions().get(process).name()));
            for (int component = 0; component < model.components().size(); component++) {
                row.add(number(biology.coefficient(process, component), ""));
            }
            for (Content content : conserved) {
                row.add(number(biology.residual(process, content), "0"));
            }
            row.add(model.reactions().get(process).rate().toString());
            rows.add(row);
        }
        return rows;
    }

    private static String number(double value, String zero) {
        return Math.abs(value) < ROUNDING ? zero : Numbers.format(Numbers.rounded(value, DIGITS));
    }
}
