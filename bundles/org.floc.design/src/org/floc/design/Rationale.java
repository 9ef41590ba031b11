package org.floc.design;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.floc.kinetics.KineticModel;

/** Tells what was designed and why: what decided the volume, what was treated, and what is still wrong. */
final class Rationale {
    /** Thinner sludge than this, in g/m³ of volatile solids, is worth a word. */
    private static final double THIN = 1000;

    final Worksheet sheet = new Worksheet();

    private final List<String> lines = new ArrayList<>();
    private final DesignSearch winter;
    private final Sizing sizing;
    private final Brief brief;
    /** The volume that the balances gave, in m³. */
    private final double textbook;

    /** @param summer empty if it is no warmer than winter */
    Rationale(DesignSearch winter, Optional<DesignSearch> summer, KineticModel model) {
        this.winter = winter;
        sizing = winter.best().sizing();
        brief = sizing.brief();
        textbook = Sizing.of(brief, Remedies.NONE, model).volume();
        Biotreatment treatment = sizing.treatment();
        Hydraulics water = sizing.water();
        boolean clocked = brief.kind().isClocked();
        lines.add(WorkedLine.fill("Sized for {} m³/d at {} °C: {} × {} m³ of batch reactors {}, with cycles of {} h "
                + "and a sludge age of {} d.", brief.number("flow"), brief.number("temperature"), treatment.reactors,
                treatment.volume, brief.kind().words + (clocked ? "" : WorkedLine.fill(" of {} m³", water.store())),
                treatment.cycle.turn(), treatment.sludgeAge));
        lines.add(clocked ? WorkedLine.fill("Above an inflow of {} m³/d, a storm cycle of {} h takes over.",
                water.stormAbove(), water.stormTurn())
                : WorkedLine.fill("The store is sized for a storm in which the cycles are cut to {} h once it is over "
                        + "{} % full. The scenario storm has these settings; the drawn reactors have not.",
                        water.stormTurn(), water.stormAbove()));
        volume(model);
        sheet.topic("Dosing");
        List<String> measures = measures(winter, Remedies.NONE, "");
        if (sizing.amount(Remedy.METAL) + sizing.amount(Remedy.CARBON) > 0) {
            lines.add(WorkedLine.fill(
                    "Biology alone cannot meet the permit with {} % in reserve, so dosing is proposed, "
                    + "and is in the plant.", Math.rint(100 * (1 - TriedDesign.RESERVE))));
        }
        measures.forEach(measure -> lines.add("Unlike the textbook design, " + measure + "."));
        lines.addAll(remarks(winter.best()));
        summer.ifPresent(this::summer);
        lines.add(brief.defaults());
    }

