package org.floc.kinetics.symbolic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExponentialTest {
    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 0.01, 1, 30, 760})
    void itIsWithinThreeUnitsInTheLastPlaceOfTheLibrarysOwn(double reach) {
        new SplittableRandom(1).doubles(20_000, -reach, reach).forEach(x -> {
            double expected = StrictMath.exp(x);
            assertEquals(expected, Exponential.of(x), Double.isFinite(expected) ? 3 * Math.ulp(expected) : 0);
        });
    }

    @Test
    void itsSpecialValuesAreExact() {
        assertEquals(1, Exponential.of(0));
        assertEquals(0, Exponential.of(Double.NEGATIVE_INFINITY));
        assertEquals(Double.POSITIVE_INFINITY, Exponential.of(Double.POSITIVE_INFINITY));
        assertEquals(Double.NaN, Exponential.of(Double.NaN));
    }
}
