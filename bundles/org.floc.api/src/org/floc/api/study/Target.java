package org.floc.api.study;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

import org.floc.model.meta.Range;

/**
 * What stands at one path of a plant.
 *
 * @param setter takes the value as it was typed
 * @param quantity empty where there is no number that can be varied
 * @param ignoredBecause why the value has no effect in the plant as it is then; empty if it has one
 */
record Target(Consumer<String> setter, Supplier<Optional<Quantity>> quantity,
        Supplier<Optional<String>> ignoredBecause) {
    static Target of(Consumer<String> setter) {
        return new Target(setter, Optional::empty, Optional::empty);
    }

    /** The value is a Double, or else left out. */
    Target holding(Supplier<Object> value, String unit, Range range) {
        return new Target(setter, () -> Optional.of(Quantity.of(value.get(), unit, range)), ignoredBecause);
    }

    Target ignored(Supplier<Optional<String>> because) {
        return new Target(setter, quantity, because);
    }

    Target then(Runnable after) {
        return new Target(setter.andThen(text -> after.run()), quantity, ignoredBecause);
    }
}
