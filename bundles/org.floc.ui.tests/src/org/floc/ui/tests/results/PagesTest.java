package org.floc.ui.tests.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.floc.api.result.ParetoSet;
import org.floc.api.result.Result;
import org.floc.api.result.Schedule;
import org.floc.data.Column;
import org.floc.data.Table;
import org.floc.data.TimeSeries;
import org.floc.report.Digest;
import org.floc.report.SeriesExport;
import org.floc.ui.results.charts.Curve;
import org.floc.ui.results.charts.Drawing;
import org.floc.ui.results.charts.Picture;
import org.floc.ui.results.charts.PlotPanel;
import org.floc.ui.results.charts.Span;
import org.floc.ui.results.charts.VariablePicker;
import org.floc.ui.results.charts.Variables;
import org.floc.ui.results.gantt.Gantt;
import org.floc.ui.results.pages.Exports;
import org.floc.ui.results.pages.SortedTable;
import org.floc.ui.results.runs.FinishedRun;
import org.floc.ui.tests.Hands;
import org.floc.ui.tests.InWorkbench;
import org.floc.ui.tests.Ui;
import org.floc.ui.theme.Theme;
import org.floc.ui.theme.Tone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(InWorkbench.class)
class PagesTest {
    @Test
    void aBatchPlantOpensOnItsNutrientsOverItsPhases() {
        Studied.open().run();
        Picture picture = Studied.page("Chart", PlotPanel.class).picture();
        assertEquals(List.of("sbr.S_NH", "sbr.S_NO", "sbr.S_PO4", "sbr.S_O"), picture.curves().stream().map(Curve::name)
                .toList());
        assertEquals(Set.of("sbr"), picture.shading().stream().map(Schedule.Slot::reactor)
                .collect(Collectors.toSet()));
    }

    @Test
    void variablesAreFoundByTheirMeaningAndBringTheirLimits() {
        Variables variables = new Variables(Studied.open().run(), Result.PROBES);
        assertEquals(List.of(new Column("effluent.TN", "g/m3")), variables.matching("Effluent total nitrogen"));
        Studied.page("Chart", VariablePicker.class).choose(List.of("effluent.TN", "sbr.TN"));
        assertEquals(List.of(10.0), Studied.page("Chart", PlotPanel.class).picture().limits().stream()
                .map(limit -> limit.line().value()).toList());
        Curve effluent = Studied.page("Chart", PlotPanel.class).picture().curves().getFirst();
        assertTrue(Double.isNaN(effluent.y()[0]) && !effluent.line(), "nothing leaves while the reactor fills");
    }

    @Test
    void draggingZoomsANewRunKeepsThatAndADoubleClickShowsAll() {
        Studied plant = Studied.open();
        plant.run();
        PlotPanel plot = Studied.page("Chart", PlotPanel.class);
        Span whole = plot.view();
        Point size = plot.area().getSize();
        Hands hands = new Hands();
        Point inside = plot.area().toDisplay(size.x / 3, size.y / 2);
        hands.drag(plot.area().toDisplay(size.x / 4, size.y / 2), plot.area().toDisplay(size.x / 2, size.y / 2));
        Span zoomed = plot.view();
        assertEquals(whole.to() / 4, zoomed.from(), 2 * whole.length() / size.x);
        assertEquals(whole.to() / 2, zoomed.to(), 2 * whole.length() / size.x);
        plant.run();
        PlotPanel next = Studied.page("Chart", PlotPanel.class);
        assertEquals(zoomed.from(), next.view().from(), 1e-12);
        hands.doubleClick(inside);
        assertEquals(whole, next.view());
    }

    @Test
    void runsAreOverlaidAndComparedWithWhatSetsThemApart() {
        Studied plant = Studied.open();
        FinishedRun first = plant.run();
        plant.setVolume(4948 / 2.0);
        FinishedRun second = plant.run();
        plant.runs().overlay(first, true);
        Picture picture = Studied.page("Chart", PlotPanel.class).picture();
        assertEquals(List.of("#2 cycles", "#1 cycles"), picture.runs());
        assertEquals(4, picture.curves().stream().filter(curve -> curve.run() == 1).count());
        List<List<Object>> rows = Studied.page("Compare", SortedTable.class).rows();
        assertEquals(List.of("sbr.volume", "input", 2474.0, 4948.0, -50.0), rows.getFirst());
        assertEquals(List.of("Permit", "", "met", "met", ""), rows.get(1));
        assertEquals(List.of("effluent.TN", "g/m3", second.result().metric("effluent.TN").orElseThrow()), rows.get(2)
                .subList(0, 3));
    }

