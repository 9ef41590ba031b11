package org.floc.data.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/**
 * A multiple of a product of base dimensions. Sizes are decimal, so that 1/h to 1/d is exactly 24.
 *
 * @param zero where the scale starts, in base units; only temperatures have one
 * @param powers the non-zero exponent of each base dimension
 * @param substances the non-zero exponent of what a mass is counted as, such as N in {@code mg N/L}
 */
public record ScaledUnit(BigDecimal size, BigDecimal zero, Map<String, Integer> powers, Map<String,
        Integer> substances) {
    static final ScaledUnit ONE = new ScaledUnit(BigDecimal.ONE, BigDecimal.ZERO, Map.of(), Map.of());
    private static final MathContext PRECISION = MathContext.DECIMAL128;

    /** Equal sizes are equal however many zeros they were written with. */
    public ScaledUnit {
        size = size.stripTrailingZeros();
    }

    static ScaledUnit base(String dimension) {
        return new ScaledUnit(BigDecimal.ONE, BigDecimal.ZERO, Map.of(dimension, 1), Map.of());
    }

    ScaledUnit scaled(String factor) {
        return new ScaledUnit(size.multiply(new BigDecimal(factor), PRECISION), zero, powers, substances);
    }

    ScaledUnit startingAt(BigDecimal start) {
        return new ScaledUnit(size, start, powers, substances);
    }

    ScaledUnit countedAs(String substance) {
        return new ScaledUnit(size, zero, powers, Map.of(substance, 1));
    }

    /** This unit times a power of another. Inside a product a temperature is a difference. */
    ScaledUnit times(ScaledUnit other, int power) {
        return new ScaledUnit(size.multiply(other.size.pow(power, PRECISION), PRECISION), BigDecimal.ZERO,
                sum(powers, other.powers, power), sum(substances, other.substances, power));
    }

    /** True if the dimensions agree, and so do the substances where both units name any. */
    public boolean convertsTo(ScaledUnit other) {
        return powers.equals(other.powers)
                && (substances.isEmpty() || other.substances.isEmpty() || substances.equals(other.substances));
    }

    /** A conversion that rounds once where the ratio or its inverse is a whole number. */
    public DoubleUnaryOperator converterTo(ScaledUnit other) {
        double shift = zero.subtract(other.zero).divide(size, PRECISION).doubleValue();
        double ratio = size.divide(other.size, PRECISION).doubleValue();
        double inverse = other.size.divide(size, PRECISION).doubleValue();
        return ratio >= 1 ? value -> (value + shift) * ratio : value -> (value + shift) / inverse;
    }

    private static Map<String, Integer> sum(Map<String, Integer> left, Map<String, Integer> right, int power) {
        Map<String, Integer> sum = new HashMap<>(left);
        right.forEach((key, exponent) -> sum.merge(key, exponent * power, Integer::sum));
        sum.values().removeIf(exponent -> exponent == 0);
        return Map.copyOf(sum);
    }
}
