package org.floc.ui.forms;

import java.util.function.Supplier;
import java.util.stream.Stream;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.floc.ui.CommandHandler;
import org.floc.ui.theme.Theme;
import org.floc.ui.theme.Tone;

/** Small controls in Floc's style. Texts are shown as they are: an ampersand is no mnemonic. */
public final class Widgets {
    /** In pixels. GTK complains of a scroll bar without room, as in a form whose tab has not been shown yet. */
    private static final int SHORTEST_BAR = 48;

    private Widgets() {
    }

    public static Label label(Composite parent, String text, Tone tone) {
        Label label = Theme.paint(new Label(parent, SWT.WRAP), tone, Tone.SURFACE);
        label.setText(literal(text));
        return label;
    }

    public static Label heading(Composite parent, String text) {
        Label label = label(parent, text, Tone.TEXT);
        label.setFont(Theme.font(1, SWT.BOLD));
        return label;
    }

    /** Says, in the middle of an empty area, why it is empty. */
    public static Composite placeholder(Composite parent, String text) {
        Composite area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(16, 8).applyTo(area);
        Label label = label(area, text, Tone.MUTED);
        label.setAlignment(SWT.CENTER);
        label.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, true));
        return area;
    }

    /** A button with an icon. What is being typed is stored before the action runs. */
    public static ToolItem tool(ToolBar bar, Image icon, String tip, Runnable action) {
        ToolItem item = new ToolItem(bar, SWT.PUSH);
        item.setImage(icon);
        item.setToolTipText(tip);
        item.addListener(SWT.Selection, event -> {
            Typing.commit();
            CommandHandler.guarded(action);
        });
        return item;
    }

    /** The same with one of {@link Theme#icon(String)}. */
    public static ToolItem tool(ToolBar bar, String icon, String tip, Runnable action) {
        return tool(bar, Theme.icon(icon), tip, action);
    }

    /** A table in which whole rows are selected. */
    public static Table table(Composite parent, int style) {
        Table table = new Table(parent, style | SWT.FULL_SELECTION);
        // GTK complains of a header or a scroll bar in a table that has no size yet.
        table.setSize(400, 200);
        return table;
    }

    /** Gives a control the name that a screen reader says. */
    public static void name(Control control, Supplier<String> name) {
        control.getAccessible().addAccessibleListener(
                AccessibleListener.getNameAdapter(event -> event.result = name.get()));
    }

    /** Flat tabs within a part. */
    public static CTabFolder tabs(Composite parent) {
        return flatten(new CTabFolder(parent, SWT.FLAT));
    }

    /** Gives a folder that was made elsewhere the look of {@link #tabs}. */
    public static CTabFolder flatten(CTabFolder folder) {
        folder.setRenderer(new FlatTabs(folder));
        return folder;
    }

    /** A line of controls at their own sizes, which wraps. */
    public static Composite row(Composite parent) {
        Composite row = new Composite(parent, SWT.NONE);
        RowLayoutFactory.fillDefaults().spacing(10).center(true).applyTo(row);
        return row;
    }

    public static Button button(Composite parent, String text, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(literal(text));
        button.addListener(SWT.Selection, event -> CommandHandler.guarded(action));
        return button;
    }

    /** An item for a menu. Here an ampersand does mark the mnemonic. */
    public static IAction action(String text, Runnable action) {
        return new Action(text) {
            @Override
            public void run() {
                CommandHandler.guarded(action);
            }
        };
    }

    /** Shows a child of a grid, or hides it and gives its room away. Returns whether that is a change. */
    public static boolean show(Control control, boolean shown) {
        GridData data = (GridData) control.getLayoutData();
        boolean changed = data.exclude == shown;
        data.exclude = !shown;
        control.setVisible(shown);
        return changed;
    }

    /** An area that scrolls up and down. Call {@link #reflow} after its children have changed. */
    public static Composite scrolling(Composite parent) {
        ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        Composite body = new Composite(scroller, SWT.NONE);
        scroller.setContent(body);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.getVerticalBar().setIncrement(24);
        scroller.addListener(SWT.Resize, event -> reflow(body));
        return body;
    }

    public static void reflow(Composite body) {
        ScrolledComposite scroller = (ScrolledComposite) body.getParent();
        Rectangle area = scroller.getClientArea();
        if (area.width > 0) {
            scroller.setMinHeight(area.height < SHORTEST_BAR ? 0 : body.computeSize(area.width, SWT.DEFAULT, true).y);
            body.layout(true, true);
        }
    }

    /** A user's text for a label, a tool tip or a menu. */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }

    /** Colours the panels of a dialog, which the style sheets do not reach. */
    public static Control paintPanels(Control control) {
        if (control instanceof Composite panel && !(control instanceof Combo || control instanceof Table)) {
            Theme.paint(panel, Tone.TEXT, Tone.SURFACE);
            Stream.of(panel.getChildren()).forEach(Widgets::paintPanels);
        }
        return control;
    }
}
