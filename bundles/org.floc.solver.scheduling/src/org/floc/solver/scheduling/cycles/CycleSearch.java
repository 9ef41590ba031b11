package org.floc.solver.scheduling.cycles;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.floc.api.Setting;
import org.floc.api.Settings;
import org.floc.api.result.Result;
import org.floc.api.study.Constraint;
import org.floc.api.study.Job;
import org.floc.api.study.PlantCase;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.data.Numbers;
import org.floc.engine.Monitor;
import org.floc.engine.SimulationException;
import org.floc.model.PhaseKind;
import org.floc.model.Sewage;
import org.floc.model.edit.CycleText;
import org.floc.model.meta.Range;
import org.floc.solver.scheduling.reading.Site;

/** Has the solver {@code cycle-front} find the cheapest cycle that keeps the permit however often it is repeated. */
public record CycleSearch(Job job, Site site) {
    private static final String SOLVER = "cycle-front";
    private static final List<String> PASSED =
            List.of("lowestOxygen", "highestOxygen", "shortestPhase", "longestPhase");
    private static final int POPULATION = 16;

    public static Stream<Setting> settings() {
        Range oxygen = Range.between(0, 15);
        Range hours = Range.between(0, 240);
        return Stream.of(
                Setting.number("margin", "%", Range.between(0, 90), 10,
                        "Optimised cycles stay this far below the limits of the permit."),
                Setting.text(Constraint.SETTING, "", "Further limits on an optimised cycle, as in \"S_NH <= 2\"."),
                Setting.number("lowestOxygen", "g/m3", oxygen, 0.4, "The lowest set point of an optimised cycle."),
                Setting.number("highestOxygen", "g/m3", oxygen, 2.5, "Its highest set point."),
                Setting.number("shortestPhase", "h", hours, 0, "The least duration of its aerated and mixed phases."),
                Setting.number("longestPhase", "h", hours, 18, "Their greatest duration."),
                Setting.integer("evaluations", Range.between(1, 1_000_000), 200,
                        "How many cycles a search tries. There are two for each size of reactor and kind of water."))
                .map(each -> each.when("library=optimised"));
    }

    /**
     * The reactor's phases as text. Mixers cost energy, and a search seldom drives their time to exactly nothing. So a
     * second search starts from the first one's cycle without its mixed phases, and the cheaper of the two is taken.
     *
     * @param load the water's strength over that of the influents' mean
     */
    String cheapest(String reactor, Sewage water, double load, Stage stage) {
        String path = reactor + ".phases";
        Map<String, String> settings = settings(reactor, load);
        Result mixed;
        try {
            mixed = search(job.plant(), settings, stage.part(0, 0.5, stage.title()));
        } catch (SimulationException e) {
            throw new SimulationException(reactor + ": no cycle was found for " + water.getLiteral() + " water. "
                    + e.getMessage(), e);
        }
        String unmixed = CycleText.of(CycleText.parse(mixed.changes().get(path)).stream().filter(phase ->
                phase.getKind() != PhaseKind.MIX || phase.getCarbonDose() > 0 || phase.getMetalDose() > 0).toList());
        try {
            Result second =
                    search(job.plant().with(Map.of(path, unmixed)), settings, stage.part(0.5, 1, stage.title()));
            return (energy(second) < energy(mixed) ? second : mixed).changes().get(path);
        } catch (SimulationException e) {
            // No cycle keeps the limits without mixing.
            return mixed.changes().get(path);
        }
    }

    private static double energy(Result found) {
        return found.metric("picked.energy").orElseThrow();
    }

    private Result search(PlantCase plant, Map<String, String> settings, Monitor monitor) {
        return StudyRunner.run(new Request(plant.withStudy(SOLVER, settings), "", Map.of(), job.seed(), job.threads()),
                monitor);
    }

    private Map<String, String> settings(String reactor, double load) {
        Settings own = job.settings();
        double kept = 1 - own.number("margin") / 100;
        Stream<String> permit = site.limits().entrySet().stream()
                .map(limit -> limit.getKey() + " <= " + Numbers.exact(kept * limit.getValue()));
        Map<String, String> settings = new HashMap<>(Map.of("reactor", reactor, "objectives", "energy", "permit", "off",
                Constraint.SETTING, Stream.concat(permit, own.list(Constraint.SETTING).stream())
                        .collect(Collectors.joining("; ")),
                "loads", Numbers.exact(100 * load), "temperatures", Numbers.exact(site.temperature()),
                "confirm", "false", "population", Integer.toString(POPULATION),
                "evaluations", own.typed("evaluations")));
        PASSED.forEach(name -> settings.put(name, own.typed(name)));
        if (own.has("reactionPhases")) {
            settings.put("phases", own.typed("reactionPhases"));
        }
        return settings;
    }
}
