package org.floc.tests.oxygen;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import org.floc.api.result.Ternary;
import org.floc.data.Column;
import org.floc.data.Table;
import org.junit.jupiter.api.Test;

class TernaryTest {
    private static Table table(double... cells) {
        return new Table(Column.plain("a", "b", "c", "z"), IntStream.range(0, cells.length / 4)
                .mapToObj(row -> Table.cells(Arrays.copyOfRange(cells, 4 * row, 4 * row + 4))).toList());
    }

    @Test
    void wholeSharesLieAtTheCornersThatBearTheirNames() {
        Ternary ternary = Ternary.of(table(1, 0, 0, 5, 0, 1, 0, 6, 0, 0, 1, 900)).orElseThrow();
        assertEquals(List.of("a", "b", "c"),
                IntStream.range(0, 3).mapToObj(ternary::spot).map(ternary.corners()::get).toList());
        assertEquals(1, Math.hypot(ternary.spot(0).x() - ternary.spot(2).x(),
                ternary.spot(0).y() - ternary.spot(2).y()), 1e-12);
        Ternary.Shades shades = ternary.shades(3);
        assertEquals(List.of(0xfde725, 0x21918c, 0x440154), shades.legend().stream().map(shades::colour).toList());
    }

    @Test
    void otherTablesAreNone() {
        assertEquals(Optional.empty(), Ternary.of(table(1, 0, 0, 5, 0, 1, 0, 6, 0, 0.1, 1, 7)));
        assertEquals(Optional.empty(), Ternary.of(table(1, 0, 0, 5, 0, 1, 0, 6, 0, -1, 2, 7)));
        assertEquals(Optional.empty(), Ternary.of(table(1, 0, 0, 5, 0, 1, 0, 5, 0, 0, 1, 5)));
        assertEquals(Optional.empty(), Ternary.of(table(1, 0, 0, 5, 0, 1, 0, 6, 0.5, 0.5, 0, 7)));
    }
}
