package org.floc.data;

import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.floc.data.internal.ScaledUnit;
import org.floc.data.internal.UnitParser;

/**
 * Units of measure. Floc spells its own in ASCII ({@code m3/d}, {@code degC}, {@code money/kWh}) and reads products
 * and quotients as engineers write them ({@code m³/h}, {@code mg N/L}, {@code MGD}, {@code °F}). Every currency is
 * {@code money}: there are no exchange rates.
 */
public final class Units {
    /** Far above any quantity of a plant, and so far below the greatest double that products of several are finite. */
    private static final double LARGEST = 1e30;
    private static final Pattern NUMBER = Pattern.compile(
            "([+-]?(?:\\d++(?:[.,]\\d*+)?|[.,]\\d++)(?:[eE][+-]?\\d++)?)\\h*+((?:[^\\d.,-].*|(?<=\\h)1\\h*/.*)?)");
    private static final Pattern THOUSANDS_OR_DECIMAL = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern SQUARE_OR_CUBE = Pattern.compile("(?<![A-Za-z])(N?[cdk]?m|ft)\\^?([23])(?!\\d)");

    private Units() {
    }

    /**
     * The same quantity in another unit.
     *
     * @throws InputException if a unit is unknown, or the two measure different things
     */
    public static double convert(double value, String from, String to) {
        if (from.equals(to)) {
            return value;
        }
        ScaledUnit source = known(from);
        ScaledUnit target = known(to);
        if (!source.convertsTo(target)) {
            throw new InputException(describe(from) + " cannot be converted to " + describe(to)
                    + ": they measure different things.");
        }
        return source.converterTo(target).applyAsDouble(value);
    }

    /** The same for many numbers. Those without a unit stay as they are. It throws as {@link #convert} does. */
    public static DoubleUnaryOperator conversion(String from, String to) {
        if (from.isEmpty() || from.equals(to)) {
            return value -> value;
        }
        double zero = convert(0, from, to);
        double factor = convert(1, from, to) - zero;
        return value -> zero + factor * value;
    }

    /**
     * A finite number as a user types it, with a decimal point or comma and perhaps a unit, converted to the given
     * unit. If that unit is not understood, only a bare number or the same spelling is accepted.
     *
     * @param unit the unit of the result; empty for a pure number
     * @throws InputException if the text is no such number, or is ambiguous like {@code 18,446}
     */
    public static double parse(String text, String unit) {
        String typed = text.replace('−', '-').replace('\u00A0', ' ').replace('\u202F', ' ').strip();
        Matcher matcher = NUMBER.matcher(typed);
        if (!matcher.matches()) {
            throw new InputException("\"" + typed + "\" is not a number. Write one such as 1250.5, without thousands"
                    + " separators.");
        }
        String digits = matcher.group(1);
        if (THOUSANDS_OR_DECIMAL.matcher(digits).matches()) {
            throw new InputException("\"" + digits + "\" is ambiguous. Write " + digits.replace(",", "")
                    + " if the comma separates thousands, or " + digits.replace(',', '.') + " if it marks decimals.");
        }
        double value = inUnit(Double.parseDouble(digits.replace(',', '.')), matcher.group(2), unit, typed);
        if (!(Math.abs(value) <= LARGEST)) {
            throw new InputException("\"" + typed + "\" is too large a number: the limit is " + Numbers.format(LARGEST)
                    + ". Check its exponent.");
        }
        return value;
    }

    /** A unit as people read it: m³ for m3, °C for degC. */
    public static String display(String unit) {
        return SQUARE_OR_CUBE.matcher(unit).replaceAll(m -> m.group(1) + ("2".equals(m.group(2)) ? "²" : "³"))
                .replace("degC", "°C").replace("degF", "°F");
    }

    private static double inUnit(double value, String typedUnit, String unit, String typed) {
        if (typedUnit.isEmpty() || compact(typedUnit).equals(compact(unit))) {
            return value;
        }
        if (UnitParser.parse(typedUnit).isEmpty() || UnitParser.parse(unit).isEmpty()) {
            throw new InputException("\"" + typed + "\" is not understood because of \"" + typedUnit + "\". Write "
                    + (unit.isEmpty() ? "a bare number." : "a number in " + display(unit) + "."));
        }
        return convert(value, typedUnit, unit);
    }

    private static String compact(String unit) {
        return UnitParser.normalise(unit).replace(" ", "");
    }

    private static ScaledUnit known(String unit) {
        return UnitParser.parse(unit).orElseThrow(() -> new InputException("The unit \"" + unit
                + "\" is not known. Write units like m3/d, L/s, mg/L, 1/h, kW or degC."));
    }

    private static String describe(String unit) {
        return unit.isEmpty() ? "a pure number" : "\"" + display(unit) + "\"";
    }
}
