package org.floc.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import org.floc.api.study.PlantCase;
import org.floc.api.study.Request;
import org.floc.data.InputException;
import org.floc.engine.SimulationException;
import org.floc.model.meta.Range;
import org.floc.sdk.Contract;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "contract", description = "Tests the solver of a study: its settings, result, progress, "
        + "repeatability and cancelling, and that it leaves the plant unchanged.")
final class ContractCommand implements Subcommand {
    @Parameters(index = "0", paramLabel = "PLANT", description = "A plant file, or example:NAME.")
    String plant;

    @Parameters(index = "1", arity = "0..1", paramLabel = "STUDY", description = "By default the plant's first. It "
            + "is started four times, so keep it small.")
    String study = "";

    @Option(names = "--set", paramLabel = "PATH=VALUE", description = "Changes a value, as for floc run.")
    List<String> changes = new ArrayList<>();

    @Option(names = "--expect", paramLabel = "METRIC=LOW..HIGH", description = "Where a metric must lie. It can be "
            + "repeated.")
    List<String> expected = new ArrayList<>();

    @Override
    public int execute(FlocCommand floc) {
        Map<String, Range> ranges = new LinkedHashMap<>();
        Assignments.of("--expect", expected).forEach((key, text) -> ranges.put(key, range(key, text)));
        Request request = Request.of(PlantCase.load(Paths.plant(plant)), study).with(Assignments.of("--set", changes));
        List<Contract.Clause> clauses = floc.progress.during(() -> Contract.check(request, ranges, floc.progress));
        if (floc.json) {
            floc.terminal.json(clauses.stream().map(clause -> Json.object("clause", clause.name(),
                    "kept", clause.breaches().isEmpty(), "breaches", clause.breaches())).toList());
        } else {
            floc.terminal.table(clauses.stream().map(clause -> List.of(clause.name(),
                    clause.breaches().isEmpty() ? "kept" : "BROKEN. " + String.join(" ", clause.breaches()))).toList());
        }
        long broken = clauses.stream().filter(clause -> !clause.breaches().isEmpty()).count();
        if (broken > 0) {
            throw new SimulationException(
                    "The solver breaks " + SafeOutput.count(broken, "clause") + " of the contract.");
        }
        return Cli.DONE;
    }

    private static Range range(String key, String text) {
        String[] ends = text.split("\\.\\.", 2);
        try {
            return Range.between(Double.parseDouble(ends[0]), Double.parseDouble(ends[ends.length - 1]));
        } catch (NumberFormatException e) {
            throw new InputException("--expect " + key + "=" + text + " gives no range. Write LOW..HIGH, as in "
                    + key + "=1.5..1.6.", e);
        }
    }
}
