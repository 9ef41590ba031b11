package org.floc.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import org.floc.data.InputException;

/**
 * What one part of a run remembers, by name. The same calls save and restore it, so the two cannot disagree. Each is
 * given the present value, and returns the one to go on with: the same while saving, and the saved one while restoring.
 *
 * <pre>
 * integral = memory.number("integral", integral);
 * memory.numbers("plan", plan);
 * </pre>
 *
 * <p>While restoring, a call throws an {@link InputException} if nothing of its name and form was saved.
 */
public final class Memory {
    private final Part content;
    private final boolean restoring;

    /** What stands under a name. An empty list is always one of numbers. */
    sealed interface Value { }

    record Doubles(double[] values) implements Value { }

    record Texts(List<String> values) implements Value { }

    record Part(Map<String, Value> values) implements Value {
        Part() {
            this(new LinkedHashMap<>());
        }
    }

    Memory(Part content, boolean restoring) {
        this.content = content;
        this.restoring = restoring;
    }

    public boolean isRestoring() {
        return restoring;
    }

    /** Whether a call with this name finds something to restore. While saving, it is always true. */
    public boolean has(String name) {
        return !restoring || content.values.containsKey(name);
    }

    /** The memory of something that it is made of, with names of its own. */
    public Memory part(String name) {
        if (!restoring) {
            content.values.putIfAbsent(name, new Part());
        }
        return new Memory(find(name, Part.class), restoring);
    }

    /** Any number, be it infinite or NaN. */
    public double number(String name, double value) {
        double[] one = {value};
        numbers(name, one);
        return one[0];
    }

    public int count(String name, int value) {
        return (int) number(name, value);
    }

    public boolean flag(String name, boolean value) {
        return number(name, value ? 1 : 0) != 0;
    }

    /** An array of a fixed length, which is restored in place. */
    public void numbers(String name, double[] values) {
        double[] saved = list(name, values);
        if (saved.length != values.length) {
            throw new InputException("\"" + name + "\" was saved with " + saved.length + " numbers, and now has "
                    + values.length);
        }
        System.arraycopy(saved, 0, values, 0, values.length);
    }

    /** An array whose length changes. */
    public double[] list(String name, double[] values) {
        if (restoring) {
            return find(name, Doubles.class).values.clone();
        }
        put(name, new Doubles(values.clone()));
        return values;
    }

    /** Numbers under names that change. */
    public Map<String, Double> named(String name, Map<String, Double> values) {
        Memory part = part(name);
        Map<String, Double> found = new LinkedHashMap<>();
        for (String key : restoring ? part.names() : values.keySet()) {
            found.put(key, part.number(key, values.getOrDefault(key, Double.NaN)));
        }
        return found;
    }

    public String text(String name, String value) {
        return String.join("", texts(name, List.of(value)));
    }

    public List<String> texts(String name, List<String> values) {
        if (!restoring) {
            put(name, values.isEmpty() ? new Doubles(new double[0]) : new Texts(List.copyOf(values)));
            return values;
        }
        return find(name, Value.class) instanceof Doubles none && none.values.length == 0 ? List.of()
                : find(name, Texts.class).values;
    }

    /** Something that the rest depends on, such as the names of a model's states. It has to be as it was saved. */
    public void expect(String name, List<String> values) {
        if (!texts(name, values).equals(values)) {
            throw new InputException("\"" + name + "\" has changed");
        }
    }

    /** In the order in which they were saved. */
    List<String> names() {
        return List.copyOf(content.values.keySet());
    }

    private void put(String name, Value value) {
        if (content.values.putIfAbsent(name, value) != null) {
            throw new IllegalArgumentException("\"" + name + "\" is remembered twice");
        }
    }

    private <T extends Value> T find(String name, Class<T> form) {
        Value value = content.values.get(name);
        if (!form.isInstance(value)) {
            throw new InputException("\"" + name + "\" was not saved" + (value == null ? "" : " in this form"));
        }
        return form.cast(value);
    }
}
