package org.floc.kinetics.symbolic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InlinedTest {
    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 0.01, 1, 30, 760})
    void theExponentialIsWithinThreeUnitsInTheLastPlaceOfTheLibrarysOwn(double reach) {
        new SplittableRandom(1).doubles(20_000, -reach, reach).forEach(x -> {
            double expected = StrictMath.exp(x);
            assertEquals(expected, Inlined.exp(x), Double.isFinite(expected) ? 3 * Math.ulp(expected) : 0);
        });
    }

    @Test
    void whatIsNoNumberStaysNone() {
        assertTrue(DoubleStream.of(Inlined.min(Double.NaN, 1), Inlined.min(1, Double.NaN), Inlined.max(Double.NaN, 1),
                Inlined.max(1, Double.NaN), Inlined.positive(Double.NaN)).allMatch(Double::isNaN));
    }

    @Test
    void theSpecialValuesOfTheExponentialAreExact() {
        assertEquals(1, Inlined.exp(0));
        assertEquals(0, Inlined.exp(Double.NEGATIVE_INFINITY));
        assertEquals(Double.POSITIVE_INFINITY, Inlined.exp(Double.POSITIVE_INFINITY));
        assertEquals(Double.NaN, Inlined.exp(Double.NaN));
    }
}
