package org.floc.tests.cli;

import static org.floc.tests.cli.Outcome.SBR;
import static org.floc.tests.cli.Outcome.assertHolds;
import static org.floc.tests.cli.Outcome.plant;
import static org.floc.tests.cli.Outcome.quickRun;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;

import org.floc.api.result.ParetoSet;
import org.floc.api.result.Provenance;
import org.floc.api.result.Result;
import org.floc.api.result.Schedule;
import org.floc.api.study.PlantCase;
import org.floc.api.study.Request;
import org.floc.data.Column;
import org.floc.data.Table;
import org.floc.data.TimeSeries;
import org.floc.examples.Examples;
import org.floc.report.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class ReportTest {
    private static final String MARKUP = "</title><script>&\"'";

    @TempDir
    Path folder;

    @Test
    void usersTextStaysText() throws Exception {
        String typed = "&lt;/title>&lt;script>&amp;&quot;'";
        Path file = plant(folder, "name=\"Reference batch reactor\"", "name=\"" + typed + "\"", "name=\"sbr\"",
                "name=\"" + typed + "\"", "name=\"mix1\"", "name=\"=1+1\"", "currency=\"EUR\"", "currency=\"&lt;b>\"");
        quickRun(file, "--out", folder, "--set", MARKUP + ".volume=4000").done();
        Document page = parse(Files.readString(folder.resolve("report.html")));
        assertEquals(List.of(MARKUP), texts(page, "//h1"));
        assertEquals(List.of(), texts(page, "//script | //link | //@href | //@src | //td/b"));
        assertHolds(texts(page, "//pre").getFirst(), "--set '</title><script>&\"'\\''.volume=4000'");
        assertHolds(Files.readString(folder.resolve("phases.csv")), ",'=1+1\n");
    }

    @Test
    void thePageShowsThePlantAsItWasRun() throws Exception {
        Path file = plant(folder, "<settings name=\"cycles\" value=\"10\"/>",
                "<overrides name=\"sbr.volume\" value=\"3000\"/><overrides name=\"influent.cod\" value=\"400\"/>");
        quickRun(file, "--out", folder, "--set", "sbr.volume=4000", "--set", "permit.COD=1").done();
        Document page = parse(Files.readString(folder.resolve("report.html")));
        assertEquals(List.of("4000", "400"), Stream.of(texts(page, "//tr[td='Volume [m³]']/td[2]"),
                texts(page, "//tr[td='COD [g/m³]']/td[2]")).flatMap(List::stream).toList());
        assertEquals(List.of("COD"), texts(page, "//tr[td='broken']/td[1]"));
        assertEquals(3, texts(page, "//figure[@class='plant']//polyline").size());
        assertEquals(12, texts(page, "//section[h2='Phases']//rect/title").size());
        assertTrue(texts(page, "//figcaption").contains("Ammonium in sbr [g/m³]"));
        assertFalse(texts(page, "//style").getFirst().matches("(?s).*([<>&\"]|url\\(|@import).*"));
    }

    @Test
    void thinningKeepsEveryPeak() throws Exception {
        var random = new Random(1);
        for (int trial = 0; trial < 5; trial++) {
            double[] values = random.doubles(200_000, 4, 6).toArray();
            values[random.nextInt(values.length / 2)] = 10;
            values[values.length / 2 + random.nextInt(values.length / 2)] = 0;
            Document page = parse(report(new Result.Builder().series("signal", series(values))).html());
            String[] points = texts(page, "//path[@class]/@d").getFirst().substring(1).split("L");
            assertTrue(points.length < 2 * 440, "points: " + points.length);
            DoubleSummaryStatistics heights = Stream.of(points)
                    .mapToDouble(point -> Double.parseDouble(point.split(" ")[1])).summaryStatistics();
            assertEquals(tick(page, "10"), heights.getMin(), 0.1);
            assertEquals(tick(page, "0"), heights.getMax(), 0.1);
        }
    }

    @Test
    void frontsAndSchedulesAreDrawnAndWritten() throws Exception {
        var points = new Table(List.of(new Column("do1", "g/m3"), new Column("TN", "g/m3"), new Column("oxygen", "kg")),
                List.of(List.of(1.0, 9.0, 100.0), List.of(2.0, 7.0, 150.0), List.of(3.0, 6.0, 300.0)));
        report(new Result.Builder().front("front", new ParetoSet(points, List.of("TN", "oxygen")))
                .schedule("schedule", new Schedule(List.of(new Schedule.Slot("sbr1", "short", "job", 0, 1),
                        new Schedule.Slot("sbr2", "long", "job", 1, 3))))).writeTo(folder);
        Document page = parse(Files.readString(folder.resolve("report.html")));
        assertEquals(3, texts(page, "//section[h2='Front']//circle").size());
        assertEquals(2 * Double.parseDouble(texts(page, "//rect[title='short']/@width").getFirst()),
                Double.parseDouble(texts(page, "//rect[title='long']/@width").getFirst()), 0.2);
        assertHolds(Files.readString(folder.resolve("front.csv")), "do1 [g/m3],TN [g/m3],oxygen [kg]\n1,9,100\n");
        assertHolds(Files.readString(folder.resolve("schedule.csv")), "sbr2,1,3,long\n");
    }

    @Test
    void oddValuesAndEmptyShapesStillMakeAValidDrawing() throws Exception {
        double[] odd = {0, 1, -1, 1 + 1e-15, 1e-320, 1e-290, Double.MAX_VALUE, -Double.MAX_VALUE, Double.NaN,
            Double.POSITIVE_INFINITY};
        var random = new Random(2);
        for (int trial = 0; trial < 100; trial++) {
            double[] values = random.ints(trial % 5, 0, odd.length).mapToDouble(i -> odd[i]).toArray();
            var table = new Table(List.of(new Column("a", ""), new Column("b", "")),
                    Arrays.stream(values).mapToObj(value -> List.<Object>of(value, -value)).toList());
            Document page = parse(report(new Result.Builder().series("series", series(values)).table("table", table)
                    .table("bare", new Table(List.of(), List.of())).warn("\u0000\ud800")
                    .front("front", new ParetoSet(table, List.of("a", "b", "absent").subList(0, trial % 4)))
                    .schedule("plan", new Schedule(Arrays.stream(values)
                            .mapToObj(value -> new Schedule.Slot("r", "", "", value, 1)).toList()))).html());
            assertEquals(List.of(), texts(page, "//svg//@*[contains(., 'NaN') or contains(., 'Infinity')]"),
                    Arrays.toString(values));
        }
    }

    private static Report report(Result.Builder result) {
        var run = new Provenance("Plant", "hash", "cycles", "any", Map.of(), Map.of(), 1, "1", 1);
        return new Report(Request.of(PlantCase.load(Examples.named(SBR).file()), ""), result.build(run),
                Report.command(SBR, run));
    }

    private static TimeSeries series(double... values) {
        return new TimeSeries(IntStream.range(0, values.length).asDoubleStream().toArray(),
                List.of(new Column("signal", "g/m3")), new double[][] {values});
    }

    /** The height of the grid line with this label. */
    private static double tick(Document page, String label) throws Exception {
        return Double.parseDouble(
                texts(page, "//text[@class='end'][.='" + label + "']/preceding-sibling::line[1]/@y1").getFirst());
    }

    private static Document parse(String html) throws Exception {
        return DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder()
                .parse(new InputSource(new StringReader(html)));
    }

    private static List<String> texts(Document page, String path) throws Exception {
        var nodes = (NodeList) XPathFactory.newDefaultInstance().newXPath()
                .evaluate(path, page, XPathConstants.NODESET);
        return IntStream.range(0, nodes.getLength()).mapToObj(i -> nodes.item(i).getTextContent()).toList();
    }
}
