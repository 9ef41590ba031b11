package org.floc.ui.tests.results;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.floc.api.result.Result;
import org.floc.data.Column;
import org.floc.data.Table;
import org.floc.ui.results.charts.TernaryPanel;
import org.floc.ui.tests.InWorkbench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(InWorkbench.class)
class TernaryPageTest {
    @Test
    void aTableOfThreeSharesIsDrawnWithItsLeastAndItsGreatest() {
        Studied plant = Studied.open();
        Table shares = new Table(Stream.of("a", "b", "c", "cost").map(name -> new Column(name, "")).toList(),
                List.of(List.of(1.0, 0.0, 0.0, 5.0), List.of(0.0, 1.0, 0.0, ""), List.of(0.0, 0.0, 1.0, 7.0)));
        plant.runs().show(Studied.with(plant.run(), new Result.Builder().table("mix", shares)));
        ImageData picture = Studied.page("Mix", TernaryPanel.class).snapshot(400, 300);
        Set<RGB> colours = IntStream.range(0, 400 * 300)
                .mapToObj(at -> picture.palette.getRGB(picture.getPixel(at % 400, at / 400)))
                .collect(Collectors.toSet());
        assertTrue(colours.containsAll(List.of(new RGB(0xfd, 0xe7, 0x25), new RGB(0x44, 0x01, 0x54))));
    }
}
