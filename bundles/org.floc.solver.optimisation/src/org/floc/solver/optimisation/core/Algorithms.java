package org.floc.solver.optimisation.core;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import org.floc.api.Catalog;
import org.floc.api.Contribution;
import org.floc.api.SearchMethod;
import org.floc.api.Setting;
import org.floc.api.Settings;
import org.floc.data.InputException;
import org.floc.model.meta.Condition;
import org.floc.model.meta.Range;
import org.floc.solver.optimisation.search.EvolutionaryMethod;

/** The settings that choose one of the installed search methods, and tune it. */
public final class Algorithms {
    static final String ALGORITHM = "algorithm";

    private Algorithms() {
    }

    public static List<Setting> settings(int defaultEvaluations) {
        List<Contribution<SearchMethod>> installed = Catalog.SEARCH_METHODS.all();
        List<Setting> settings = new ArrayList<>(List.of(
                Setting.choice(ALGORITHM, installed.stream().map(Contribution::id).distinct().toList(), "ev-moga",
                        "The search method. ev-moga and nsga2 leave one objective to a genetic algorithm."),
                evaluations(defaultEvaluations, "The search ends with the generation that has judged so many."),
                Setting.integer("boxes", Range.between(1, 1000), 50,
                        "Into how many boxes each objective is divided. A box holds one point of the front.")
                        .when(EvolutionaryMethod.SEVERAL)));
        Map<Setting, List<String>> users = new LinkedHashMap<>();
        installed.forEach(method -> declared(method).forEach(
                setting -> users.computeIfAbsent(setting, key -> new ArrayList<>()).add(method.id())));
        users.forEach((setting, ids) -> settings.add(
                setting.when(ALGORITHM + "=" + String.join("|", ids) + "; " + setting.condition().text())));
        return settings;
    }

    /** None for a method that is faulty, which must not stop the others. Whoever chooses it is told of its fault. */
    private static List<Setting> declared(Contribution<SearchMethod> method) {
        try {
            return prefixed(method, method.create().settings());
        } catch (InputException e) {
            return List.of();
        }
    }

    private static List<Setting> prefixed(Contribution<SearchMethod> method, List<Setting> own) {
        if (!method.id().matches("[\\w.-]+")) {
            throw new InputException("The search method \"" + method.id() + "\" of the plug-in " + method.plugin()
                    + " needs an id of letters, digits and hyphens. Update or remove that plug-in.");
        }
        String prefix = prefix(method);
        Pattern names = Pattern.compile(own.stream().map(Setting::name).map(Pattern::quote)
                .collect(Collectors.joining("|", "(?<=^|[ ;#]|<=)(", ")(?![\\w.-])")));
        return own.stream().map(each -> new Setting(prefix + each.name(), each.type(), each.unit(), each.range(),
                each.defaultText(), each.choices(), each.help(), new Condition(
                        names.matcher(each.condition().text()).replaceAll(Matcher.quoteReplacement(prefix) + "$1"))))
                .toList();
    }

    /** It keeps the settings of different authors apart. Stored studies have those of Floc's own methods without. */
    private static String prefix(Contribution<SearchMethod> method) {
        return method.isBuiltIn() ? "" : method.id() + ".";
    }

    public static Setting evaluations(int byDefault, String help) {
        return Setting.integer("evaluations", Range.between(1, 1_000_000), byDefault, "How many candidates. " + help);
    }

    /** A search method with the values of its own settings. */
    record Chosen(SearchMethod method, Settings settings) {
    }

    /** Throws an {@link InputException} if the method is faulty, or does not suit so many objectives. */
    static Chosen chosen(Settings study, int objectives) {
        Contribution<SearchMethod> entry = Catalog.SEARCH_METHODS.get(study.text(ALGORITHM));
        SearchMethod method = entry.create();
        if (objectives > 1 && !method.takesSeveralObjectives()) {
            throw new InputException("setting algorithm: " + entry.id() + " searches for one objective, but the study "
                    + "has " + objectives + ". Name one in the setting objectives, or choose ev-moga or nsga2.");
        }
        return new Chosen(method, study.part(prefix(entry),
                prefixed(entry, method.settings()).stream().map(Setting::name).toList()));
    }
}
