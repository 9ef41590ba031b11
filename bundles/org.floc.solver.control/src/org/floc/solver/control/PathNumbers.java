package org.floc.solver.control;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;

import org.floc.api.Items;
import org.floc.api.Settings;
import org.floc.api.study.PathList;
import org.floc.data.InputException;
import org.floc.data.Suggestions;
import org.floc.model.meta.Range;

/** A setting that gives numbers by path, as in {@code tank2.S_NO: 2; tank5.S_NH: 1.5}. */
public record PathNumbers(String setting, Map<String, Double> values) {

    public static PathNumbers of(Settings settings, String setting, Range range) {
        return new PathNumbers(setting, settings.parse(setting, list -> {
            Map<String, Double> values = new LinkedHashMap<>();
            PathList.read(list).forEach((path, text) -> values.put(path, number(path, text, range)));
            return values;
        }));
    }

    private static double number(String path, String text, Range range) {
        if (text.isEmpty()) {
            throw new InputException("\"" + path + "\" has no number. Write ELEMENT.QUANTITY: NUMBER, with semicolons "
                    + "between the entries.");
        }
        try {
            return Items.number(text, "", range);
        } catch (InputException e) {
            throw new InputException(path + ": " + e.getMessage(), e);
        }
    }

    /** Refuses any path but the known ones, which are described by {@code what}. */
    public PathNumbers among(Collection<String> known, String what) {
        for (String path : values.keySet()) {
            if (!known.contains(path)) {
                throw new InputException("setting " + setting + ": \"" + path + "\" is not " + what + ". "
                        + Suggestions.hint(path, known));
            }
        }
        return this;
    }

    public double get(String path, double byDefault) {
        return values.getOrDefault(path, byDefault);
    }
}
