package org.floc.model.edit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

import org.floc.model.Assignment;
import org.floc.model.FlocFactory;
import org.floc.model.NamedValue;

/** The lists of named numbers and assignments in a plant, used as maps. */
public final class Entries {
    private Entries() {
    }

    public static Map<String, Double> numbers(List<NamedValue> entries) {
        Map<String, Double> map = new LinkedHashMap<>();
        entries.forEach(entry -> map.put(Objects.requireNonNullElse(entry.getName(), ""), entry.getValue()));
        return map;
    }

    public static Map<String, String> texts(List<Assignment> entries) {
        Map<String, String> map = new LinkedHashMap<>();
        entries.forEach(entry -> map.put(Objects.requireNonNullElse(entry.getName(), ""),
                Objects.requireNonNullElse(entry.getValue(), "")));
        return map;
    }

    public static void put(List<NamedValue> entries, String name, double value) {
        entries.stream().filter(entry -> name.equals(entry.getName())).findFirst().orElseGet(() -> {
            NamedValue added = FlocFactory.eINSTANCE.createNamedValue();
            added.setName(name);
            entries.add(added);
            return added;
        }).setValue(value);
    }

    public static void put(List<Assignment> entries, String name, String value) {
        entries.stream().filter(entry -> name.equals(entry.getName())).findFirst().orElseGet(() -> {
            Assignment added = FlocFactory.eINSTANCE.createAssignment();
            added.setName(name);
            entries.add(added);
            return added;
        }).setValue(value);
    }
}
