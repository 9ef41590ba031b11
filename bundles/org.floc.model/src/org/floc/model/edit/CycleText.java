package org.floc.model.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.floc.data.InputException;
import org.floc.data.Suggestions;
import org.floc.model.FlocFactory;
import org.floc.model.Phase;
import org.floc.model.meta.Attribute;

/**
 * A cycle as one line, such as {@code fill level=80; aerate name="long air" duration=6; settle duration=1}. Each phase
 * is its kind, and then those attributes that differ from their defaults. A quote inside quotes is doubled.
 * Each of its further ends follows in the same way, as in {@code until=valueBelow sensor=ammonium value=1}.
 */
public final class CycleText {
    private static final String KIND = "kind";
    private static final String UNTIL = "until";
    private static final Pattern TOKEN = Pattern.compile("\\s*+(?:;|(\\w++)(?:=((?:\"[^\"]*+\")++|[^\\s;\"]*+))?)");

    private CycleText() {
    }

    public static String of(List<Phase> phases) {
        return phases.stream().map(CycleText::of).collect(Collectors.joining("; "));
    }

    private static String of(Phase phase) {
        return describe(phase) + phase.getEnds().stream().map(end -> " " + UNTIL + "=" + describe(end))
                .collect(Collectors.joining());
    }

    /** A phase without its list of ends, or one of those, as in {@code levelAbove level=90}. */
    public static String describe(EObject part) {
        EObject plain = EcoreUtil.create(part.eClass());
        return Attribute.find(part.eClass(), KIND).orElseThrow().text(part) + Attribute.of(part.eClass()).stream()
                .filter(each -> !KIND.equals(each.name()) && !each.text(part).equals(each.text(plain)))
                .map(each -> " " + each.name() + "=" + quoted(each.text(part))).collect(Collectors.joining());
    }

    private static String quoted(String text) {
        return text.matches("[^\\s;\"]*") ? text : '"' + text.replace("\"", "\"\"") + '"';
    }

    /** Throws an {@link InputException} that names the phase by its place. Ranges are left to validation. */
    public static List<Phase> parse(String text) {
        List<Phase> phases = new ArrayList<>();
        String line = text.strip();
        Matcher token = TOKEN.matcher(line);
        boolean open = false;
        for (int at = 0; at < line.length(); at = token.end()) {
            int place = phases.size() + (open ? 0 : 1);
            try {
                if (!token.region(at, line.length()).lookingAt()
                        || token.group(1) != null && open == (token.group(2) == null)) {
                    throw new InputException("\"" + line.substring(at).strip().split(";", 2)[0] + "\" is not "
                            + "understood. Write the kind and then NAME=VALUE, with a semicolon between two phases.");
                }
                if (token.group(1) != null && open) {
                    set(phases.getLast(), token.group(1), token.group(2));
                } else if (token.group(1) != null) {
                    phases.add(FlocFactory.eINSTANCE.createPhase());
                    set(phases.getLast(), KIND, token.group(1));
                }
            } catch (InputException e) {
                throw new InputException("in phase " + place + ", " + e.getMessage(), e);
            }
            open = token.group(1) != null;
        }
        return phases;
    }

    /** What follows an end belongs to that, unless only a phase has it. */
    private static void set(Phase phase, String name, String value) {
        String text = value.startsWith("\"") ? value.substring(1, value.length() - 1).replace("\"\"", "\"") : value;
        if (UNTIL.equals(name)) {
            phase.getEnds().add(FlocFactory.eINSTANCE.createEndOfPhase());
            set(phase, KIND, value);
            return;
        }
        List<EObject> owners = phase.getEnds().isEmpty() ? List.of(phase) : List.of(phase.getEnds().getLast(), phase);
        EObject owner = owners.stream().filter(each -> Attribute.find(each.eClass(), name).isPresent()).findFirst()
                .orElseThrow(() -> new InputException("there is no \"" + name + "\". " + Suggestions.hint(name,
                        Stream.concat(owners.stream().flatMap(each -> Attribute.of(each.eClass()).stream())
                                .map(Attribute::name), Stream.of(UNTIL)).distinct().toList())));
        Attribute attribute = Attribute.find(owner.eClass(), name).orElseThrow();
        owner.eSet(attribute.feature(), attribute.parse(text));
    }
}
