package org.floc.ui.forms;

import java.util.function.Consumer;
import java.util.function.Supplier;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.floc.data.InputException;
import org.floc.model.meta.TypedText;

/** The widget that a value is typed or chosen in, with the value as text. */
record ValueWidget(Control control, Supplier<String> reader, Consumer<String> writer) {
    /** The action runs on Enter and on each choice. */
    static ValueWidget create(Composite parent, FieldSpec spec, Runnable entered) {
        ValueWidget input = switch (spec.kind()) {
            case SWITCH -> check(parent, spec, entered);
            case CHOICE -> choice(parent, spec, entered);
            default -> spec.choices().isEmpty() ? text(parent, spec) : suggestions(parent, spec, entered);
        };
        input.control.addListener(SWT.DefaultSelection, event -> entered.run());
        Widgets.name(input.control, () -> spec.label());
        return input;
    }

    private static ValueWidget text(Composite parent, FieldSpec spec) {
        boolean multiline = spec.kind() == FieldSpec.Kind.MULTILINE;
        Text text = new Text(parent, SWT.BORDER | (multiline ? SWT.MULTI | SWT.WRAP | SWT.V_SCROLL : SWT.SINGLE));
        text.setMessage(spec.defaultText());
        text.addListener(SWT.Traverse, event -> event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT);
        return new ValueWidget(text, text::getText, text::setText);
    }

    private static ValueWidget check(Composite parent, FieldSpec spec, Runnable entered) {
        Button button = new Button(parent, SWT.CHECK);
        button.addListener(SWT.Selection, event -> entered.run());
        return new ValueWidget(button, () -> String.valueOf(button.getSelection()),
                text -> button.setSelection(isOn(text.isEmpty() ? spec.defaultText() : text)));
    }

    private static boolean isOn(String text) {
        try {
            return TypedText.yesOrNo(text);
        } catch (InputException e) {
            // Validation reports the text; a check box can only show it as off.
            return false;
        }
    }

    private static ValueWidget choice(Composite parent, FieldSpec spec, Runnable entered) {
        Combo combo = combo(parent, SWT.READ_ONLY, spec, entered);
        return new ValueWidget(combo, () -> spec.choices().stream().filter(each -> each.label().equals(combo.getText()))
                .map(FieldSpec.Choice::text).findFirst().orElse(combo.getText()), text -> {
                    // A file may name what is not installed; that is shown rather than replaced.
                    String label = spec.labelOf(text.isEmpty() ? spec.defaultText() : text);
                    if (combo.indexOf(label) < 0) {
                        combo.add(label);
                    }
                    combo.select(combo.indexOf(label));
                });
    }

    private static ValueWidget suggestions(Composite parent, FieldSpec spec, Runnable entered) {
        Combo combo = combo(parent, SWT.DROP_DOWN, spec, entered);
        return new ValueWidget(combo, combo::getText, combo::setText);
    }

    private static Combo combo(Composite parent, int style, FieldSpec spec, Runnable entered) {
        Combo combo = new Combo(parent, style);
        combo.setItems(spec.choices().stream().map(style == SWT.READ_ONLY ? FieldSpec.Choice::label
                : FieldSpec.Choice::text).toArray(String[]::new));
        combo.addListener(SWT.Selection, event -> entered.run());
        // Scrolling through a form must not change the values that pass under the pointer.
        combo.addListener(SWT.MouseWheel, event -> event.doit = false);
        return combo;
    }

    String text() {
        return reader.get();
    }

    void show(String text) {
        writer.accept(text);
    }
}
