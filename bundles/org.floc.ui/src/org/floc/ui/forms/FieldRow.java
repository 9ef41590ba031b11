package org.floc.ui.forms;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.floc.data.InputException;
import org.floc.data.Units;
import org.floc.model.io.DataPaths;
import org.floc.model.meta.Labels;
import org.floc.model.meta.NoEffect;
import org.floc.model.validation.Problem;
import org.floc.ui.internal.Messages;
import org.floc.ui.session.PlantSession;
import org.floc.ui.session.Sessions;
import org.floc.ui.theme.Theme;
import org.floc.ui.theme.Tone;

/** The label, input, unit and message of one field, in a grid of three columns. */
final class FieldRow {
    private final Field field;
    private final Runnable changed;
    private final List<Control> controls = new ArrayList<>();
    private final ValueWidget input;
    private final Label message;
    private String stored;
    private String shown;
    private String refusal = "";
    private Optional<NoEffect> shownIdle = Optional.empty();

    FieldRow(Composite grid, Field field, Supplier<Path> folder, Consumer<FieldSpec> attended, Runnable changed) {
        this.field = field;
        this.changed = changed;
        FieldSpec spec = field.spec();
        boolean multiline = spec.kind() == FieldSpec.Kind.MULTILINE;
        add(Widgets.label(grid, spec.label(), Tone.TEXT), GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER)
                .hint(grid.getFont().getFontData()[0].getHeight() * 14, SWT.DEFAULT).span(multiline ? 3 : 1, 1));
        input = ValueWidget.create(grid, spec, this::commit);
        boolean trailed = spec.kind() == FieldSpec.Kind.NUMBER || spec.kind() == FieldSpec.Kind.FILE
                || !spec.unit().isEmpty();
        add(input.control(), GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false)
                .hint(40, multiline ? 64 : SWT.DEFAULT).span(multiline ? 3 : trailed ? 1 : 2, 1));
        if (trailed) {
            add(spec.kind() == FieldSpec.Kind.FILE ? browseButton(grid, folder)
                    : Widgets.label(grid, Units.display(spec.unit()), Tone.MUTED), GridDataFactory.swtDefaults());
        }
        for (Control control : controls) {
            control.addListener(SWT.MouseEnter, event -> attended.accept(spec));
            control.addListener(SWT.FocusIn, event -> attended.accept(spec));
        }
        message = Widgets.label(grid, "", Tone.ERROR);
        message.setFont(Theme.font(0.9, SWT.NORMAL));
        GridDataFactory.fillDefaults().span(3, 1).hint(40, SWT.DEFAULT).applyTo(message);
        input.control().setData(Form.FIELD, spec.name());
        input.control().addListener(SWT.FocusOut, event -> commit());
        input.control().addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.ESC) {
                revert();
            }
        });
        Typing.register(input.control(), this::isPending, this::commit, this::revert);
    }

    private void add(Control control, GridDataFactory place) {
        place.applyTo(control);
        controls.add(control);
    }

    private Control browseButton(Composite grid, Supplier<Path> folder) {
        ToolBar bar = new ToolBar(grid, SWT.FLAT);
        Widgets.tool(bar, "open", Messages.chooseFile, () -> {
            FileDialog dialog = new FileDialog(grid.getShell(), SWT.OPEN);
            dialog.setText(field.spec().label());
            Sessions.active().flatMap(PlantSession::file)
                    .ifPresent(file -> dialog.setFilterPath(file.getParent().toString()));
            String chosen = dialog.open();
            if (chosen != null && !grid.isDisposed()) {
                input.show(DataPaths.store(folder.get(), Path.of(chosen)));
                commit();
            }
        });
        return bar;
    }

    Field field() {
        return field;
    }

    Control control() {
        return input.control();
    }

    private boolean isPending() {
        return shown != null && !message.isDisposed() && !input.text().equals(shown);
    }

    private void commit() {
        if (isPending()) {
            try {
                field.enter(AttributeField.storable(input.text()));
                stored = null;
            } catch (InputException e) {
                refusal = e.getMessage();
            }
            changed.run();
        } else if (!refusal.isEmpty()) {
            revert();
        }
    }

    private void revert() {
        stored = null;
        changed.run();
    }

    /** Shows the stored value if it has changed, and so leaves typing alone. Returns whether to lay out again. */
    boolean refresh() {
        if (!field.text().equals(stored)) {
            stored = field.text();
            refusal = "";
            input.show(stored);
            shown = input.text();
        }
        Optional<Problem> problem = field.problem();
        String text = Widgets.literal(refusal.isEmpty() ? problem.map(FieldRow::withoutPlace).orElse("") : refusal);
        boolean moved = !text.equals(message.getText());
        message.setText(text);
        boolean warning = refusal.isEmpty() && problem.filter(Problem::isError).isEmpty();
        message.setForeground((warning ? Tone.WARNING : Tone.ERROR).color());
        boolean matters = field.isShown();
        showIdle(field.idle());
        for (Control control : controls) {
            moved |= Widgets.show(control, matters);
        }
        return Widgets.show(message, matters && !text.isEmpty()) | moved;
    }

    private void showIdle(Optional<NoEffect> idle) {
        if (idle.equals(shownIdle)) {
            return;
        }
        shownIdle = idle;
        Control label = controls.getFirst();
        label.setForeground((idle.isPresent() ? Tone.MUTED : Tone.TEXT).color());
        label.setFont(idle.isPresent() ? Theme.font(1, SWT.ITALIC) : null);
        label.setToolTipText(idle.map(reason -> Widgets.literal(reason.about(field.spec().label()))).orElse(null));
    }

    /** Beside its field, a message need not say where it is. */
    private static String withoutPlace(Problem problem) {
        String place = Labels.place(problem.subject()) + ": ";
        return problem.text().startsWith(place) ? problem.text().substring(place.length()) : problem.text();
    }
}
