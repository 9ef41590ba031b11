package org.floc.design;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

import org.floc.data.Numbers;
import org.floc.model.FlocFactory;
import org.floc.model.FlocPackage;
import org.floc.model.LimitSample;
import org.floc.model.Phase;
import org.floc.model.Plant;
import org.floc.model.Study;
import org.floc.model.edit.CycleText;
import org.floc.model.edit.Entries;
import org.floc.model.meta.Attribute;

/** The studies of a new site: its proof, its scenarios, and their comparison. */
final class Studies {
    static final String PROOF = "proof";
    static final String WINTER = "winter";
    static final String SUMMER = "summer";

    private static final String DYNAMIC = "dynamic";
    private static final double TOURISTS = 1.2;

    private final Sizing sizing;
    private final Plant plant;

    private Studies(Sizing sizing, Plant plant) {
        this.sizing = sizing;
        this.plant = plant;
    }

    static void add(Plant plant, Sizing sizing, Sizing summer, List<WorkedLine> calculation) {
        new Studies(sizing, plant).add(summer, calculation);
    }

    /** The names of the scenarios of a new site. */
    static List<String> scenarios(Plant site) {
        return site.getStudies().stream().filter(study -> DYNAMIC.equals(study.getSolver())).map(Study::getName)
                .toList();
    }

    private void add(Sizing summer, List<WorkedLine> calculation) {
        Brief brief = sizing.brief();
        Entries.put(study(PROOF, Proof.ID, "The periodic state at the mean load and the lowest temperature.")
                .getSettings(), Proof.CALCULATION,
                calculation.stream().map(WorkedLine::line).collect(Collectors.joining("\n")));
        Study all = study("scenarios", "compare", "All scenarios in one table.");
        scenario(WINTER, "The lowest temperature, with the swings of the day and the week.",
                Map.of(SiteDrawing.INFLUENT + ".temperature", Numbers.exact(brief.number("temperature"))));
        SiteCycle cycle = summer.season().cycle();
        int reactors = sizing.treatment().reactors;
        scenario(SUMMER, "Warm water, and the sludge age for it.", overrides(summer, cycle, reactors));
        Map<String, String> tourists = overrides(summer, cycle, reactors);
        tourists.put(SiteDrawing.INFLUENT + ".flow",
                Numbers.exact(Numbers.rounded(TOURISTS * brief.number("flow"), 4)));
        scenario("tourist-season", "Summer with a fifth more sewage.", tourists);
        if (reactors > 1) {
            // Half of the time that a reactor usually waits is given up too.
            double turn = cycle.turn() * (reactors - 1) / reactors * (1 + SiteCycle.BUSY) / 2 / SiteCycle.BUSY;
            Map<String, String> overhaul = overrides(summer, cycle.hurried(turn), reactors - 1);
            overhaul.put(SiteDrawing.reactor(reactors) + ".startDelay", "365 d");
            scenario("one-reactor-out",
                    "An overhaul in summer: the last reactor stands still, and the others run shorter cycles.",
                    overhaul);
        }
        Entries.put(all.getSettings(), "metrics", "violations, effluent.TN, effluent.S_NH, effluent.TP, effluent.COD, "
                + "overflow, energy, cost");
    }

    /** What turns the drawn plant into that of summer, with the first so many reactors in this cycle. */
    private Map<String, String> overrides(Sizing summer, SiteCycle cycle, int reactors) {
        Map<String, String> overrides = new LinkedHashMap<>();
        overrides.put(SiteDrawing.INFLUENT + ".temperature", Numbers.exact(summer.season().celsius()));
        if (summer.phosphorus() != sizing.phosphorus()) {
            overrides.put(SiteDrawing.INFLUENT + ".tp", Numbers.exact(summer.phosphorus()));
        }
        if (summer.alkalinity() != sizing.alkalinity()) {
            overrides.put(SiteDrawing.INFLUENT + ".S_ALK", Numbers.exact(summer.alkalinity()));
        }
        Map<String, String> changes = changes(sizing.phases(sizing.season().cycle()), summer.phases(cycle));
        for (int number = 1; number <= reactors; number++) {
            String reactor = SiteDrawing.reactor(number);
            changes.forEach((path, text) -> overrides.put(reactor + "." + path, text));
        }
        return overrides;
    }

    /** By their paths within a reactor. */
    private static Map<String, String> changes(List<Phase> drawn, List<Phase> wanted) {
        if (!drawn.stream().map(Phase::getName).toList().equals(wanted.stream().map(Phase::getName).toList())) {
            return Map.of("phases", CycleText.of(wanted));
        }
        Map<String, String> changes = new LinkedHashMap<>();
        for (int i = 0; i < drawn.size(); i++) {
            for (Attribute attribute : Attribute.of(FlocPackage.Literals.PHASE)) {
                String text = attribute.text(wanted.get(i));
                if (!text.equals(attribute.text(drawn.get(i)))) {
                    changes.put(drawn.get(i).getName() + "." + attribute.name(), text);
                }
            }
        }
        return changes;
    }

    /** Limits on days and months need more of them. The generated weather starts so that five weeks hold February. */
    private void scenario(String name, String description, Map<String, String> overrides) {
        boolean sampled = sizing.brief().limits().all().stream()
                .anyMatch(limit -> limit.form().sample() != LimitSample.MEAN);
        Study study = study(name, DYNAMIC, description + (sampled ? " Ten weeks, of which the last five are judged."
                : " Four weeks, of which the last is judged."));
        // The sludge of winter is thick for warm water, and what it does there in its first days is no finding.
        Entries.put(study.getSettings(), "warmUpDays", "14");
        Entries.put(study.getSettings(), "days", sampled ? "56" : "14");
        Entries.put(study.getSettings(), "judgedDays", sampled ? "35" : "7");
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