    String text() {
        return Stream.concat(lines.stream(), brief.assumedSewage().stream()).filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    private void volume(KineticModel model) {
        Biotreatment treatment = sizing.treatment();
        sheet.topic("What decides the volume");
        sheet.put("Textbook volume", textbook, "m3", "From the balances alone, before the proof");
        String decider = treatment.sludgeDecides ? WorkedLine.fill("The sludge decides the volume: it is kept for {} d "
                + "so that it nitrifies at {} °C, and an SVI of {} limits how thick it can be", treatment.sludgeAge,
                brief.number("temperature"), brief.number("svi"))
                : WorkedLine.fill("The water decides the volume: {} exchanges {} % of it",
                        brief.kind().isClocked() ? "at the highest flow, a cycle" : "a cycle",
                        100 * treatment.cycle.drawdown());
        ToDoubleFunction<Remedies> needed = remedies -> Biotreatment.of(brief, remedies, model).needed;
        String reasons = Stream.of(Remedy.values()).filter(remedy -> winter.cause(remedy).isPresent()
                && (needed.applyAsDouble(sizing.season().remedies().with(remedy, 0)) < treatment.needed
                        || needed.applyAsDouble(Remedies.NONE.with(remedy, sizing.amount(remedy)))
                                > needed.applyAsDouble(Remedies.NONE)))
                .map(remedy -> (remedy == Remedy.METAL || remedy == Remedy.CARBON ? "the sludge from " : "")
                        + remedy.words + ", since " + winter.cause(remedy).orElseThrow())
                .collect(Collectors.joining("; and for "));
        String text = decider + (sizing.volume() <= textbook ? ". It is no larger than the textbook sizing"
                : WorkedLine.fill(". At {} m³ it is {} % above the textbook sizing of {} m³, for {}", sizing.volume(),
                        Math.rint(100 * (sizing.volume() / textbook - 1)), textbook, reasons));
        sheet.put("Volume", sizing.volume(), "m3", "{}", text);
        lines.add(text + ".");
        if (Math.min(winter.best().targets().get("S_NH"), winter.best().targets().get("TN")) >= brief.number("tn")) {
            lines.add("The permit asks for no nitrification. A plant without it would be smaller, but is not sized.");
        }
        double solids = winter.best().state().result().metric("MLVSS").orElseThrow();
        if (solids < THIN) {
            lines.add(WorkedLine.fill(
                    "The sludge is thin, at {} g/m³ of volatile solids, because {}. It may form flocs "
                    + "less well than the model assumes.", solids, treatment.sludgeDecides
                            ? "its SVI allows no more" : "the sewage is weak for the volume that its water needs"));
        }
    }

    /** A clause for each cause that a search has treated by the cycle or by a dose. It notes the doses too. */
    private List<String> measures(DesignSearch search, Remedies before, String season) {
        Sizing run = search.best().sizing();
        Map<Remedy, String> measures = new LinkedHashMap<>();
        SiteCycle cycle = run.season().cycle();
        if (run.volume() <= textbook && !run.isBuilt()) {
            measures.put(Remedy.OLDER, "the sludge is kept for longer in the same volume");
        }
        measures.put(Remedy.TURN, WorkedLine.fill("a cycle takes {} h", cycle.turn()));
        measures.put(Remedy.FEEDS, WorkedLine.fill("a cycle has {} feeds", cycle.feeds()));
        measures.put(Remedy.ANOXIC, cycle.mixed() < 0.03 ? "a cycle has no mixing without air"
                : WorkedLine.fill("mixing without air is {} to {} h a cycle",
                        run.amount(Remedy.ANOXIC) > before.of(Remedy.ANOXIC) ? "lengthened" : "cut", cycle.mixed()));
        measures.put(Remedy.AERATED_FILL, "it is filled " + (cycle.fillsUnderAir() ? "under air" : "without air"));
        for (Chemical chemical : Chemical.values()) {
            double amount = run.amount(chemical.remedy);
            double daily = chemical.daily(run);
            if (amount != before.of(chemical.remedy)) {
                sheet.put(chemical.title + season, daily, "kg/d", "Flow × " + chemical.formula, amount);
            }
            measures.put(chemical.remedy, WorkedLine.fill("it gets {} kg/d of {}", daily, chemical.words));
        }
        Map<String, String> byCause = new LinkedHashMap<>();
        measures.forEach((remedy, measure) -> search.cause(remedy)
                .ifPresent(cause -> byCause.merge(cause, measure, (one, other) -> one + ", and " + other)));
        return byCause.entrySet().stream().map(each -> each.getValue() + ", because otherwise " + each.getKey())
                .toList();
    }

    private void summer(DesignSearch summer) {
        Sizing.Season season = summer.best().sizing().season();
        List<String> measures = measures(summer, sizing.season().remedies(), " in summer");
        sheet.topic("Summer");
        sheet.put("Sludge age in summer", season.sludgeAge(), "d", "The same safety at {} °C gives {} d; it is raised "
                + "while nitrogen asks for that", season.celsius(), sizing.treatment().summerAge);
        lines.add(WorkedLine.fill("In summer, keep a sludge age of {} d.", season.sludgeAge()));
        measures.forEach(measure -> lines.add("In summer " + measure + "."));
        remarks(summer.best()).stream().filter(remark -> !lines.contains(remark))
                .forEach(remark -> lines.add("In summer: " + remark));
    }

    private static List<String> remarks(TriedDesign trial) {
        return Stream.concat(trial.diagnosis().remarks().stream(), trial.missed().stream()
                .map(quantity -> WorkedLine.fill(
                "{} stays at {} g/m³, above the {} that the design aims at, because {}. It takes a further stage, or "
                + "another limit.", quantity, trial.state().effluent(quantity),
                TriedDesign.RESERVE * trial.targets().get(quantity), trial.diagnosis().cause(quantity)))).toList();
    }
}
