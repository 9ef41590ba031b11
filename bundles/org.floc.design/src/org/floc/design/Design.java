package org.floc.design;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

import org.floc.api.result.Result;
import org.floc.api.study.PlantCase;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.data.InputException;
import org.floc.data.NewFiles;
import org.floc.engine.Monitor;
import org.floc.engine.SimulationException;
import org.floc.model.Plant;
import org.floc.model.io.PlantFiles;

/**
 * A new site.
 *
 * @param plant drawn, with its studies, and with the sludge of the periodic state in its reactors
 * @param proof the result of its first study
 * @param verdict some sentences on what was designed and whether it keeps the permit
 */
public record Design(PlantCase plant, List<Step> steps, Result proof, String verdict) {
    private static final String FILE = "site" + PlantFiles.EXTENSION;

    public Design {
        steps = List.copyOf(steps);
    }

    /**
     * Sizes, draws and proves a site. If no design keeps the permit, it gives the nearest.
     *
     * @throws InputException if the sewage cannot exist, such as with less nitrogen than its COD holds
     * @throws SimulationException if not even the first design comes to a periodic state
     */
    public static Design of(Brief brief, Monitor monitor) {
        var search = new Search(brief, monitor);
        Trial best = search.best();
        List<String> doses = doses(best.sizing(), search.sheet);
        var summer = new Summer(best, monitor);
        List<Step> steps = Stream.of(best.sizing().treatment().sheet, search.sheet, summer.sheet)
                .flatMap(sheet -> sheet.steps().stream()).toList();
        Plant plant = Drawing.of(best.sizing());
        best.state().seed(plant);
        Studies.add(plant, best.sizing(), summer, steps);
        plant.setDescription(describe(search, doses) + summer.advice());
        PlantCase site = PlantCase.of(plant, Path.of(""));
        monitor.progress(0.8, "Proving the whole plant");
        Result proof = StudyRunner.run(Request.of(site, ""), monitor.quiet());
        return new Design(site, steps, proof, plant.getDescription() + "\n" + judge(proof, brief));
    }

    /** Whether the proof breaks no limit, and spills nothing. */
    public boolean holds() {
        return failings(proof).isEmpty();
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

    private static List<String> failings(Result proof) {
        return Stream.concat(proof.limits().stream().filter(limit -> !limit.isMet())
                .map(limit -> Step.fill("{} is {} against {} g/m³", limit.label(), limit.value(), limit.limit())),
                proof.metric("overflow").stream().filter(spilt -> spilt > 1e-3)
                        .mapToObj(spilt -> Step.fill("the store spills {} m³", spilt))).toList();
    }

    private static String judge(Result proof, Brief brief) {
        List<String> failings = failings(proof);
        return Step.fill("At the periodic state at {} °C ", brief.number("temperature")) + (failings.isEmpty()
                ? "the permit is met." : "the permit is not met: " + String.join(", ", failings) + ". Larger "
                + "reactors and more chemicals help too little. It takes a further stage, or another limit.");
    }

    private static List<String> doses(Sizing sizing, Worksheet sheet) {
        Remedies remedies = sizing.remedies();
        double flow = sizing.brief().number("flow") / 1000;
        List<String> doses = new ArrayList<>();
        sheet.topic("Dosing");
        if (remedies.metal() > 0) {
            doses.add(Step.fill("{} kg/d of iron", sheet.put("Iron", sizing.iron(remedies.metal()), "kg/d",
                    "Flow × {} g/m³ of its hydroxide / {}, into the last aerated phase", remedies.metal(),
                    Sizing.HYDROXIDE_FOR_IRON)));
        }
        if (remedies.carbon() > 0) {
            doses.add(Step.fill("{} kg/d of COD as a carbon source", sheet.put("Carbon", flow * remedies.carbon(),
                    "kg/d", "Flow × {} g/m³ of COD, into a mixed phase after the last feed", remedies.carbon())));
        }
        if (remedies.alkali() > 0) {
            doses.add(Step.fill("{} kg/d of alkali as CaCO₃", sheet.put("Alkali", 50 * flow * remedies.alkali(), "kg/d",
                    "Flow × {} mol/m³ × 50 g of CaCO₃, drawn as part of the influent", remedies.alkali())));
        }
        return doses;
    }

    private static String describe(Search search, List<String> doses) {
        Sizing sizing = search.best().sizing();
        Biotreatment treatment = sizing.treatment();
        String site = Step.fill("Sized for {} m³/d at {} °C: {} × {} m³ of batch reactor behind a store of {} m³, "
                + "with cycles of {} h and a sludge age of {} d.", sizing.brief().number("flow"),
                sizing.brief().number("temperature"), treatment.reactors, treatment.volume, sizing.store(),
                treatment.cycle.turn(), treatment.sludgeAge);
        return doses.isEmpty() ? site : site + Step.fill("\nBiology alone cannot meet the permit with {} % in reserve: "
                + "it leaves {}. Dosing is proposed, and is in the plant: {}.", Math.rint(100 * (1 - Trial.RESERVE)),
                String.join(", ", search.beyondBiology()), String.join(", ", doses));
    }
}
