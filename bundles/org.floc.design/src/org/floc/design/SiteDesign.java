package org.floc.design;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.floc.api.result.Result;
import org.floc.api.result.Verdict;
import org.floc.api.study.PlantCase;
import org.floc.data.InputException;
import org.floc.data.NewFiles;
import org.floc.data.Table;
import org.floc.engine.Judgement;
import org.floc.engine.Monitor;
import org.floc.engine.SimulationException;
import org.floc.model.Plant;
import org.floc.model.io.PlantFiles;

/**
 * A new site.
 *
 * @param plant drawn, with its studies, and with the sludge of the periodic state in its reactors
 * @param proof the result of its first study
 * @param scenarios the results of its dynamic studies, with the storm last
 * @param cautions what the brief leaves out, or gives to no effect
 * @param rationale what was designed and why
 */
public record SiteDesign(PlantCase plant, List<WorkedLine> steps, Result proof, List<Result> scenarios,
        List<String> cautions, String rationale, Outline outline) {
    private static final String FILE = "site";

    /**
     * What the kinds of site are compared by.
     *
     * @param reactors the volume of all, in m³
     * @param store in m³; 0 if there is none
     */
    public record Outline(SiteKind kind, double reactors, double store, StormOutcome storm, YearlyCost cost) {
    }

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

    /** Whether the proof and both seasons meet every limit and spill nothing, and the storm is weathered. */
    public boolean holds() {
        return holdsDry() && outline.storm.isWeathered();
    }

    /** Whether no other scenario breaks a limit or spills either. */
    public boolean holdsAlways() {
        return holds() && runs().allMatch(SiteDesign::holds) && storm().verdict().status() != Verdict.Status.BROKEN;
    }

    /** Some sentences on where the permit is kept and where it is not, the worst news first. */
    public String headline() {
        List<String> lines = new ArrayList<>();
        runs().filter(run -> !holds(run) && (isSizedFor(run) || holdsDry())).forEach(run -> lines.add(
                WorkedLine.fill("{} {}: {}", place(run), switch (run.verdict().status()) {
                    case BROKEN -> "the permit is not met";
                    case MET -> "sewage goes untreated";
                    default -> "the permit is not proved";
                }, String.join(" ", failings(run)))));
        if (!holdsDry()) {
            name(run -> !holds(run) && !isSizedFor(run)).ifPresent(names -> lines.add("It also fails " + names + "."));
        }
        if (holds(proof)) {
            lines.add(String.join(" ", place(proof) + " the permit is met" + name(SiteDesign::holds)
                    .map(names -> ", and so it is " + names).orElse("") + ".",
                    String.join(" ", proof.verdict().reasons())).strip());
        }
        List<String> broken = storm().limits().stream().filter(limit -> !limit.isMet())
                .map(Judgement.Verdict::label).toList();
        lines.add(holdsDry() && !holds() ? 0 : lines.size(), outline.storm.text() + (broken.isEmpty() ? ""
                : " These days break the limit on " + String.join(", ", broken) + ", which the site is not sized to "
                        + "keep in a storm."));
        return String.join("\n", lines);
    }

    /** Whether it holds, and if not where it fails, in a few words. */
    public String standing() {
        return holds() ? "holds" : "fails: " + Stream.concat(runs().filter(run -> isSizedFor(run) && !holds(run)),
                outline.storm.isWeathered() ? Stream.of() : Stream.of(storm()))
                .map(run -> run.provenance().study()).collect(Collectors.joining(", "));
    }

    /** The {@link #headline}, and then what was designed and why. */
    public String verdict() {
        return headline() + "\n" + rationale;
    }

    /** Those of the brief, of the proof, and of the seasons. */
    public List<String> warnings() {
        return Stream.of(cautions.stream(), proof.warnings().stream(), scenarios.stream().filter(SiteDesign::isSizedFor)
                .flatMap(run -> run.warnings().stream().filter(warning -> !proof.warnings().contains(warning))
                        .map(warning -> run.provenance().study() + ": " + warning))).flatMap(each -> each).toList();
    }

    /** With the comparison that it took part in, for its report. */
    SiteDesign comparedIn(Table kinds, String conclusion) {
        Plant noted = plant.plant();
        Studies.note(noted, Proof.KINDS, TableText.of(kinds));
        noted.setDescription(noted.getDescription() + "\n" + conclusion);
        return new SiteDesign(PlantCase.of(noted, plant.folder()), steps, proof, scenarios, cautions, rationale,
                outline);
    }

    /** Where the site of a brief goes in a folder, or the design of another kind that it is compared with. */
    public static Path file(Path folder, Brief brief, SiteKind kind) {
        return folder.resolve(FILE + (kind == brief.kind() ? "" : "-" + kind.id()) + PlantFiles.EXTENSION);
    }

    /** Writes the plant file, and makes its folder if need be. Throws an {@link InputException} if it is there. */
    public void saveAs(Path file) throws IOException {
        NewFiles.checkFree(file);
        Files.createDirectories(file.toAbsolutePath().getParent());
        PlantFiles.save(plant.plant(), file);
    }

    private boolean holdsDry() {
        return runs().filter(SiteDesign::isSizedFor).allMatch(SiteDesign::holds);
    }

    private Result storm() {
        return scenarios.getLast();
    }

    private Stream<Result> runs() {
        return Stream.concat(Stream.of(proof), dry());
    }

    private Stream<Result> dry() {
        return scenarios.stream().limit(scenarios.size() - 1);
    }

    /** Such as "in the scenarios winter, summer"; empty if there are none. */
    private Optional<String> name(Predicate<Result> which) {
        List<String> names = dry().filter(which).map(run -> run.provenance().study()).toList();
        return names.isEmpty() ? Optional.empty()
                : Optional.of("in the scenario" + (names.size() > 1 ? "s " : " ") + String.join(", ", names));
    }

    private static boolean isSizedFor(Result run) {
        return List.of(Studies.PROOF, Studies.WINTER, Studies.SUMMER).contains(run.provenance().study());
    }

    private static boolean holds(Result run) {
        return run.verdict().status() == Verdict.Status.MET && spilt(run) < StormOutcome.SPILL;
    }

    private static double spilt(Result run) {
        return run.metric("overflow").orElse(0);
    }

    private static List<String> failings(Result run) {
        return Stream.concat(run.verdict().status() == Verdict.Status.MET ? Stream.of()
                : run.verdict().reasons().stream(), spilt(run) < StormOutcome.SPILL ? Stream.of()
                        : Stream.of(WorkedLine.fill("It spills {} m³.", spilt(run)))).toList();
    }

    private String place(Result run) {
        return run == proof ? WorkedLine.fill("At the periodic state at {} °C",
                proof.metric("final." + SiteDrawing.INFLUENT + ".temperature").orElseThrow())
                : "In the scenario " + run.provenance().study()
                        + (isSizedFor(run) ? "" : ", for which the site is not sized,");
    }
}
