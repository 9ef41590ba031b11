package org.floc.tests.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

import org.eclipse.emf.ecore.EClass;
import org.floc.api.result.Result;
import org.floc.api.result.Verdict;
import org.floc.api.study.PlantCase;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.engine.Monitor;
import org.floc.model.FlocFactory;
import org.floc.model.Limit;
import org.floc.model.edit.Plants;
import org.floc.model.kind.Kinds;
import org.floc.model.meta.Port;
import org.floc.model.symbol.Footprint;
import org.floc.report.LimitLine;
import org.floc.report.Report;
import org.floc.tests.simulation.Draft;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DrawnAsRunTest {
    @TempDir
    Path folder;

    /** Four days from noon on 29 June, with a limit for the first of July, one for the rest, and one for always. */
    private Request seasonal() {
        Draft draft = new Draft(folder, Draft.SIMPLE);
        draft.add("Influent", "in", "A=5 series=" + draft.file("in.csv",
                "time,Q,A\n2023-06-29 12:00,100,14\n2023-07-03 12:00,300,8\n")).add("Outfall", "out", "")
                .add("ContinuousReactor", "tank", "").link("in>tank tank>out");
        for (String[] season : new String[][] {{"1 July", "1 July"}, {"2 July", "30 June"}, {null, null}}) {
            Limit limit = FlocFactory.eINSTANCE.createLimit();
            limit.setQuantity("A");
            limit.setMaximum(20);
            limit.setFrom(season[0]);
            limit.setTo(season[1]);
            draft.plant().getPermit().getLimits().add(limit);
        }
        return Request.of(draft.toCase().withStudy("dynamic", Map.of("days", "4")), "");
    }

    @Test
    void aSeasonalLimitSpansItsSeasonFromMidnightToMidnight() {
        Request request = seasonal();
        Result result = StudyRunner.run(request, Monitor.NONE);
        List<LimitLine> lines = LimitLine.of(result, "A");
        assertEquals(List.of(new LimitLine.Stretch(1.5, 2.5)), lines.get(0).stretches());
        assertEquals(List.of(new LimitLine.Stretch(-0.5, 1.5), new LimitLine.Stretch(2.5, 4.5)),
                lines.get(1).stretches());
        double[] widths = Pattern.compile("x1=\"([\\d.]+)\"[^>]*x2=\"([\\d.]+)\"[^>]*class=\"limit\"")
                .matcher(new Report(request, result, List.of()).html()).results()
                .mapToDouble(line -> Double.parseDouble(line.group(2)) - Double.parseDouble(line.group(1))).toArray();
        assertArrayEquals(new double[] {1, 1.5, 1.5, 4},
                DoubleStream.of(widths).map(width -> 4 * width / widths[widths.length - 1]).toArray(), 0.01);
    }

    @Test
    void aResultCarriesThePlantThatItsHashIsOf() {
        Result result = StudyRunner.run(seasonal().with(Map.of("tank.volume", "77")), Monitor.NONE).unfinished();
        PlantCase asRun = result.plant().orElseThrow();
        assertEquals(77, asRun.quantity("tank.volume").value().orElseThrow());
        assertEquals(result.provenance().plantHash(), asRun.hash());
    }

    @ParameterizedTest
    @CsvSource({"0,false,The permit is met in every run.", "0.5,true,The permit is broken in 0.5 % of the runs."})
    void anyChanceOfABreachCountsAgainstThePermit(double chance, boolean broken, String verdict) {
        Verdict found = new Result.Builder().metric("chance.permit", chance, "%").build(null).verdict();
        assertEquals(broken, found.status() == Verdict.Status.BROKEN);
        assertEquals(verdict, found.headline());
    }

    @Test
    void everyPortOfEveryElementHasItsOwnPlaceOnTheEdge() {
        for (EClass kind : Plants.kinds()) {
            Footprint room = Kinds.of(kind).symbol().footprint();
            assertEquals(Port.of(kind).size(), room.sockets().stream()
                    .filter(at -> at.x() % room.width() == 0 || at.y() % room.height() == 0)
                    .map(at -> List.of(at.x(), at.y())).distinct().count(), kind.getName());
        }
    }
}
