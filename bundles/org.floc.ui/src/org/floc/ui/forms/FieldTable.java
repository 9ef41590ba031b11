package org.floc.ui.forms;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.floc.data.InputException;
import org.floc.data.Units;
import org.floc.model.meta.Attribute;
import org.floc.model.validation.Problem;
import org.floc.ui.internal.Messages;
import org.floc.ui.session.PlantSession;
import org.floc.ui.session.SessionEvent;
import org.floc.ui.theme.Theme;
import org.floc.ui.theme.Tone;

/**
 * A table whose cells are fields. A click on a cell, or Enter or F2 in a row, opens it; Tab goes on to the next. The
 * table follows the session by itself, and says at its foot what is wrong in the chosen row.
 *
 * @param <T> a row
 */
public final class FieldTable<T> extends Composite {
    /**
     * @param weight its share of the width
     * @param field the cell of a row; empty for one that only shows the text
     */
    public record Column<T>(String title, int weight, Function<T, Optional<Field>> field, Function<T, String> text) {
        /** Its cells show their default, in grey, while they are empty. */
        public static <T> Column<T> editing(String title, int weight, Function<T, Field> field) {
            return new Column<>(title, weight, field.andThen(Optional::of), row -> "");
        }

        public static <T> Column<T> showing(String title, int weight, Function<T, String> text) {
            return new Column<>(title, weight, row -> Optional.empty(), text);
        }

        /** An attribute, titled with its label and unit. */
        public static <T extends EObject> Column<T> of(PlantSession session, EAttribute feature, int weight) {
            Attribute attribute = new Attribute(feature);
            String unit = attribute.unit().isEmpty() ? "" : " [" + Units.display(attribute.unit()) + "]";
            return editing(attribute.label() + unit, weight, row -> new AttributeField(session, row, feature));
        }

        public Column<T> titled(String other) {
            return new Column<>(other, weight, field, text);
        }
    }

    private final Supplier<List<T>> source;
    private final List<Column<T>> columns;
    private final Table table;
    private final TableEditor editor;
    private final Label message;
    private Function<T, Image> icons = row -> null;
    private List<T> rows = List.of();
    private String refusal = "";

