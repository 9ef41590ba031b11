package org.floc.api.study;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.floc.api.Catalog;
import org.floc.api.ControllerType;
import org.floc.api.Settings;
import org.floc.data.InputException;
import org.floc.engine.ControlLaw;
import org.floc.engine.ControlLoop;
import org.floc.engine.Dynamics;
import org.floc.engine.Flowsheet;
import org.floc.kinetics.Biology;
import org.floc.kinetics.KineticModel;
import org.floc.kinetics.ModelConverter;
import org.floc.model.Controller;
import org.floc.model.FlocFactory;
import org.floc.model.Plant;
import org.floc.model.Study;
import org.floc.model.edit.Entries;
import org.floc.model.edit.Plants;
import org.floc.model.io.DataPaths;
import org.floc.model.io.PlantFiles;
import org.floc.model.validation.Problem;

/** A plant as it was at one moment, with the folder that its data files are named from. Immutable. */
public final class PlantCase {
    private final Plant plant;
    private final Path folder;

    private PlantCase(Plant plant, Path folder) {
        this.plant = plant;
        this.folder = folder;
    }

    /** Takes a copy, which later edits of the plant do not reach. */
    public static PlantCase of(Plant plant, Path folder) {
        return new PlantCase(EcoreUtil.copy(plant), folder.toAbsolutePath());
    }

    public static PlantCase load(Path file) {
        return new PlantCase(PlantFiles.load(file), file.toAbsolutePath().getParent());
    }

    /** A copy of the plant, which the caller may change. */
    public synchronized Plant plant() {
        return EcoreUtil.copy(plant);
    }

    public Path folder() {
        return folder;
    }

    /** The plant with values changed by path, as {@code --set} does. Files are named relative to its folder. */
    public PlantCase with(Map<String, String> overrides) {
        Plant changed = plant();
        Overrides.apply(changed, folder, overrides);
        return new PlantCase(changed, folder);
    }

    /** What stands at a path. Throws an {@link InputException} if that is nothing, a word, a switch or a count. */
    public Quantity quantity(String path) {
        try {
            return new Targets(plant(), folder).find(path).quantity().get()
                    .orElseThrow(() -> new InputException("it holds no number that can be varied."));
        } catch (InputException e) {
            throw new InputException(path + ": " + e.getMessage(), e);
        }
    }

    /** The plant with one study in place of its own, so that a solver can call another. */
    public PlantCase withStudy(String solver, Map<String, String> settings) {
        Plant changed = plant();
        Study study = FlocFactory.eINSTANCE.createStudy();
        study.setName(solver);
        study.setSolver(solver);
        settings.forEach((name, text) -> Entries.put(study.getSettings(), name, text));
        changed.getStudies().clear();
        changed.getStudies().add(study);
        return new PlantCase(changed, folder);
    }

    /** A fingerprint of the plant, its model files and its converter files, without diagram, studies and data. */
    public String hash() {
        Plant physics = plant();
        physics.setDiagram(null);
        physics.getStudies().clear();
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256")
                    .digest((PlantFiles.text(physics) + modelFiles(physics)).getBytes(StandardCharsets.UTF_8)), 0, 8);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256", e);
        }
    }

    private String modelFiles(Plant physics) {
        return NamedFiles.in(physics).stream().distinct().map(this::statements).collect(Collectors.joining());
    }

    /** Empty for a data file, and for a file that cannot be read: validation tells of that. */
    private String statements(String stored) {
        try {
            Path file = DataPaths.resolve(folder, stored);
            return KineticModel.isFile(stored) ? KineticModel.statements(file)
                    : stored.strip().toLowerCase(Locale.ROOT).endsWith(ModelConverter.EXTENSION)
                            ? ModelConverter.statements(file) : "";
        } catch (InputException e) {
            return "";
        }
    }

    /** Compiles the plant, or throws an {@link InputException} with every error that it has outside its studies. */
    public Flowsheet flowsheet(Consumer<String> warnings) {
        Plant copy = plant();
        List<Problem> problems = new ArrayList<>();
        Optional<Biology> biology = PlantCheck.biology(copy, folder, problems);
        Loops.check(copy, folder, biology, problems);
        Problem.raise(problems.stream().anyMatch(Problem::isError) ? PlantCheck.withoutStudies(copy, folder) : problems,
                warnings);
        GrownSludge.start(copy, folder, warnings);
        return OperationFile.apply(copy, folder,
                Flowsheet.of(copy, folder, PlantCheck.withCatalog(biology.orElseThrow()), warnings), warnings);
    }

    /** The plant as a model with these inputs and outputs, or an {@link InputException} that says why it is none. */
    public Dynamics dynamics(List<String> inputs, List<String> outputs) {
        Plant copy = plant();
        List<Problem> problems = new ArrayList<>();
        Optional<Biology> biology = PlantCheck.biology(copy, folder, problems);
        Problem.raise(problems, warning -> { });
        GrownSludge.start(copy, folder, warning -> { });
        return Dynamics.of(copy, folder, PlantCheck.withCatalog(biology.orElseThrow()), inputs, outputs);
    }

    /** Makes fresh laws for the controllers of a plant that compiles, as {@link Flowsheet#start} needs them. */
    public Function<ControlLoop, ControlLaw> controlLaws() {
        return loop -> {
            Controller controller = (Controller) Plants.element(plant(), loop.controller()).orElseThrow();
            ControllerType type = Catalog.CONTROLLERS.get(controller.getType()).create();
            Settings settings = PlantCheck.settings(controller, type.settings(), controller.getSettings(), folder,
                    new ArrayList<>());
            return type.start(settings, loop, this);
        };
    }
}
