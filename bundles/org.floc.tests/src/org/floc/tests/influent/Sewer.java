package org.floc.tests.influent;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

import org.floc.api.result.Result;
import org.floc.api.study.PlantCase;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.engine.Monitor;
import org.floc.model.Element;
import org.floc.model.FlocFactory;
import org.floc.model.Influent;
import org.floc.model.Plant;
import org.floc.model.Study;
import org.floc.model.edit.Plants;

/** An influent named "in" that runs straight into an outfall, and is changed as {@code --set} would change it. */
final class Sewer {
    final Plant plant = Plants.create("Sewer");
    final Influent influent = FlocFactory.eINSTANCE.createInfluent();
    private final Path folder;

    Sewer(Path folder, String model) {
        this.folder = folder;
        plant.getKinetics().setModel(model);
        Plants.link(plant, add(influent, "in"), "out", add(FlocFactory.eINSTANCE.createOutfall(), "out"), "in");
        plant.getStudies().clear();
        for (String solver : List.of("steady", "dynamic")) {
            Study study = FlocFactory.eINSTANCE.createStudy();
            study.setName(solver);
            study.setSolver(solver);
            plant.getStudies().add(study);
        }
    }

    private Element add(Element element, String name) {
        element.setId(name);
        element.setName(name);
        plant.getElements().add(element);
        return element;
    }

    /** Gives the influent a data file. */
    Sewer reading(String content) throws IOException {
        influent.setSeries(Files.writeString(folder.resolve("data.csv"), content).getFileName().toString());
        return this;
    }

    /** The mean influent. Values are "name=value ...", of the influent unless they are of the study. */
    Result mean(String values) {
        return run("steady", values);
    }

    Result run(String study, String values) {
        Map<String, String> overrides = Arrays.stream(values.split(" ")).filter(pair -> !pair.isEmpty())
                .map(pair -> (pair.startsWith("study.") ? pair : "in." + pair).split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        return StudyRunner.run(Request.of(PlantCase.of(plant, folder), study).with(overrides), Monitor.NONE);
    }
}
