package org.floc.ui.forms;

import java.util.List;

import org.eclipse.osgi.util.NLS;
import org.floc.data.Units;
import org.floc.model.meta.Labels;
import org.floc.model.validation.Problem;
import org.floc.ui.internal.Messages;

/**
 * What a field is, whatever it holds now.
 *
 * @param name finds the field in its form, as {@link Problem#field} does
 * @param unit in Floc's ASCII spelling; empty for none
 * @param defaultText shown while the field is empty, and in its help; empty for none
 * @param choices what a choice offers, or a text suggests
 */
public record FieldSpec(String name, String label, Kind kind, String unit, String defaultText, String help,
        List<Choice> choices) {
    /** The widget. A switch holds "true" or "false"; a file holds a path relative to the plant's folder. */
    public enum Kind { TEXT, MULTILINE, NUMBER, SWITCH, CHOICE, FILE }

    /** The text that is entered, and the words that stand for it. */
    public record Choice(String text, String label) {
        /** A choice that reads "On demand" for onDemand. */
        public static Choice of(String text) {
            return new Choice(text, Labels.words(text));
        }
    }

    public FieldSpec {
        choices = List.copyOf(choices);
    }

    /** The same field with something to choose from. */
    public FieldSpec offering(Kind widget, List<Choice> offered) {
        return new FieldSpec(name, label, widget, unit, defaultText, help, offered);
    }

    /** The words for a text of this field. */
    public String labelOf(String text) {
        return choices.stream().filter(choice -> choice.text().equals(text)).map(Choice::label).findFirst()
                .orElse(text);
    }

    /** The help, followed by the default. */
    public String explanation() {
        String shown = (labelOf(defaultText) + " " + Units.display(unit)).strip();
        return defaultText.isEmpty() || kind == Kind.SWITCH ? help
                : (help + " " + NLS.bind(Messages.defaultIs, shown)).strip();
    }
}
