package org.floc.ui.forms;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Widget;
import org.floc.ui.internal.Messages;
import org.floc.ui.session.PlantSession;
import org.floc.ui.session.SessionEvent;
import org.floc.ui.theme.Theme;
import org.floc.ui.theme.Tone;

/**
 * Fields under headings in a scrolling column, with the help of the field under the pointer or the focus at its foot.
 * A value is stored on Enter or on leaving its field; Escape drops it. The form follows the session by itself.
 */
public final class Form extends Composite {
    /** The key under which each input control has the name of its field, for {@link Widget#getData(String)}. */
    public static final String FIELD = "org.floc.ui.field";

    private final PlantSession session;
    private final Composite body;
    private final Label help;
    private final List<FieldRow> rows = new ArrayList<>();
    private final Map<Label, List<Field>> sections = new LinkedHashMap<>();
    private List<Field> section = new ArrayList<>();

    public Form(Composite parent, PlantSession session) {
        this(parent, session, true);
    }

    /** @param footed false for a form of a few fields, whose help is then a tool tip */
    public Form(Composite parent, PlantSession session, boolean footed) {
        super(parent, SWT.NONE);
        this.session = session;
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        body = Widgets.scrolling(this);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(body.getParent());
        GridLayoutFactory.fillDefaults().numColumns(3).margins(10, 8).spacing(6, 4).applyTo(body);
        Composite foot = Theme.paint(new Composite(this, SWT.NONE), Tone.MUTED, Tone.PANEL);
        GridDataFactory.fillDefaults().applyTo(foot);
        Widgets.show(foot, footed);
        GridLayoutFactory.fillDefaults().margins(10, 5).applyTo(foot);
        help = Theme.paint(new Label(foot, SWT.WRAP), Tone.MUTED, Tone.PANEL);
        help.setFont(Theme.font(0.9, SWT.NORMAL));
        help.setText("\n\n");
        GridDataFactory.fillDefaults().grab(true, false).hint(40, help.computeSize(SWT.DEFAULT, SWT.DEFAULT).y)
                .applyTo(help);
        explain(Messages.formHint);
        session.listen(this, change -> {
            if (change.isEdit() || change == SessionEvent.PROBLEMS) {
                refresh();
            }
        });
    }

    /** Starts a section. It is hidden while none of its fields matters. */
    public void heading(String text) {
        Label label = Widgets.heading(body, text);
        GridDataFactory.fillDefaults().span(3, 1).indent(0, body.getChildren().length > 1 ? 10 : 0).applyTo(label);
        section = new ArrayList<>();
        sections.put(label, section);
    }

    /** A paragraph across the form. */
    public void note(String text) {
        wide(grid -> Widgets.label(grid, text, Tone.MUTED));
    }

    /** A control of the caller's own, across the form. */
    public <T extends Control> T wide(Function<Composite, T> maker) {
        T control = maker.apply(body);
        GridDataFactory.fillDefaults().span(3, 1).grab(true, false).hint(40, SWT.DEFAULT).applyTo(control);
        return control;
    }

    public void add(Field field) {
        FieldRow row = new FieldRow(body, field, session::folder, spec -> explain(spec.explanation()), this::refresh);
        if (!help.getParent().getVisible()) {
            row.control().setToolTipText(Widgets.literal(field.spec().explanation()));
        }
        rows.add(row);
        section.add(field);
        row.refresh();
    }

    /** Removes every field. To show others, add them and call {@link #reflow}. */
    public void clear() {
        rows.clear();
        sections.clear();
        Stream.of(body.getChildren()).forEach(Control::dispose);
    }

    /** Lays the form out, after fields were added to one that is showing. */
    public void reflow() {
        sections.forEach((label, fields) -> Widgets.show(label,
                fields.isEmpty() || fields.stream().anyMatch(Field::isShown)));
        Widgets.reflow(body);
    }

    /** Reads every value and problem again. */
    public void refresh() {
        if (!isDisposed()) {
            boolean moved = false;
            for (FieldRow row : rows) {
                moved |= row.refresh();
            }
            if (moved) {
                reflow();
            }
        }
    }

    /** Puts the focus in a field, and returns whether the form shows one of this name. */
    public boolean focus(String name) {
        Optional<FieldRow> found = rows.stream()
                .filter(row -> row.field().spec().name().equals(name) && row.field().isShown()).findFirst();
        found.ifPresent(row -> row.control().setFocus());
        return found.isPresent();
    }

    private void explain(String text) {
        help.setText(Widgets.literal(text));
        help.setToolTipText(help.getText());
    }
}