    public FieldTable(Composite parent, PlantSession session, Supplier<List<T>> source, List<Column<T>> columns) {
        super(parent, SWT.NONE);
        this.source = source;
        this.columns = columns;
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(this);
        Composite holder = new Composite(this, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(holder);
        table = Widgets.table(holder, SWT.SINGLE | SWT.BORDER);
        table.setHeaderVisible(true);
        TableColumnLayout widths = new TableColumnLayout();
        for (Column<T> column : columns) {
            TableColumn shown = new TableColumn(table, SWT.LEFT);
            shown.setText(column.title());
            shown.pack();
            widths.setColumnData(shown, new ColumnWeightData(column.weight(), shown.getWidth()));
        }
        holder.setLayout(widths);
        editor = new TableEditor(table);
        editor.grabHorizontal = true;
        message = Widgets.label(this, "", Tone.ERROR);
        message.setFont(Theme.font(0.9, SWT.NORMAL));
        GridDataFactory.fillDefaults().hint(100, SWT.DEFAULT).indent(4, 0).applyTo(message);
        table.addListener(SWT.MouseUp, this::clicked);
        table.addListener(SWT.Selection, event -> showMessage());
        table.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.F2 || event.character == SWT.CR) {
                openFrom(table.getSelectionIndex() * columns.size(), 1);
            }
        });
        session.listen(this, change -> {
            if (change.isEdit() || change == SessionEvent.PROBLEMS) {
                refresh();
            }
        });
        refresh();
    }

    /** Keeps a column wide enough for a text and an icon. Where the columns then do not fit, the table scrolls. */
    public void keepRoom(int column, String text) {
        GC gc = new GC(table);
        int least = gc.textExtent(text).x + 2 * gc.getFontMetrics().getHeight();
        gc.dispose();
        ((TableColumnLayout) table.getParent().getLayout()).setColumnData(table.getColumn(column),
                new ColumnWeightData(columns.get(column).weight(), least));
    }

    public Table table() {
        return table;
    }

    /** Gives the first cell of each row an image, which stays the caller's. */
    public void setIcons(Function<T, Image> images) {
        icons = images;
        refresh();
    }

    public Optional<T> selected() {
        return Optional.of(table.getSelectionIndex()).filter(index -> index >= 0).map(rows::get);
    }

    public void select(T row) {
        table.setSelection(rows.indexOf(row));
        showMessage();
    }

    /** Opens the cell of a row that has the field of this name. */
    public void open(T row, String name) {
        select(row);
        IntStream.range(0, columns.size())
                .filter(column -> field(row, column).filter(field -> field.spec().name().equals(name)).isPresent())
                .findFirst().ifPresent(column -> open(row, column));
    }

    /** Reads the rows and their values again. */
    public void refresh() {
        Optional<T> chosen = selected();
        List<T> now = List.copyOf(source.get());
        if (!now.equals(rows)) {
            close();
            rows = now;
            table.setItemCount(rows.size());
            table.setSelection(chosen.map(rows::indexOf).orElse(-1));
        }
        for (int row = 0; row < rows.size(); row++) {
            table.getItem(row).setImage(icons.apply(rows.get(row)));
            for (int column = 0; column < columns.size(); column++) {
                fill(table.getItem(row), rows.get(row), column);
            }
        }
        showMessage();
    }

    private Optional<Field> field(T row, int column) {
        return columns.get(column).field().apply(row).filter(Field::isShown);
    }

    private void fill(TableItem item, T row, int column) {
        Optional<Field> field = field(row, column);
        boolean given = field.filter(each -> !each.text().isEmpty()).isPresent();
        item.setText(column, field.map(each -> given ? shown(each) : each.spec().defaultText().isEmpty() ? "–"
                : each.spec().defaultText()).orElseGet(() -> columns.get(column).text().apply(row)));
        Tone tone = field.flatMap(Field::problem).map(problem -> problem.isError() ? Tone.ERROR : Tone.WARNING)
                .orElse(field.isEmpty() || given && field.get().idle().isEmpty() ? Tone.TEXT : Tone.MUTED);
        item.setForeground(column, tone == Tone.TEXT ? null : tone.color());
    }

    private static String shown(Field field) {
        return field.spec().kind() == FieldSpec.Kind.SWITCH ? Boolean.parseBoolean(field.text()) ? Messages.yes
                : Messages.no
                : field.spec().labelOf(field.text());
    }

    private void showMessage() {
        Optional<Problem> problem = Stream.concat(selected().stream(), rows.stream())
                .flatMap(row -> IntStream.range(0, columns.size()).mapToObj(column -> field(row, column)))
                .flatMap(field -> field.flatMap(Field::problem).stream()).findFirst();
        String text = Widgets.literal(refusal.isEmpty() ? problem.map(Problem::text).orElse("") : refusal);
        boolean changed = Widgets.show(message, !text.isEmpty()) | !text.equals(message.getText());
        message.setForeground((refusal.isEmpty() && problem.filter(Problem::isError).isEmpty() ? Tone.WARNING
                : Tone.ERROR).color());
        message.setText(text);
        if (changed) {
            layout();
        }
    }

    private void clicked(Event event) {
        TableItem item = table.getItem(new Point(event.x, event.y));
        for (int column = 0; item != null && event.button == 1 && column < columns.size(); column++) {
            if (item.getBounds(column).contains(event.x, event.y)) {
                T row = rows.get(table.indexOf(item));
                Optional<Field> toggle = field(row, column).filter(each -> each.spec().kind() == FieldSpec.Kind.SWITCH);
                if (toggle.isPresent()) {
                    toggle.get().enter(String.valueOf(!Boolean.parseBoolean(toggle.get().text())));
                } else {
                    open(row, column);
                }
                return;
            }
        }
    }

    /** Opens the first cell that can be edited, counting through the rows in steps of 1 or -1. */
    private void openFrom(int start, int step) {
        for (int cell = start; cell >= 0 && cell < rows.size() * columns.size(); cell += step) {
            if (field(rows.get(cell / columns.size()), cell % columns.size()).isPresent()) {
                open(rows.get(cell / columns.size()), cell % columns.size());
                return;
            }
        }
    }

    private void open(T row, int column) {
        close();
        field(row, column).ifPresent(field -> {
            select(row);
            table.notifyListeners(SWT.Selection, new Event());
            new Cell(field, rows.indexOf(row), column).input.control().setFocus();
        });
    }

    private void close() {
        Control open = editor.getEditor();
        refusal = "";
        if (open != null && !open.isDisposed()) {
            boolean focused = open.isFocusControl();
            editor.setEditor(null);
            if (focused) {
                table.setFocus();
            }
            open.setVisible(false);
            // The widget may be in the middle of one of its own events.
            getDisplay().asyncExec(open::dispose);
        }
    }

    /** The one cell that is open. Text that is refused keeps it open. */
    private final class Cell {
        private final Field field;
        private final ValueWidget input;
        private final String before;

        Cell(Field field, int row, int column) {
            this.field = field;
            input = ValueWidget.create(table, field.spec(), this::commit);
            input.show(field.text());
            before = input.text();
            Control control = input.control();
            control.setData(Form.FIELD, field.spec().name());
            control.setToolTipText(Widgets.literal(field.spec().explanation()));
            if (control instanceof Text text) {
                text.selectAll();
            }
            control.addListener(SWT.FocusOut, event -> {
                if (!(control instanceof Combo combo && combo.getListVisible())) {
                    commit();
                }
            });
            control.addListener(SWT.Traverse, event -> {
                int step = event.detail == SWT.TRAVERSE_TAB_NEXT ? 1 : event.detail == SWT.TRAVERSE_TAB_PREVIOUS ? -1
                        : 0;
                if (event.detail == SWT.TRAVERSE_ESCAPE) {
                    cancel();
                } else if (step != 0) {
                    event.doit = false;
                    if (commit()) {
                        openFrom(row * columns.size() + column + step, step);
                    }
                }
            });
            Typing.register(control, () -> !input.text().equals(before), this::commit, this::cancel);
            editor.minimumHeight = control.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
            editor.setEditor(control, table.getItem(row), column);
        }

        private boolean commit() {
            if (editor.getEditor() != input.control()) {
                return false;
            }
            try {
                if (!input.text().equals(before)) {
                    field.enter(AttributeField.storable(input.text()));
                }
                close();
            } catch (InputException e) {
                refusal = e.getMessage();
            }
            if (!isDisposed()) {
                showMessage();
            }
            return refusal.isEmpty();
        }

        private void cancel() {
            close();
            showMessage();
        }
    }
}
