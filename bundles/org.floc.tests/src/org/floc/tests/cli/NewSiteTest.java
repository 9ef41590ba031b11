package org.floc.tests.cli;

import static org.floc.tests.cli.Outcome.assertHolds;
import static org.floc.tests.cli.Outcome.floc;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NewSiteTest {
    @TempDir
    Path folder;

    @Test
    void aConsultantGetsASiteItsReportAndItsScenarios() throws IOException {
        Path site = folder.resolve("a client/site.floc");
        assertHolds(floc("new", "site", site.getParent(), "--set", "flow=10 m3/h", "--set", "temperature=12", "--set",
                "name=<b>Mill & Weir").done().out(), "Sized for 240 m³/d", "Aerobic sludge age", "The permit is met");
        String text = Files.readString(site);
        floc("new", "site", site.getParent()).failed(2, "is there already");
        assertEquals(text, Files.readString(site));

        assertEquals(0, floc("run", site, "--json", "--out", folder).metric("violations"));
        String page = Files.readString(folder.resolve("report.html"));
        assertHolds(page, "&lt;b&gt;Mill &amp; Weir", "Mean flow", "Each blower", "As sized");
        assertFalse(page.contains("<b>Mill"));

        Files.writeString(site, text.replace("name=\"summer\"", "name=\"=1+1\"")
                .replace("description=\"Warm water,", "description=\"@SUM(A1) &lt;script>"));
        assertHolds(floc("run", site, "scenarios", "--out", folder).done().out().replaceAll(" +", " "),
                "study winter =1+1 tourist-season one-reactor-out storm\n",
                "\n violations 0 0 ", "\n overflow m³ 0 0 0 0 0\n");
        assertHolds(Files.readString(folder.resolve("scenarios.csv")), "\n'=1+1,\"'@SUM(A1) <script>");
        assertFalse(Files.readString(folder.resolve("report.html")).contains("<script"));
        try (ReadableWorkbook book = new ReadableWorkbook(folder.resolve("tables.xlsx").toFile())) {
            assertEquals(List.of("metrics", "comparison", "scenarios"), book.getSheets().map(Sheet::getName).toList());
            Cell name = book.findSheet("comparison").orElseThrow().read().get(2).getCell(0);
            assertEquals("=1+1", name.asString());
            assertNull(name.getFormula());
        }
    }

    @Test
    void noKindIsRankedUnderALimitBelowTheInertCod() {
        Outcome outcome = floc("new", "site", folder, "--set", "flow=200", "--set", "temperature=20", "--set",
                "permit.COD=20", "--set", "reactors=1", "--set", "compare=yes");
        assertEquals(3, outcome.status());
        assertHolds(outcome.err(), "No design of this kind keeps the permit", "COD is");
        assertHolds(outcome.out().replaceAll("\\s+", " "), "kind store alternating continuous", " rank reactors m³ ",
                "fails: proof, winter, summer not designed fails:", "No kind of site holds", "cannot alternate");
        floc("check", folder.resolve("site.floc")).done();
        floc("check", folder.resolve("site-continuous.floc")).done();
        assertFalse(Files.exists(folder.resolve("site-alternating.floc")));
    }

    @Test
    void aWrongSettingWritesNothing() {
        floc("new", "site", folder.resolve("new"), "--set", "flow=-1").failed(2, "flow");
        floc("new", "bsm1", folder.resolve("new"), "--set", "flow=1").failed(2, "floc new site");
        assertFalse(Files.exists(folder.resolve("new")));
    }
}
