package org.floc.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

import org.floc.api.Catalog;
import org.floc.api.Contribution;
import org.floc.api.Setting;
import org.floc.api.Solver;
import org.floc.data.InputException;
import org.floc.data.Units;
import org.floc.model.meta.Range;

import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "solvers", description = "Lists the installed solvers, or the settings of one.")
final class SolversCommand implements Subcommand {
    @Parameters(arity = "0..1", paramLabel = "SOLVER", description = "The solver whose settings are shown.")
    String id;

    private record Entry(Contribution<Solver> solver, List<Setting> settings) {
        static Entry of(Contribution<Solver> solver) {
            Solver made = solver.create();
            try {
                return new Entry(solver, List.copyOf(made.settings()));
            } catch (RuntimeException | LinkageError e) {
                throw new InputException("\"" + solver.id() + "\" of the plug-in " + solver.plugin()
                        + " cannot tell its settings: " + e + ". Update or remove that plug-in.", e);
            }
        }
    }

    @Override
    public int execute(FlocCommand floc) {
        Terminal terminal = floc.terminal;
        List<Entry> entries = id == null ? usable(terminal) : List.of(Entry.of(Catalog.SOLVERS.get(id)));
        if (floc.json) {
            terminal.json(entries.stream().map(SolversCommand::json).toList());
        } else if (id == null) {
            terminal.line("Solvers");
            terminal.table(entries.stream().map(Entry::solver)
                    .map(solver -> List.of(solver.id(), solver.category().word(), about(solver))).toList());
            terminal.heading("floc solvers SOLVER shows the settings of one.");
        } else {
            terminal.line(id + ": " + about(entries.getFirst().solver()));
            terminal.heading("Settings, for --set study.NAME=VALUE");
            terminal.table(entries.getFirst().settings().stream().map(SolversCommand::row).toList());
        }
        return Cli.DONE;
    }

    private static List<Entry> usable(Terminal terminal) {
        List<Entry> entries = new ArrayList<>();
        for (Contribution<Solver> solver : Catalog.SOLVERS.all()) {
            try {
                entries.add(Entry.of(solver));
            } catch (InputException e) {
                terminal.warn(e.getMessage());
            }
        }
        return entries;
    }

    private static String about(Contribution<Solver> solver) {
        return solver.description().isBlank() ? solver.name() : solver.description();
    }

    private static List<String> row(Setting setting) {
        String allowed = switch (setting.type()) {
            case NUMBER, INTEGER -> " It is " + setting.range().describe(setting.unit()) + ".";
            case CHOICE -> " One of " + String.join(", ", setting.choices()) + ".";
            case SWITCH, TEXT, FILE -> "";
        };
        return List.of(setting.name(), setting.defaultText().isEmpty() ? "-"
                : (setting.defaultText() + " " + Units.display(setting.unit())).strip(), setting.help() + allowed);
    }

    private static Map<String, Object> json(Entry entry) {
        Contribution<Solver> solver = entry.solver();
        return Json.object("id", solver.id(), "category", solver.category().word(), "name", solver.name(),
                "description", solver.description(), "plugin", solver.plugin(),
                "settings", entry.settings().stream().map(SolversCommand::json).toList());
    }

    private static Map<String, Object> json(Setting setting) {
        Range range = setting.range();
        Map<String, Object> json = Json.object("name", setting.name(),
                "type", setting.type().name().toLowerCase(Locale.ROOT), "unit", setting.unit(),
                "default", setting.defaultText(), "choices", setting.choices(), "help", setting.help());
        if (Double.isFinite(range.low())) {
            json.put(range.lowIncluded() ? "min" : "above", range.low());
        }
        if (Double.isFinite(range.high())) {
            json.put(range.highIncluded() ? "max" : "below", range.high());
        }
        return json;
    }
}
