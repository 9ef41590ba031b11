package org.floc.design;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.floc.api.result.Result;
import org.floc.api.result.Verdict;
import org.floc.api.study.PlantCase;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.engine.Monitor;
import org.floc.kinetics.KineticModel;
import org.floc.model.Plant;

/**
 * Searches the design for winter and its operation in summer, and confirms them on the whole plant under the swings of
 * its load. Where those break a limit that the mean load keeps, it searches again for a lower mean.
 */
final class SiteDesigner {
    private static final int MOST_ATTEMPTS = 6;
    /** The share by which the sludge of the proof may differ from that of the balances unremarked. */
    private static final double AGREEMENT = 0.1;

    private final Brief brief;
    private final Monitor monitor;
    private final KineticModel model = Sludge.model();
    private int trials;

    private SiteDesigner(Brief brief, Monitor monitor) {
        this.brief = brief;
        this.monitor = monitor;
    }

    static SiteDesign design(Brief brief, Monitor monitor) {
        return new SiteDesigner(brief, monitor).design();
    }

    private SiteDesign design() {
        DesignSearch winter = search("Proof", Remedies.NONE, Optional.empty(), remedies ->
                Sizing.of(brief, remedies, model));
        Optional<DesignSearch> summer = summer(winter.best());
        for (int attempt = 1;; attempt++) {
            boolean mayChange = attempt < MOST_ATTEMPTS;
            PlantCase site = draw(winter, summer);
            Result proof = run(site, Studies.PROOF);
            Result cold = run(site, Studies.WINTER);
            if (mayChange && (winter.allowFor(proof) || winter.allowFor(cold))) {
                summer = summer(winter.best());
                continue;
            }
            Result warm = run(site, Studies.SUMMER);
            // Summer starts from the sludge of winter, and cannot make up for what that lacks.
            if (!mayChange || summer.isEmpty() || cold.verdict().status() != Verdict.Status.MET
                    || !summer.get().allowFor(warm)) {
                Stream<Result> others = Studies.scenarios(site.plant()).stream().skip(2).map(name -> run(site, name));
                return finish(site, winter, summer, proof, Stream.concat(Stream.of(cold, warm), others).toList());
            }
        }
    }

    /** @param scenarios with those of winter and summer first */
    private SiteDesign finish(PlantCase site, DesignSearch winter, Optional<DesignSearch> summer, Result proof,
            List<Result> scenarios) {
        Sizing sizing = winter.best().sizing();
        var sheet = new Worksheet();
        var rationale = new Rationale(winter, summer, model);
        Optional<String> discrepancy = check(sizing.treatment(), proof, sheet);
        StormOutcome storm = StormOutcome.of(brief, scenarios.getLast(), scenarios.getFirst(), sheet);
        YearlyCost cost = YearlyCost.of(new YearlyCost.Half(sizing, scenarios.get(0)),
                new YearlyCost.Half(summer.orElse(winter).best().sizing(), scenarios.get(1)), sheet);
        List<WorkedLine> steps = Stream.of(Stream.of(sizing.treatment().sheet, winter.sheet, rationale.sheet),
                summer.stream().map(search -> search.sheet), Stream.of(sheet)).flatMap(each -> each)
                .flatMap(each -> each.steps().stream()).toList();
        Plant plant = site.plant();
        Studies.note(plant, Proof.CALCULATION, steps.stream().map(WorkedLine::line).collect(Collectors.joining("\n")));
        String why = rationale.text() + discrepancy.map(text -> "\n" + text).orElse("");
        plant.setDescription(why + "\n" + storm.text());
        return new SiteDesign(PlantCase.of(plant, site.folder()), steps, proof, scenarios,
                Stream.concat(brief.assumedSewage().stream(), brief.warnings().stream()).toList(), why,
                new SiteDesign.Outline(brief.kind(), sizing.volume(), sizing.water().store(), storm, cost));
    }

    /** Sets the sludge of the balances beside that of the proof, and gives a sentence if they are far apart. */
    private static Optional<String> check(Biotreatment treatment, Result proof, Worksheet sheet) {
        sheet.topic("Balances against proof");
        double sized = sheet.put("MLSS by the balances", treatment.solids(), "g/m3",
                "Sludge produced × sludge age / the volume at the top of a mean cycle");
        double proved = sheet.put("MLSS in the proof", proof.metric("MLSS").orElseThrow(), "g/m3",
                "Of which {} are volatile", proof.metric("MLVSS").orElseThrow());
        double wasted = proof.metric("sludgeProduction").orElseThrow();
        double lost = StormOutcome.solids(proof);
        sheet.put("Sludge produced in the proof", wasted + lost, "kg/d",
                "{} wasted + {} in the effluent, against {} by the balances", wasted, lost, treatment.production);
        return Math.abs(proved / sized - 1) <= AGREEMENT ? Optional.empty()
                : Optional.of(WorkedLine.fill("The proof has {} g/m³ of MLSS where the balances have {}. They only "
                        + "estimate what bio-P stores and what the sludge respires, so go by the proof.", proved,
                        sized));
    }

    /** Empty if it is no warmer than winter. */
    private Optional<DesignSearch> summer(TriedDesign winter) {
        return brief.summer() == brief.number("temperature") ? Optional.empty()
                : Optional.of(search("Summer", winter.remedies(), Optional.of(winter.state()),
                        winter.sizing()::inSummer));
    }

    private PlantCase draw(DesignSearch winter, Optional<DesignSearch> summer) {
        Sizing sizing = winter.best().sizing();
        Plant plant = SiteDrawing.of(sizing);
        winter.best().state().seed(plant);
        Studies.add(plant, sizing, summer.orElse(winter).best().sizing());
        return PlantCase.of(plant, Path.of(""));
    }

    private DesignSearch search(String topic, Remedies start, Optional<Periodic> near, Function<Remedies,
            Sizing> sizer) {
        return new DesignSearch(topic, start, (remedies, last) -> {
            trials++;
            monitor.progress(progress(), "Simulating design " + trials);
            return TriedDesign.of(sizer.apply(remedies), last.or(() -> near), monitor);
        });
    }

    private Result run(PlantCase site, String study) {
        trials++;
        monitor.progress(progress(), "Simulating the whole plant: " + study);
        return StudyRunner.run(Request.of(site, study), monitor.quiet());
    }

    private double progress() {
        return trials / (trials + 10.0);
    }
}
