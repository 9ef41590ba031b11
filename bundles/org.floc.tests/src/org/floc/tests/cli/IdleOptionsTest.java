package org.floc.tests.cli;

import static org.floc.tests.cli.Outcome.SBR;
import static org.floc.tests.cli.Outcome.assertHolds;
import static org.floc.tests.cli.Outcome.floc;
import static org.floc.tests.cli.Outcome.quickRun;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.floc.design.Brief;
import org.floc.tests.simulation.Draft;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Isolated
class IdleOptionsTest {
    /** The options that have a case below, or act wherever they are taken. */
    private static final Set<String> ACCOUNTED_FOR = Set.of("--seed", "--executor", "--tasks", "--batches", "--set",
            "--sheet", "--time-unit", "--date-order", "--stamps", "--zone", "--encoding",
            "--out", "--repeat", "--threads", "--time-column", "--decimal-mark", "--column", "--expect", "--task",
            "--json", "--debug", "--dropins", "--help", "--version", "--save", "--resume");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"run", "check", "solvers", "controllers", "examples", "new", "series", "build", "contract"})
    void noOptionIsLeftOut(String command) {
        List<String> options = Pattern.compile("(?m)^ {2,6}(?:-\\w, )?(--[a-z-]+)")
                .matcher(floc(command, "--help").out()).results().map(found -> found.group(1)).toList();
        assertTrue(options.contains("--json") && ACCOUNTED_FOR.containsAll(options), options::toString);
    }

    @Test
    void theOptionsOfBatchesNeedABatch() {
        assertHolds(quickRun(SBR, "--executor", "slurm", "--tasks", 3, "--batches", folder).done().err(),
                "--executor has no effect, because this study makes no batch", "--tasks has no effect",
                "--batches has no effect");
        String sweep = floc("run", "example:bsm1", "sweep", "--set", "study.values=tank5.kla: 80, 90", "--tasks", 2,
                "--batches", folder, "--threads", 1).done().err();
        assertHolds(sweep, "--tasks has no effect, because the batch runs on this computer");
        assertFalse(sweep.contains("--batches"), sweep);
    }

    @Test
    void aSeedThatNothingUsesIsNamed() {
        assertHolds(quickRun(SBR, "--seed", 7).done().out(), "--seed changes nothing here");
        assertHolds(quickRun(SBR, "--seed", 7, "--set", "influent.weather=yes").done().err(), "influent.weather.seed");
    }

    @Test
    void anOverruledChangeIsNamed() {
        assertHolds(quickRun(SBR, "--set", "sbr.volume=3000", "--set", "sbr.volume=4000").done().err(),
                "--set sbr.volume=3000 has no effect");
    }

    @Test
    void aPopulationGivesOnlyWhatIsLeftEmpty() {
        assertEquals(List.of(), Brief.of(Draft.pairs("population=900 flow=200 cod=500 tn=50")).warnings());
        assertHolds(Brief.of(Draft.pairs("population=900 flow=200 cod=500 tn=50 tp=8")).warnings().toString(),
                "population has no effect");
    }

    @Test
    void whatIsSaidOfADataFileMustFitIt() throws IOException {
        Path plain = Files.writeString(folder.resolve("plain.csv"), "time [d],Q [m3/d]\n0,1\n1,2\n");
        assertHolds(floc("series", plain, "--sheet", "May", "--date-order", "day-first").done().err(),
                "because it is no workbook", "because it has no dates");
        assertHolds(floc("series", plain, "--stamps", "end", "--zone", "UTC", "--encoding", "GBK").done().err(),
                "because its times are plain numbers", "--zone does not hold", "because it is Unicode");
        Path dated = Files.writeString(folder.resolve("dated.csv"), "date,Q [m3/d]\n2025-01-02,1\n2025-01-03,2\n");
        assertHolds(floc("series", dated, "--time-unit", "h").done().err(), "because its times are not plain numbers");
    }
}
