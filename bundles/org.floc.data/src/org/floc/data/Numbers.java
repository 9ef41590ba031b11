package org.floc.data;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as text, with a decimal point and no grouping in every locale. */
public final class Numbers {
    private static final MathContext FIVE_DIGITS = new MathContext(5, RoundingMode.HALF_UP);

    private Numbers() {
    }

    /** For people: five significant digits or the whole integer part, and no exponent from 0.0001 up to 1e12. */
    public static String format(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal decimal = BigDecimal.valueOf(value);
        double size = Math.abs(value);
        if (size >= 1e5 && size < 1e12) {
            return decimal.setScale(0, RoundingMode.HALF_UP).toPlainString();
        }
        return spell(decimal.round(FIVE_DIGITS), -4, 11);
    }

    /** A finite number to so many significant digits. */
    public static double rounded(double value, int digits) {
        return BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
    }

    /** The fewest digits that {@link Double#parseDouble} reads back as the same number. Negative zero is 0. */
    public static String exact(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        String text = Double.toString(value + 0.0);
        if (text.indexOf('E') >= 0) {
            return spell(new BigDecimal(text), -6, 14);
        }
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }

    private static String spell(BigDecimal number, int lowestPlainExponent, int highestPlainExponent) {
        BigDecimal digits = number.stripTrailingZeros();
        int exponent = digits.precision() - digits.scale() - 1;
        if (exponent >= lowestPlainExponent && exponent <= highestPlainExponent) {
            return digits.toPlainString();
        }
        return digits.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
}
