package org.floc.cli;

import java.util.List;
import java.util.Locale;
import java.util.Map;

import org.floc.api.study.PlantCase;
import org.floc.api.study.PlantCheck;
import org.floc.data.InputException;
import org.floc.model.Element;
import org.floc.model.validation.Problem;

import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Validates a plant, and lists every problem.")
final class CheckCommand implements Subcommand {
    @Parameters(paramLabel = "PLANT", description = "A plant file, or example:NAME.")
    String plant;

    @Override
    public int execute(FlocCommand floc) {
        PlantCase loaded = PlantCase.load(Paths.plant(plant));
        List<Problem> problems = PlantCheck.check(loaded.plant(), loaded.folder());
        long errors = problems.stream().filter(Problem::isError).count();
        String tally = plant + ": " + (problems.isEmpty() ? "no problems."
                : SafeOutput.count(errors, "error") + ", " + SafeOutput.count(problems.size() - errors, "warning")
                + ".");
        if (floc.json) {
            floc.terminal.json(Json.object("file", plant, "valid", errors == 0,
                    "problems", problems.stream().map(CheckCommand::json).toList()));
        } else {
            problems.forEach(problem -> floc.terminal.line(plant + ": " + severity(problem) + ": " + problem.text()));
        }
        if (errors > 0) {
            throw new InputException(tally);
        }
        if (!floc.json) {
            floc.terminal.line(tally);
        }
        return Cli.DONE;
    }

    private static Map<String, Object> json(Problem problem) {
        return Json.object("severity", severity(problem), "element", problem.element().map(Element::getName).orElse(""),
                "field", problem.field(), "message", problem.text());
    }

    private static String severity(Problem problem) {
        return problem.severity().name().toLowerCase(Locale.ROOT);
    }
}
