package org.floc.data;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource({"1000, 1000, 1000", "-0.0, 0, 0", "3.14159265, 3.1416, 3.14159265", "1234567.8, 1234568, 1234567.8",
        "0.00012, 0.00012, 0.00012", "99999.9, 100000, 99999.9", "2e7, 20000000, 20000000",
        "-1.234567e-9, -1.2346e-9, -1.234567e-9", "1e20, 1e20, 1e20", "NaN, NaN, NaN"})
    void spellsForPeopleAndExactly(double value, String formatted, String exact) {
        assertEquals(formatted, Numbers.format(value));
        assertEquals(exact, Numbers.exact(value));
    }

    @Test
    void exactTextReadsBackAsTheSameNumber() {
        new Random(2).longs(10_000).mapToDouble(Double::longBitsToDouble)
                .forEach(value -> assertEquals(value, Double.parseDouble(Numbers.exact(value))));
    }
}
