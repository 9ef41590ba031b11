package org.floc.tests.limits;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EClass;
import org.floc.api.Catalog;
import org.floc.api.Setting;
import org.floc.api.study.PlantCase;
import org.floc.api.study.PlantCheck;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.data.TextFile;
import org.floc.engine.Monitor;
import org.floc.examples.Example;
import org.floc.examples.Examples;
import org.floc.kinetics.KineticModel;
import org.floc.model.BatchReactor;
import org.floc.model.ContinuousReactor;
import org.floc.model.Controller;
import org.floc.model.Digester;
import org.floc.model.DosingPoint;
import org.floc.model.Element;
import org.floc.model.FlocPackage;
import org.floc.model.Influent;
import org.floc.model.Plant;
import org.floc.model.Settler;
import org.floc.model.Study;
import org.floc.model.edit.CycleText;
import org.floc.model.edit.Entries;
import org.floc.model.io.PlantFiles;
import org.floc.model.meta.Attribute;
import org.floc.model.meta.Labels;
import org.floc.model.validation.Problem;
import org.floc.tests.simulation.Draft;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FuzzTest {
    private static final Pattern VALUE = Pattern.compile("(?<==\")[^\"]*+");
    private static final Pattern LINE = Pattern.compile("(?m)^.++\n");
    private static final Pattern KIND = Pattern.compile("(?<=\"floc:)\\w++");
    private static final List<String> SMALL = List.of("bsm1", "sbr-reference", "small-plant", "plaszow");
    private static final Path WHOLE =
            Path.of(System.getProperty("floc.root"), "bundles/org.floc.tests/fixtures/whole-plant/plant.floc");

    @TempDir
    Path folder;
    private final Fuzz fuzz = new Fuzz();

    /** A damaged text, which prints as the lines that differ. */
    private record Damaged(String name, String whole, String text) {
        @Override
        public String toString() {
            List<String> before = whole.lines().toList();
            List<String> after = text.lines().toList();
            return name + " with " + after.stream().filter(line -> !before.contains(line)).toList() + " for "
                    + before.stream().filter(line -> !after.contains(line)).toList();
        }
    }

    private record Change(String example, String study, Map<String, String> overrides) {
        Request request() {
            return Draft.example(example, study, "").with(overrides);
        }
    }

    @Test
    void aDamagedPlantIsRefusedOrCompilesAndIsSavedAgain() {
        damage(SMALL.stream().map(name -> Examples.named(name).file()).toList());
    }

    @Test
    void soIsOneWithASludgeLineOrWithAKindThatIsNotInstalled() {
        damage(List.of(WHOLE, WHOLE, WHOLE.resolveSibling("plug-in.floc")));
    }

    private void damage(List<Path> files) {
        fuzz.run(40, () -> {
            Path file = fuzz.any(files);
            String whole = PlantFiles.text(PlantFiles.load(file)).replaceAll("(?s)<diagram>.*</diagram>", "");
            String text = whole;
            do {
                text = fuzz.oneIn(6) ? fuzz.slip(text) : fuzz.swap(text, fuzz.any(List.of(VALUE, VALUE, VALUE, LINE,
                        KIND)));
            } while (fuzz.oneIn(3));
            return new Damaged(file.toString(), whole, text);
        }, damaged -> {
            Plant plant = PlantFiles.parse(damaged.text, damaged.name);
            String saved = PlantFiles.text(plant);
            assertEquals(saved, assertDoesNotThrow(() -> PlantFiles.text(PlantFiles.parse(saved, ""))));
            Path home = Path.of(damaged.name).getParent();
            Problem.raise(PlantCheck.check(plant, home), warning -> { });
            start(Request.of(PlantCase.of(plant, home).withStudy("dynamic", Map.of("days", "0.01")), ""));
        });
    }

    @Test
    void aDamagedKineticModelIsRefusedOrCompiles() {
        fuzz.run(40, () -> {
            String name = fuzz.any(List.of("asm1", "asm1-reduced", "asm3e"));
            String whole = TextFile.read(Path.of(System.getProperty("floc.root"), "bundles/org.floc.kinetics/models",
                    name + KineticModel.EXTENSION), 1 << 20).replaceAll("#.*", "");
            return new Damaged(name, whole, fuzz.oneIn(4) ? fuzz.swap(whole, LINE) : fuzz.slip(whole));
        }, damaged -> start(Request.of(new Draft(folder, damaged.text).add("Influent", "sewer", "cod=400 tn=40")
                .add("ContinuousReactor", "tank", "").add("Outfall", "river", "").link("sewer>tank tank>river")
                .toCase().withStudy("dynamic", Map.of("days", "0.01")), "")));
    }

    @Test
    void anOddOverrideIsRefusedOrTheRunStarts() {
        fuzz.run(40, () -> {
            String example = fuzz.any(SMALL);
            Plant plant = Examples.named(example).plant();
            Map<String, String> overrides = new LinkedHashMap<>();
            do {
                Element element = fuzz.any(plant.getElements());
                String path = fuzz.any(paths(element));
                overrides.put(fuzz.oneIn(8) ? fuzz.slip(path) : path, path.endsWith(".phases")
                        ? fuzz.slip(CycleText.of(((BatchReactor) element).getPhases())) : fuzz.value());
            } while (fuzz.oneIn(3));
            return new Change(example, "", overrides);
        }, change -> start(Request.of(change.request().plant().withStudy("dynamic", Map.of("days", "0.01")), "")
                .with(change.overrides)));
    }

    @Test
    void anOddOverrideOfAWholePlantIsRefusedOrTheRunStarts() {
        PlantCase plant = PlantCase.load(WHOLE).withStudy("dynamic", Map.of("days", "0.01"));
        fuzz.run(40, () -> Map.of(fuzz.any(paths(fuzz.any(plant.plant().getElements()))), fuzz.value()),
                overrides -> start(Request.of(plant, "").with(overrides)));
    }

    @Test
    void anOddSettingIsRefusedOrTheSolverStarts() {
        fuzz.run(15, () -> {
            Example example = fuzz.any(Examples.all());
            Study study = fuzz.any(example.plant().getStudies());
            List<Setting> declared = Catalog.declared(study);
            Setting setting = fuzz.any(declared);
            for (int tries = 0; tries < 3 && setting.type() != Setting.Type.TEXT; tries++) {
                setting = fuzz.any(declared);
            }
            String text = Entries.texts(study.getSettings()).getOrDefault(setting.name(), setting.defaultText());
            return new Change(example.name(), study.getName(),
                    Map.of("study." + setting.name(), fuzz.oneIn(3) ? fuzz.value() : fuzz.slip(text)));
        }, change -> start(change.request()));
    }

    private static List<String> paths(Element element) {
        List<String> names = new ArrayList<>(names("", element.eClass()));
        switch (element) {
            case BatchReactor reactor -> reactor.getPhases().forEach(phase -> {
                names.addAll(names(Labels.name(phase) + ".", phase.eClass()));
                names.addAll(List.of("phases", "phases", "initial.X_I"));
            });
            case Influent influent -> {
                names.addAll(names("weather.", FlocPackage.Literals.WEATHER));
                names.addAll(List.of("weather", "mapping.dateOrder", "S_I", "fractions.S_I"));
            }
            case Controller controller -> Catalog.declared(controller).forEach(setting -> names.add(setting.name()));
            case Settler settler -> names.addAll(List.of("initial.X_I", "initial.layer2.TSS"));
            case Digester digester -> names.addAll(List.of("initial.S_ac", "parameters.k_dis"));
            case ContinuousReactor tank -> names.add("parameters.mu_A");
            case DosingPoint dose -> names.add("concentrations.S_S");
            default -> { }
        }
        return Stream.concat(names.stream().map(name -> element.getName() + "." + name),
                Stream.of("kinetics.model", "kinetics.mu_A", "permit.TN", "tariff.price")).toList();
    }

    private static List<String> names(String prefix, EClass type) {
        return Attribute.of(type).stream().map(attribute -> prefix + attribute.name()).toList();
    }

    /** Runs a study until it has read its input and is well under way. */
    private static void start(Request request) {
        AtomicInteger asked = new AtomicInteger();
        StudyRunner.run(request, new Monitor() {
            @Override
            public boolean isCancelled() {
                return asked.incrementAndGet() > 20;
            }
        });
    }
}
