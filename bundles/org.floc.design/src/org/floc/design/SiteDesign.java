package org.floc.design;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

import org.floc.api.result.Result;
import org.floc.api.result.Verdict;
import org.floc.api.study.PlantCase;
import org.floc.data.InputException;
import org.floc.data.NewFiles;
import org.floc.engine.Monitor;
import org.floc.engine.SimulationException;
import org.floc.model.io.PlantFiles;

/**
 * A new site.
 *
 * @param plant drawn, with its studies, and with the sludge of the periodic state in its reactors
 * @param proof the result of its first study
 * @param scenarios the results of its dynamic studies
 * @param cautions what the brief leaves out, or gives to no effect
 */
public record SiteDesign(PlantCase plant, List<WorkedLine> steps, Result proof, List<Result> scenarios,
        List<String> cautions) {
    private static final String FILE = "site" + PlantFiles.EXTENSION;
    /** Less overflow than this, in m³, is rounding. */
    private static final double SPILL = 1e-3;

    public SiteDesign {
        steps = List.copyOf(steps);
        scenarios = List.copyOf(scenarios);
        cautions = List.copyOf(cautions);
    }

    /**
     * Sizes, draws and proves a site. If no design keeps the permit, it gives the nearest.
     *
     * @throws SimulationException if not even the first design can be simulated
     */
    public static SiteDesign of(Brief brief, Monitor monitor) {
        return SiteDesigner.design(brief, monitor);
    }

    /** Whether the proof and both seasons meet every limit, and spill nothing. */
    public boolean holds() {
        return runs().filter(SiteDesign::isSizedFor).allMatch(SiteDesign::holds);
    }

    /** Whether the scenarios that the site is not sized for do so too. */
    public boolean holdsAlways() {
        return runs().allMatch(SiteDesign::holds);
    }

    /** Some sentences on where the permit is kept and where it is not, the worst news first. */
    public String headline() {
        List<String> lines = new ArrayList<>();
        runs().filter(run -> !holds(run) && (isSizedFor(run) || holds())).forEach(run -> lines.add(
                WorkedLine.fill("{} {}: {}", place(run), switch (run.verdict().status()) {
                    case BROKEN -> "the permit is not met";
                    case MET -> "sewage goes untreated";
                    default -> "the permit is not proved";
                }, String.join(" ", failings(run)))));
        if (!holds()) {
            name(run -> !holds(run) && !isSizedFor(run)).ifPresent(names -> lines.add("It also fails " + names + "."));
        }
        if (holds(proof)) {
            lines.add(String.join(" ", place(proof) + " the permit is met" + name(SiteDesign::holds)
                    .map(names -> ", and so it is " + names).orElse("") + ".",
                    String.join(" ", proof.verdict().reasons())).strip());
        }
        return String.join("\n", lines);
    }

    /** The {@link #headline}, and then what was designed and why. */
    public String verdict() {
        return headline() + "\n" + plant.plant().getDescription();
    }

    /** Those of the brief, of the proof, and of the seasons. */
    public List<String> warnings() {
        return Stream.of(cautions.stream(), proof.warnings().stream(), scenarios.stream().filter(SiteDesign::isSizedFor)
                .flatMap(run -> run.warnings().stream().filter(warning -> !proof.warnings().contains(warning))
                        .map(warning -> run.provenance().study() + ": " + warning))).flatMap(each -> each).toList();
    }

    /** Throws an {@link InputException} if the folder has a site already. */
    public static void checkFree(Path folder) {
        NewFiles.checkFree(folder.resolve(FILE));
    }

    /** Writes the plant file into a folder, which is made if need be, and returns it. It replaces no file. */
    public Path saveIn(Path folder) throws IOException {
        checkFree(folder);
        Files.createDirectories(folder);
        PlantFiles.save(plant.plant(), folder.resolve(FILE));
        return folder.resolve(FILE);
    }

    private Stream<Result> runs() {
        return Stream.concat(Stream.of(proof), scenarios.stream());
    }

    /** Such as "in the scenarios winter, summer"; empty if there are none. */
    private Optional<String> name(Predicate<Result> which) {
        List<String> names = scenarios.stream().filter(which).map(run -> run.provenance().study()).toList();
        return names.isEmpty() ? Optional.empty()
                : Optional.of("in the scenario" + (names.size() > 1 ? "s " : " ") + String.join(", ", names));
    }

    private static boolean isSizedFor(Result run) {
        return List.of(Studies.PROOF, Studies.WINTER, Studies.SUMMER).contains(run.provenance().study());
    }

    private static boolean holds(Result run) {
        return run.verdict().status() == Verdict.Status.MET && spilt(run) < SPILL;
    }

    private static double spilt(Result run) {
        return run.metric("overflow").orElse(0);
    }

    private static List<String> failings(Result run) {
        return Stream.concat(run.verdict().status() == Verdict.Status.MET ? Stream.of()
                : run.verdict().reasons().stream(), spilt(run) < SPILL ? Stream.of()
                        : Stream.of(WorkedLine.fill("The store spills {} m³.", spilt(run)))).toList();
    }

    private String place(Result run) {
        return run == proof ? WorkedLine.fill("At the periodic state at {} °C",
                proof.metric("final." + SiteDrawing.INFLUENT + ".temperature").orElseThrow())
                : "In the scenario " + run.provenance().study()
                        + (isSizedFor(run) ? "" : ", for which the site is not sized,");
    }
}
