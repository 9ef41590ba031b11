package org.floc.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

import org.floc.api.Catalog;
import org.floc.api.Category;
import org.floc.api.Contribution;
import org.floc.api.Setting;
import org.floc.data.InputException;
import org.floc.data.Units;
import org.floc.model.meta.Range;

/**
 * Prints what is installed at an extension point whose entries have settings.
 *
 * @param usage the words after "floc" that show one entry
 * @param owner what the path of a setting starts with
 */
record CatalogPrinter<T>(Catalog<T> catalog, Function<T, List<Setting>> settings, String title, String usage,
        String owner) {
    private record Entry(Contribution<?> plugIn, List<Setting> settings) {
    }

    private Entry entry(Contribution<T> plugIn) {
        return new Entry(plugIn, settings.apply(plugIn.create()));
    }

    /** Lists all entries, or the settings of one if the id is not null. */
    int print(FlocCommand floc, String id) {
        SafeOutput terminal = floc.terminal;
        List<Entry> entries = id == null ? usable(terminal) : List.of(entry(catalog.get(id)));
        if (floc.json) {
            terminal.json(entries.stream().map(this::json).toList());
        } else if (id == null) {
            terminal.line(title);
            terminal.table(entries.stream().map(Entry::plugIn).map(each -> hasCategories()
                    ? List.of(each.id(), each.category().word(), about(each)) : List.of(each.id(), about(each)))
                    .toList());
            terminal.heading("floc " + usage + " shows the settings of one.");
        } else {
            terminal.line(id + ": " + about(entries.getFirst().plugIn()));
            terminal.heading("Settings, for --set " + owner + ".NAME=VALUE");
            terminal.table(entries.getFirst().settings().stream().map(CatalogPrinter::row).toList());
        }
        return Cli.DONE;
    }

    private boolean hasCategories() {
        return catalog.equals(Catalog.SOLVERS);
    }

    private List<Entry> usable(SafeOutput terminal) {
        List<Entry> entries = new ArrayList<>();
        for (Contribution<T> each : catalog.all()) {
            try {
                entries.add(entry(each));
            } catch (InputException e) {
                terminal.warn(e.getMessage());
            }
        }
        return entries;
    }

    private static String about(Contribution<?> entry) {
        return entry.description().isBlank() ? entry.name() : entry.description();
    }

    private static List<String> row(Setting setting) {
        String allowed = switch (setting.type()) {
            case NUMBER, INTEGER -> " It is " + setting.range().describe(setting.unit()) + ".";
            case CHOICE -> " One of " + String.join(", ", setting.choices()) + ".";
            case SWITCH, TEXT, LINES, FILE -> "";
        };
        return List.of(setting.name(), setting.defaultText().isEmpty() ? "-"
                : (setting.defaultText() + " " + Units.display(setting.unit())).strip(), setting.help() + allowed);
    }

    private Map<String, Object> json(Entry entry) {
        Contribution<?> own = entry.plugIn();
        return Json.object("id", own.id(), "category", (hasCategories() ? own.category() : Category.CONTROL).word(),
                "name", own.name(), "description", own.description(), "plugin", own.plugin(),
                "settings", entry.settings().stream().map(CatalogPrinter::json).toList());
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
