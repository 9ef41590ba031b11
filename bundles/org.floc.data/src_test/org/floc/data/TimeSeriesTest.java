package org.floc.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class TimeSeriesTest {
    private static final List<Column> FLOW = List.of(new Column("Q", "m3/d"));

    @Test
    void interpolatesHoldsTheEndsAndTakesTheLaterSideOfAJump() {
        TimeSeries series = new TimeSeries(new double[] {0, 2, 2, 4}, FLOW, new double[][] {{0, 10, 30, 50}});
        assertArrayEquals(new double[] {0, 5, 30, 40, 50},
                DoubleStream.of(-1, 1, 2, 3, 9).map(day -> series.interpolate(0, day)).toArray());
        assertArrayEquals(new int[] {0, 0, 2, 3}, DoubleStream.of(-1, 1.9, 2, 9).mapToInt(series::rowAt).toArray());
    }

    @Test
    void isNotChangedThroughItsArraysOrItsBuilder() {
        TimeSeries.Builder builder = new TimeSeries.Builder(FLOW);
        double[] row = new double[1];
        for (int day = 0; day < 1000; day++) {
            row[0] = 2 * day;
            builder.add(day, row);
        }
        TimeSeries series = builder.build();
        builder.add(1000, row);
        series.values(0)[999] = -1;
        series.times()[999] = -1;
        assertEquals(List.of(1000, 1001), List.of(series.size(), builder.build().size()));
        assertEquals(1998, series.interpolate(0, 999));
    }

    @Test
    void refusesTimeThatGoesBack() {
        assertThrows(IllegalArgumentException.class,
                () -> new TimeSeries(new double[] {1, 0}, FLOW, new double[1][2]));
    }
}
