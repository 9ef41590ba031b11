package org.floc.model.validation;

import java.util.Optional;

import org.floc.data.Numbers;
import org.floc.data.Units;
import org.floc.model.meta.Range;

/**
 * A unit in which a number is often typed by mistake, and the values that betray it.
 *
 * @param suspect in the right unit. Hardly any working plant has these values
 * @param unit empty for a share of 1, where per cent are asked for
 */
public record Slip(Range suspect, String unit) {
    /** Sewage has 2 to 15 mol/m³, which is 100 to 750 mg CaCO₃/L. */
    public static final Slip ALKALINITY = above(40, "mg CaCO3/L");
    /** Aerated tanks have a kLa of 50 to 400 /d, which is 2 to 17 /h. */
    public static final Slip HOURLY_KLA = below(20, "1/h");
    /** A share of 1, where per cent are asked for. */
    public static final Slip SHARE = new Slip(new Range(0, false, 1, true), "");

    /** Zero is the same in every unit, and is not suspect. */
    public static Slip below(double least, String unit) {
        return new Slip(new Range(0, false, least, false), unit);
    }

    public static Slip above(double most, String unit) {
        return new Slip(Range.above(most), unit);
    }

    /** What to say of a suspect value that is taken in the right unit; empty for any other. */
    public Optional<String> doubt(String name, double value, String right) {
        if (!suspect.contains(value)) {
            return Optional.empty();
        }
        String number = Numbers.format(value);
        return Optional.of(name + " is " + number + " " + Units.display(right) + ", which is implausibly "
                + (suspect.low() > 0 ? "high" : "low") + ". " + (unit.isEmpty()
                        ? "If it is a share of 1, write " + Numbers.format(100 * value)
                        : "If it is in " + Units.display(unit) + ", write \"" + number + " " + unit + "\", which is "
                                + Numbers.format(Units.convert(value, unit, right)) + " " + Units.display(right))
                + ".");
    }
}
