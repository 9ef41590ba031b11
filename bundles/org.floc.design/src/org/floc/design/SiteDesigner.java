package org.floc.design;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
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
                return new SiteDesign(site, steps(winter, summer), proof,
                        Stream.concat(Stream.of(cold, warm), others).toList(),
                        Stream.concat(brief.assumedSewage().stream(), brief.warnings().stream()).toList());
            }
        }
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
        Studies.add(plant, sizing, summer.orElse(winter).best().sizing(), steps(winter, summer));
        plant.setDescription(new Rationale(winter, summer, model).text());
        return PlantCase.of(plant, Path.of(""));
    }

    private List<WorkedLine> steps(DesignSearch winter, Optional<DesignSearch> summer) {
        return Stream.concat(Stream.of(winter.best().sizing().treatment().sheet, winter.sheet,
                new Rationale(winter, summer, model).sheet), summer.stream().map(search -> search.sheet))
                .flatMap(sheet -> sheet.steps().stream()).toList();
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
