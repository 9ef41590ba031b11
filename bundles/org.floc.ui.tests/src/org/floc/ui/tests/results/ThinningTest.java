package org.floc.ui.tests.results;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.floc.ui.results.charts.Curve;
import org.floc.ui.results.charts.Span;
import org.junit.jupiter.api.Test;

class ThinningTest {
    @Test
    void everyColumnOfPixelsKeepsItsLowestAndHighestValue() {
        Random random = new Random(7);
        for (int trial = 0; trial < 100; trial++) {
            int size = 1 + random.nextInt(3000);
            // Rounding makes times stand twice, as they do where a phase changes.
            double[] x = random.doubles(size, 0, 365).map(day -> Math.rint(day * 20) / 20).sorted().toArray();
            Curve curve = new Curve("a", "", x, random.doubles(size, -5, 5).toArray(), 0, 0, true);
            double from = random.nextDouble(300);
            Span span = new Span(from, from + random.nextDouble(0.1, 100));
            int pixels = 1 + random.nextInt(200);
            Curve thinned = curve.thinned(span, pixels);
            assertEquals(extremes(curve, span, pixels), extremes(thinned, span, pixels));
            assertTrue(thinned.x().length <= 4 * pixels + 6);
            assertEquals(curve.at(span.from()), thinned.at(span.from()), "the line enters where it did");
        }
    }

    private static Map<Integer, List<Double>> extremes(Curve curve, Span span, int pixels) {
        return IntStream.range(0, curve.x().length).filter(index -> span.holds(curve.x()[index])).boxed()
                .collect(Collectors.toMap(
                index -> (int) ((curve.x()[index] - span.from()) / span.length() * pixels),
                index -> List.of(curve.y()[index], curve.y()[index]),
                (one, other) -> List.of(Math.min(one.get(0), other.get(0)), Math.max(one.get(1), other.get(1)))));
    }

    @Test
    void aPeakAfterAGapIsKept() {
        Curve gapped = new Curve("a", "", new double[] {0, 1, 2, 3}, new double[] {Double.NaN, 9, 1, 5}, 0, 0, true);
        assertArrayEquals(new double[] {9, 1, 5}, gapped.thinned(new Span(0, 4), 1).y());
    }
}
