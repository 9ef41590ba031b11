package org.floc.design;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

import org.floc.data.Numbers;
import org.floc.model.FlocFactory;
import org.floc.model.Plant;
import org.floc.model.Study;
import org.floc.model.edit.Entries;

/** The studies of a new site: its proof, its scenarios, and their comparison. */
final class Studies {
    private static final double TOURISTS = 1.2;

    private final Sizing sizing;
    private final Plant plant;

    private Studies(Sizing sizing, Plant plant) {
        this.sizing = sizing;
        this.plant = plant;
    }

    static void add(Plant plant, Sizing sizing, Summer summer, List<Step> calculation) {
        new Studies(sizing, plant).add(summer, calculation);
    }

    private void add(Summer summer, List<Step> calculation) {
        Brief brief = sizing.brief();
        Entries.put(study("proof", Proof.ID, "The periodic state at the mean load and the lowest temperature.")
                .getSettings(), Proof.CALCULATION,
                calculation.stream().map(Step::line).collect(Collectors.joining("\n")));
        Study all = study("scenarios", "compare", "All scenarios in one table.");
        scenario("winter", "The lowest temperature, with the swings of the day and the week.",
                Map.of(Drawing.INFLUENT + ".temperature", Numbers.exact(brief.number("temperature"))));
        Cycle cycle = sizing.treatment().cycle;
        int reactors = sizing.treatment().reactors;
        scenario("summer", "Warm water, and the sludge age for it.", summer.overrides(cycle, reactors));
        Map<String, String> tourists = summer.overrides(cycle, reactors);
        tourists.put(Drawing.INFLUENT + ".flow", Numbers.exact(Numbers.rounded(TOURISTS * brief.number("flow"), 4)));
        scenario("tourist-season", "Summer with a fifth more sewage.", tourists);
        if (reactors > 1) {
            // Half of the time that a reactor usually waits is given up too.
            double turn = cycle.turn() * (reactors - 1) / reactors * (1 + Cycle.BUSY) / 2 / Cycle.BUSY;
            Map<String, String> overhaul = summer.overrides(cycle.hurried(turn), reactors - 1);
            overhaul.put(Drawing.reactor(reactors) + ".startDelay", "365 d");
            scenario("one-reactor-out",
                    "An overhaul in summer: the last reactor stands still, and the others run shorter cycles.",
                    overhaul);
        }
        Entries.put(all.getSettings(), "metrics", "violations, effluent.TN, effluent.S_NH, effluent.TP, effluent.COD, "
                + "overflow, energy, cost");
    }

    private void scenario(String name, String description, Map<String, String> overrides) {
        Study study = study(name, "dynamic", description + " Four weeks, of which the last is judged.");
        Entries.put(study.getSettings(), "days", "28");
        Entries.put(study.getSettings(), "judgedDays", "7");
        overrides.forEach((path, text) -> Entries.put(study.getOverrides(), path, text));
    }

    private Study study(String name, String solver, String description) {
        Study study = FlocFactory.eINSTANCE.createStudy();
        study.setName(name);
        study.setSolver(solver);
        study.setDescription(description);
        plant.getStudies().add(study);
        return study;
    }
}