    @Test
    void everyShapeOfAnUnknownSolverGetsAPage() {
        Studied plant = Studied.open();
        List<Column> columns = List.of(new Column("do1", "g/m3"), new Column("TN", "g/m3"), new Column("oxygen", "kg"));
        Table points = new Table(columns, List.of(List.of(1.0, 9.0, 800.0), List.of(2.0, 6.0, 900.0),
                List.of("", Double.NaN, 1.0)));
        plant.runs().show(Studied.with(plant.run(), new Result.Builder().metric("best", 3, "kg").warn("A & <b>B</b>")
                .front("front", new ParetoSet(points, List.of("oxygen", "TN"))).table("chart", points)
                .table("nothing", new Table(columns, List.of())).schedule("idle", new Schedule(List.of()))
                .series("one-point", new TimeSeries(new double[] {0}, List.of(new Column("x", "")),
                new double[][] {{0}}))
                .schedule("plan", new Schedule(List.of(new Schedule.Slot("sbr2", "job 1", "wet", 0, 0.3),
                new Schedule.Slot("sbr1", "job 2", "dry", 0.1, 0.5))))));
        Ui.read("A && <b>B</b>");
        Picture front = Studied.page("Front points", PlotPanel.class).picture();
        assertEquals(List.of("oxygen", "TN"), List.of(front.across().name(), front.curves().getFirst().name()));
        Gantt plan = Studied.page("Plan", Gantt.class);
        assertTrue(plan.place(1).y < plan.place(0).y, "sbr1 lies above sbr2");
        assertEquals(List.of(), Studied.page("Nothing", SortedTable.class).rows());
        assertEquals(List.of(List.of("best", 3.0, "kg")), Studied.page("Figures", SortedTable.class).rows());
        for (String title : List.of("Front points", "One point", "Chart")) {
            assertEquals(300, Studied.page(title, PlotPanel.class).snapshot(300, 200).width, title);
        }
        for (String title : List.of("Front", "Plan", "Idle")) {
            assertEquals(300, Studied.page(title, Drawing.class).snapshot(300, 200).width, title);
        }
    }

    @Test
    void figuresAreSearched() {
        Studied.open().run();
        SortedTable grid = Studied.page("Figures", SortedTable.class);
        Studied.search("Find a row").setText("balance water");
        assertEquals(List.of("balance.water"), grid.rows().stream().map(List::getFirst).toList());
    }

    @Test
    void tablesChartsAndReportsAreExported(@TempDir Path folder) throws IOException {
        Studied plant = Studied.open();
        FinishedRun run = plant.run();
        TimeSeries chosen = new Variables(run, Result.PROBES).only(List.of("sbr.S_NH"));
        SeriesExport.write(folder.resolve("chart.csv"), chosen, run.result().calendar());
        List<String> lines = Files.readAllLines(folder.resolve("chart.csv"));
        assertEquals("time [d],sbr.S_NH [g/m3]", lines.getFirst());
        assertEquals(chosen.value(0, chosen.size() - 1), Double.parseDouble(lines.getLast().split(",")[1]));
        assertEquals(chosen.size() + 1, lines.size());
        Exports.write(folder.resolve("figures.XLSX"), new Digest(run.result()).metrics());
        try (FileSystem workbook = FileSystems.newFileSystem(folder.resolve("figures.XLSX"))) {
            assertTrue(Files.exists(workbook.getPath("xl/workbook.xml")));
        }
        Exports.write(folder.resolve("chart.png"), Studied.page("Chart", PlotPanel.class));
        BufferedImage image = ImageIO.read(folder.resolve("chart.png").toFile());
        int axis = lastRow(image, Tone.MUTED::color, image.getWidth() / 2);
        int ammonium = lastRow(image.getSubimage(0, 0, image.getWidth(), axis), () -> Theme.series(0), 1);
        assertEquals(axis, ammonium, image.getHeight() / 25.0,
                "ammonium is used up, so its curve comes down to the axis");
        assertTrue(Exports.report(plant.session(), run).html().contains("Reference batch reactor"));
    }

    /** The lowest row that has so many pixels of a colour of the light theme. */
    private static int lastRow(BufferedImage image, Supplier<Color> colour, int least) {
        RGB ink = Theme.inLight(colour).getRGB();
        int wanted = 0xff << 24 | ink.red << 16 | ink.green << 8 | ink.blue;
        return IntStream.range(0, image.getHeight()).filter(row -> IntStream.range(0, image.getWidth())
                .filter(column -> image.getRGB(column, row) == wanted).count() >= least).max().orElseThrow();
    }
}
