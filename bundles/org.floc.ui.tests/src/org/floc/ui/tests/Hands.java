package org.floc.ui.tests;

import java.awt.AWTException;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.stream.IntStream;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;

/** The real pointer and keyboard of the display. Each step returns once the workbench has received it. */
public final class Hands {
    private final Robot robot;
    private final Display display = Display.getCurrent();

    public Hands() {
        try {
            robot = new Robot();
        } catch (AWTException e) {
            throw new IllegalStateException("These tests need a display with the XTest extension.", e);
        }
        // Without a window manager nobody else gives the window the keyboard.
        Ui.shell().forceActive();
        move(Ui.shell().toDisplay(400, 2));
    }

    private void until(String what, int type, Predicate<Event> test, Runnable action) {
        AtomicBoolean seen = new AtomicBoolean();
        Listener listener = event -> seen.compareAndSet(false, test.test(event));
        display.addFilter(type, listener);
        try {
            action.run();
            Ui.waitUntil(what, seen::get);
        } finally {
            display.removeFilter(type, listener);
        }
        Ui.flush();
    }

    public void move(Point to) {
        robot.mouseMove(to.x, to.y);
        Ui.waitUntil("the pointer has moved", () -> display.getCursorLocation().equals(to));
        Ui.flush();
    }

    public void press(Point at) {
        move(at);
        robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    }

    /** Moves with the button down. GTK holds the press back until it knows that this is a drag. */
    public void pull(Point to) {
        Point from = display.getCursorLocation();
        Point halfway = new Point((from.x + to.x) / 2, (from.y + to.y) / 2);
        until("the drag has begun", SWT.MouseMove, event -> true, () -> robot.mouseMove(halfway.x, halfway.y));
        // GTK drops the one step that leaves the pressed widget, so that step is not waited for.
        move(new Point(to.x - 1, to.y));
        until("the drag has arrived", SWT.MouseMove,
                event -> ((Control) event.widget).toDisplay(event.x, event.y).equals(to),
                () -> robot.mouseMove(to.x, to.y));
    }

    public void release() {
        until("the button is up", SWT.MouseUp, event -> true, () -> robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK));
    }

    public void click(Point at) {
        press(at);
        release();
    }

    public void click(Control control) {
        click(control.toDisplay(control.getSize().x / 2, control.getSize().y / 2));
    }

    /** Both clicks are sent before either is handled, so a slow machine cannot part them. */
    public void doubleClick(Point at) {
        move(at);
        until("the double click has arrived", SWT.MouseDoubleClick, event -> true, () -> {
            for (int i = 0; i < 2; i++) {
                robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
                robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
            }
        });
    }

    public void drag(Point from, Point to) {
        press(from);
        pull(to);
        release();
    }

    /** Presses keys of {@link KeyEvent} together. */
    public void keys(int... codes) {
        until("the keys are up", SWT.KeyUp, event -> true, () -> {
            IntStream.of(codes).forEach(robot::keyPress);
            for (int i = codes.length - 1; i >= 0; i--) {
                robot.keyRelease(codes[i]);
            }
        });
    }

    public void control(char letter) {
        keys(KeyEvent.VK_CONTROL, KeyEvent.getExtendedKeyCodeForChar(letter));
    }

    /** Types what needs no Shift on an American keyboard. */
    public void type(String text) {
        text.chars().forEach(character -> keys(KeyEvent.getExtendedKeyCodeForChar(character)));
    }

    /** Replaces the text of a form's field, and presses Enter. */
    public void fill(String field, String text) {
        Text input = (Text) Ui.field(field);
        click(input);
        Ui.waitUntil(field + " has the focus", input::isFocusControl);
        control('a');
        type(text);
        Ui.waitUntil(field + " holds " + text, () -> input.getText().equals(text));
        keys(KeyEvent.VK_ENTER);
    }

    /** Clicks on the hours of a phase in the table of the cycle. */
    public void openDuration(int phase) {
        Table phases = Ui.fieldTable("Phase").table();
        Rectangle cell = phases.getItem(phase).getBounds(2);
        click(phases.toDisplay(cell.x + cell.width / 2, cell.y + cell.height / 2));
        Ui.waitUntil("the cell is open", Ui.field("duration")::isFocusControl);
    }
}
