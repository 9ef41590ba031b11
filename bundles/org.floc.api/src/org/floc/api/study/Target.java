package org.floc.api.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.floc.model.meta.Input;
import org.floc.model.meta.Range;

/**
 * What stands at one path of a plant.
 *
 * @param setter takes the value as it was typed
 * @param quantity empty where there is no number that can be varied
 * @param inputs what it has put into the plant, once it is set
 */
record Target(Consumer<String> setter, Supplier<Optional<Quantity>> quantity, Supplier<List<Input>> inputs) {
    static Target of(Consumer<String> setter) {
        return new Target(setter, Optional::empty, List::of);
    }

    /** The value is a Double, or else left out. */
    Target holding(Supplier<Object> value, String unit, Range range) {
        return new Target(setter, () -> Optional.of(Quantity.of(value.get(), unit, range)), inputs);
    }

    Target setting(Input input) {
        return new Target(setter, quantity, () -> List.of(input));
    }

    Target then(Runnable after) {
        return new Target(setter.andThen(text -> after.run()), quantity, inputs);
    }
}
