package org.floc.ui.results;

import java.util.function.Consumer;
import java.util.stream.Stream;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.floc.ui.CommandHandler;
import org.floc.ui.forms.Widgets;

/** Menus that drop from a tool bar. They are filled each time they open. */
public final class Menus {
    private Menus() {
    }

    /** The icon may be null. */
    public static ToolItem dropping(ToolBar bar, Icons icon, String tip, Consumer<Menu> filler) {
        ToolItem item = new ToolItem(bar, icon == null ? SWT.DROP_DOWN : SWT.PUSH);
        item.setImage(icon == null ? null : icon.image());
        item.setToolTipText(tip);
        Menu menu = new Menu(bar);
        item.setData(menu);
        item.addListener(SWT.Dispose, event -> menu.dispose());
        item.addListener(SWT.Selection, event -> {
            Stream.of(menu.getItems()).forEach(MenuItem::dispose);
            filler.accept(menu);
            Rectangle bounds = item.getBounds();
            menu.setLocation(bar.toDisplay(bounds.x, bounds.y + bounds.height));
            menu.setVisible(true);
        });
        return item;
    }

    public static MenuItem push(Menu menu, String text, Runnable action) {
        return item(menu, SWT.PUSH, text, action);
    }

    public static MenuItem check(Menu menu, String text, boolean checked, Runnable action) {
        MenuItem item = item(menu, SWT.CHECK, text, action);
        item.setSelection(checked);
        return item;
    }

    public static MenuItem separator(Menu menu) {
        return new MenuItem(menu, SWT.SEPARATOR);
    }

    private static MenuItem item(Menu menu, int style, String text, Runnable action) {
        MenuItem item = new MenuItem(menu, style);
        item.setText(Widgets.literal(text));
        // The action may dispose of the menu, which must be done with its own event first.
        item.addListener(SWT.Selection, event -> event.display.asyncExec(() -> {
            if (!menu.isDisposed()) {
                CommandHandler.guarded(action);
            }
        }));
        return item;
    }
}
