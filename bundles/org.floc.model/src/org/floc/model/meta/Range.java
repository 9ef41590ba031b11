package org.floc.model.meta;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.floc.data.Numbers;
import org.floc.data.Units;

/** The numbers that a quantity may take. Both ends are finite or infinite; no range holds NaN or an infinity. */
public record Range(double low, boolean lowIncluded, double high, boolean highIncluded) {
    public static final Range ANY = atLeast(Double.NEGATIVE_INFINITY);

    public static Range atLeast(double low) {
        return between(low, Double.POSITIVE_INFINITY);
    }

    public static Range above(double low) {
        return new Range(low, false, Double.POSITIVE_INFINITY, true);
    }

    public static Range between(double low, double high) {
        return new Range(low, true, high, true);
    }

    public boolean contains(double value) {
        return Double.isFinite(value) && (lowIncluded ? value >= low : value > low)
                && (highIncluded ? value <= high : value < high);
    }

    /** Completes the sentence "It must be ...", for instance with "above 0 and at most 100 %". */
    public String describe(String unit) {
        List<String> ends = new ArrayList<>();
        if (Double.isFinite(low)) {
            ends.add((lowIncluded ? "at least " : "above ") + Numbers.format(low));
        }
        if (Double.isFinite(high)) {
            ends.add((highIncluded ? "at most " : "below ") + Numbers.format(high));
        }
        return ends.isEmpty() ? "a finite number" : (String.join(" and ", ends) + " " + Units.display(unit)).strip();
    }

    /** Why the value is refused, as a sentence without its subject ("is -1 m³, but must be above 0 m³."). */
    public Optional<String> objection(double value, String unit) {
        if (contains(value)) {
            return Optional.empty();
        }
        String shown = (Numbers.format(value) + " " + Units.display(unit)).strip();
        return Optional.of("is " + shown + ", but must be " + describe(unit) + ".");
    }
}
