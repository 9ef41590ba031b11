package org.floc.design;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import org.floc.data.Numbers;
import org.floc.model.FlocFactory;
import org.floc.model.FlocPackage;
import org.floc.model.LimitSample;
import org.floc.model.Phase;
import org.floc.model.PhaseKind;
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
    static final String STORM = "storm";

    private static final String DYNAMIC = "dynamic";
    private static final double TOURISTS = 1.2;
    /** The storm follows so many dry days, and begins at this hour, so that it meets the morning's load. */
    private static final int DRY_DAYS = 3;
    private static final int STORM_HOUR = 6;

    private final Sizing sizing;
    private final Plant plant;

    private Studies(Sizing sizing, Plant plant) {
        this.sizing = sizing;
        this.plant = plant;
    }

    static void add(Plant plant, Sizing sizing, Sizing summer) {
        new Studies(sizing, plant).add(summer);
    }

    /** Keeps a text for the report in the proof. */
    static void note(Plant site, String setting, String text) {
        Entries.put(site.getStudies().getFirst().getSettings(), setting, text);
    }

    /** The names of the scenarios of a new site. */
    static List<String> scenarios(Plant site) {
        return site.getStudies().stream().filter(study -> DYNAMIC.equals(study.getSolver())).map(Study::getName)
                .toList();
    }

    private void add(Sizing summer) {
        Brief brief = sizing.brief();
        study(PROOF, Proof.ID, "The periodic state at the mean load and the lowest temperature.");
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
            overhaul(summer, reactors - 1);
        }
        storm();
        Entries.put(all.getSettings(), "metrics", "violations, effluent.TN, effluent.S_NH, effluent.TP, effluent.COD, "
                + "effluent.TSS, overflow, energyPerDay, energy, cost");
    }

    private void overhaul(Sizing summer, int working) {
        SiteCycle cycle = summer.season().cycle();
        SiteKind kind = cycle.kind();
        double share = working / (working + 1.0);
        // Behind a store, half of the time that a reactor usually waits is given up too.
        Map<String, String> overrides = overrides(summer,
                kind.isClocked() ? cycle : cycle.hurried(cycle.turn() * share * (1 + kind.busy) / 2 / kind.busy),
                working);
        for (int number = 1; kind.isClocked() && number <= working; number++) {
            String reactor = SiteDrawing.reactor(number);
            overrides.put(reactor + ".startDelay", Numbers.exact(new Clockwork(cycle, working).offset(number)));
            overrides.put(reactor + ".stormAbove",
                    Numbers.exact(Numbers.rounded(share * sizing.water().stormAbove(), 3)));
            if (kind == SiteKind.CONTINUOUS) {
                overrides.put(SiteDrawing.splitter(number) + ".share",
                        Numbers.exact(SiteDrawing.passedOn(number, working)));
            }
        }
        overrides.put(SiteDrawing.reactor(working + 1) + ".startDelay", "365 d");
        scenario("one-reactor-out", "An overhaul in summer: the last reactor stands still, and the others "
                + (kind.isClocked() ? "share its water." : "run shorter cycles."), overrides);
    }

    /**
     * Behind a store the storm cycle is part of the scenario, because the studies that optimise or schedule a cycle
     * refuse a reactor that has one.
     */
    private void storm() {
        Brief brief = sizing.brief();
        int hours = (int) brief.number("stormHours");
        int judged = Math.ceilDiv(STORM_HOUR + hours, 24) + 1;
        Study study = study(STORM, DYNAMIC, WorkedLine.fill("Winter with a storm of {} times the mean flow for {} h. "
                + "The {} days from its first on are judged.", brief.number("stormFactor"), hours, judged));
        Entries.put(study.getSettings(), "days", Integer.toString(DRY_DAYS + judged));
        Entries.put(study.getSettings(), "judgedDays", Integer.toString(judged));
        Map<String, String> overrides = new LinkedHashMap<>();
        String weather = SiteDrawing.INFLUENT + ".weather.";
        overrides.put(weather + "stormFactor", Numbers.exact(brief.number("stormFactor")));
        overrides.put(weather + "stormStart", Integer.toString(24 * DRY_DAYS + STORM_HOUR));
        overrides.put(weather + "stormLength", Integer.toString(hours));
        if (!brief.kind().isClocked()) {
            Map<String, String> changes = new LinkedHashMap<>();
            changes.put("stormSensor", SiteDrawing.STORM_SENSOR);
            changes.put("stormAbove", Numbers.exact(sizing.water().stormAbove()));
            changes.put("stormBelow", Numbers.exact(sizing.water().storeLevel()));
            changes.putAll(changes(sizing.phases(), inStorm(sizing.phases())));
            putForEach(sizing.treatment().reactors, changes, overrides);
        }
        overrides.forEach((path, text) -> Entries.put(study.getOverrides(), path, text));
    }

    /** Cuts mixing and air alike, so that the cycle takes as long as the store was sized for. */
    private List<Phase> inStorm(List<Phase> phases) {
        SiteCycle cycle = sizing.season().cycle();
        double cut = cycle.kind().busy * cycle.turn() + Hydraulics.WASTING - sizing.water().stormTurn();
        double share = 1 - cut / (cycle.reaction() - cycle.fill());
        phases.stream().filter(phase -> phase.getKind() == PhaseKind.MIX || phase.getKind() == PhaseKind.AERATE)
                .forEach(phase -> phase.setStormDuration(Numbers.rounded(share * phase.getDuration(), 2)));
        return phases;
    }

    private static void putForEach(int reactors, Map<String, String> changes, Map<String, String> overrides) {
        for (int number = 1; number <= reactors; number++) {
            String reactor = SiteDrawing.reactor(number);
            changes.forEach((path, text) -> overrides.put(reactor + "." + path, text));
        }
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
        putForEach(reactors, changes(sizing.phases(), summer.phases(cycle, reactors)), overrides);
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
