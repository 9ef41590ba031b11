package org.floc.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.floc.ui.Views;
import org.floc.ui.forms.FieldTable;
import org.floc.ui.forms.Form;

/** Waits for, and finds, what the workbench shows. Tests run on the UI thread, so waiting runs the event loop. */
public final class Ui {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private Ui() {
    }

    public static Shell shell() {
        return Views.page().getWorkbenchWindow().getShell();
    }

    public static void waitUntil(String what, BooleanSupplier condition) {
        Display display = Display.getCurrent();
        long end = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.getAsBoolean()) {
            assertTrue(System.nanoTime() < end, "Gave up waiting until " + what);
            if (!display.readAndDispatch()) {
                display.timerExec(10, () -> { });
                display.sleep();
            }
        }
    }

    /** Runs everything that has been queued so far. */
    public static void flush() {
        AtomicBoolean reached = new AtomicBoolean();
        Display.getCurrent().asyncExec(() -> reached.set(true));
        waitUntil("the queue is empty", reached::get);
    }

    /** The controls of a type, at any depth. */
    public static <T extends Control> Stream<T> all(Control root, Class<T> type) {
        Stream<T> below = root instanceof Composite parent
                ? Stream.of(parent.getChildren()).flatMap(child -> all(child, type)) : Stream.empty();
        return Stream.concat(Stream.of(root).filter(type::isInstance).map(type::cast), below);
    }

    /** Waits until the window, or a dialog over it, shows such a control. */
    public static <T extends Control> T find(String what, Class<T> type, Predicate<T> test) {
        Supplier<Optional<T>> search = () -> Stream.concat(Stream.of(shell().getShells()), Stream.of(shell()))
                .flatMap(window -> all(window, type)).filter(Control::isVisible).filter(test).findFirst();
        waitUntil("the window shows " + what, () -> search.get().isPresent());
        return search.get().orElseThrow();
    }

    public static Button button(String text) {
        return find("the button " + text, Button.class, button -> button.getText().equals(text));
    }

    public static void press(String button) {
        button(button).notifyListeners(SWT.Selection, new Event());
    }

    /** Waits until a label has the words in it. */
    public static void read(String words) {
        find("\"" + words + "\"", Control.class, control -> switch (control) {
            case Label label -> label.getText().contains(words);
            case CLabel label -> label.getText() != null && label.getText().contains(words);
            case Text text -> text.getText().contains(words);
            default -> false;
        });
    }

    /** Stores text in a form's field, as typing it and Enter would. */
    public static void enter(String name, String text) {
        Control input = field(name);
        if (input instanceof Combo combo) {
            combo.setText(text);
        } else {
            ((Text) input).setText(text);
        }
        input.notifyListeners(SWT.DefaultSelection, new Event());
    }

    /** Picks from the list of a form's field, or of the cell that is open. */
    public static void choose(String name, String label) {
        Combo combo = (Combo) field(name);
        combo.select(combo.indexOf(label));
        combo.notifyListeners(SWT.Selection, new Event());
    }

    /** Brings the tab with this title to the front of its folder. */
    public static void tab(String title) {
        Predicate<CTabItem> titled = item -> item.getText().equals(title);
        CTabFolder folder = find("the tab " + title, CTabFolder.class, each -> Stream.of(each.getItems())
                .anyMatch(titled));
        Event event = new Event();
        event.item = Stream.of(folder.getItems()).filter(titled).findFirst().orElseThrow();
        folder.setSelection((CTabItem) event.item);
        folder.notifyListeners(SWT.Selection, event);
    }

    /** The input of a form's field. */
    public static Control field(String name) {
        return find("the field " + name, Control.class, control -> name.equals(control.getData(Form.FIELD)));
    }

    /** The table of fields whose first title starts so. The caller knows what its rows are. */
    @SuppressWarnings("unchecked")
    public static <T> FieldTable<T> fieldTable(String firstTitle) {
        return find("the table " + firstTitle, FieldTable.class,
                each -> each.table().getColumn(0).getText().startsWith(firstTitle));
    }

    /** Stores text in a cell of such a table, once that has rows. */
    public static void enter(String firstTitle, Object row, String field, String text) {
        FieldTable<Object> table = fieldTable(firstTitle);
        waitUntil("the table has rows", () -> table.table().getItemCount() > 0);
        table.open(row, field);
        enter(field, text);
    }
}
