package org.floc.cli;

import java.util.List;
import java.util.Map;
import java.util.Objects;

import org.floc.examples.Example;
import org.floc.examples.Examples;
import org.floc.model.Plant;

import picocli.CommandLine.Command;

@Command(name = "examples", description = "Lists the plants that ship with Floc, and their studies.")
final class ExamplesCommand implements Subcommand {
    @Override
    public int execute(FlocCommand floc) {
        if (floc.json) {
            floc.terminal.json(Examples.all().stream().map(ExamplesCommand::json).toList());
            return Cli.DONE;
        }
        for (Example example : Examples.all()) {
            Plant plant = example.plant();
            floc.terminal.line(Examples.PREFIX + example.name());
            floc.terminal.table(List.of(List.of(text(plant.getDescription()))));
            floc.terminal.table(plant.getStudies().stream()
                    .map(study -> List.of("", study.getName(), text(study.getDescription()))).toList());
            floc.terminal.line("");
        }
        floc.terminal.line("floc run example:NAME [STUDY] runs one; floc new NAME DIR makes a copy to work on.");
        return Cli.DONE;
    }

    private static Map<String, Object> json(Example example) {
        Plant plant = example.plant();
        return Json.object("name", example.name(), "title", plant.getName(), "description",
                text(plant.getDescription()), "studies", plant.getStudies().stream().map(study -> Json.object("name",
                        study.getName(), "solver", study.getSolver(), "description", text(study.getDescription())))
                        .toList());
    }

    private static String text(String optional) {
        return Objects.requireNonNullElse(optional, "");
    }
}
