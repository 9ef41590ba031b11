package org.floc.tests.faults;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.floc.api.Catalog;
import org.floc.api.Setting;
import org.floc.api.Settings;
import org.floc.api.result.Result;
import org.floc.api.study.PlantCase;
import org.floc.api.study.PlantCheck;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.engine.Monitor;
import org.floc.model.Assignment;
import org.floc.model.Controller;
import org.floc.model.Element;
import org.floc.model.FlocPackage;
import org.floc.model.Link;
import org.floc.model.Plant;
import org.floc.model.Study;
import org.floc.model.edit.Entries;
import org.floc.model.io.PlantFiles;
import org.floc.model.meta.Port;
import org.floc.model.validation.Problem;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The files under {@code fixtures} stand for what users have stored. They are never edited. A version that adds to the
 * metamodel adds a file, and one that changes it has to migrate these.
 */
class FixturesTest {
    private static final Path ROOT = Path.of(System.getProperty("floc.root"), "bundles", "org.floc.tests", "fixtures");
    private static final Path FIRST = ROOT.resolve("format-1");
    private static final Pattern VALUE = Pattern.compile("<\\w+| (?!format=)[\\w:]+=\"[^\"]*\"");

    private static List<EObject> parts() throws IOException {
        List<EObject> parts = new ArrayList<>();
        try (Stream<Path> files = Files.walk(ROOT)) {
            files.filter(file -> file.toString().endsWith(PlantFiles.EXTENSION)).map(PlantFiles::load)
                    .peek(parts::add).forEach(plant -> plant.eAllContents().forEachRemaining(parts::add));
        }
        return parts;
    }

    @Test
    void theFixturesAreAsTheyWereFrozen() throws IOException {
        CRC32 sum = new CRC32();
        try (Stream<Path> files = Files.list(FIRST)) {
            for (Path file : files.sorted().toList()) {
                sum.update(String.join("\n", Files.readAllLines(file)).getBytes(StandardCharsets.UTF_8));
            }
        }
        assertEquals(0xe8b4bf9aL, sum.getValue());
    }

    @Test
    void togetherTheyUseEveryClassAttributeAndChoice() throws IOException {
        Set<ENamedElement> unused = new HashSet<>();
        FlocPackage.eINSTANCE.eAllContents().forEachRemaining(each -> {
            if (each instanceof EClass type && !type.isAbstract() || each instanceof EStructuralFeature
                    || each instanceof EEnumLiteral) {
                unused.add((ENamedElement) each);
            }
        });
        for (EObject part : parts()) {
            unused.remove(part.eClass());
            for (EStructuralFeature feature : part.eClass().getEAllStructuralFeatures()) {
                if (part.eIsSet(feature)) {
                    unused.remove(feature);
                }
                if (feature.getEType() instanceof EEnum choice) {
                    unused.remove(choice.getEEnumLiteralByLiteral(part.eGet(feature).toString()));
                }
            }
        }
        assertEquals(List.of(), unused.stream().map(ENamedElement::getName).sorted().toList());
    }

    /** The second pair shows that what a file leaves out still has the same default. */
    @ParameterizedTest
    @CsvSource({"catalogue.floc, catalogue.floc", "defaults.floc, defaults-saved.floc"})
    void everyValueIsStillThereWhenTheFileIsSavedAgain(String opened, String expected) throws IOException {
        Iterator<String> saved = PlantFiles.text(PlantFiles.load(FIRST.resolve(opened))).lines().iterator();
        for (String line : Files.readAllLines(FIRST.resolve(expected))) {
            List<String> values = VALUE.matcher(line).results().map(MatchResult::group).toList();
            boolean found = values.isEmpty();
            while (!found && saved.hasNext()) {
                found = values.stream().allMatch(saved.next()::contains);
            }
            assertTrue(found, line);
        }
    }

    @Test
    void everyStoredPortSolverLawAndSettingIsStillKnown() {
        Plant plant = PlantFiles.load(FIRST.resolve("catalogue.floc"));
        for (Link link : plant.getLinks()) {
            assertTrue(Port.find(link.getSource(), link.getSourcePort()).isPresent(), link::getSourcePort);
            assertTrue(Port.find(link.getTarget(), link.getTargetPort()).isPresent(), link::getTargetPort);
        }
        for (Study study : plant.getStudies()) {
            assertKnown(Catalog.SOLVERS.get(study.getSolver()).create().settings(), study.getSettings());
        }
        for (Element element : plant.getElements()) {
            if (element instanceof Controller controller) {
                assertKnown(Catalog.CONTROLLERS.get(controller.getType()).create().settings(),
                        controller.getSettings());
            }
        }
    }

    private static void assertKnown(List<Setting> declared, List<Assignment> stored) {
        Settings.read(declared, Entries.texts(stored), FIRST, (name, complaint) -> fail(complaint));
    }

    @Test
    void thePlantWithItsOwnModelAndDataStillRuns() {
        Result result = StudyRunner.run(Request.of(PlantCase.load(FIRST.resolve("works.floc")), ""), Monitor.NONE);
        assertEquals(2, result.limits().size());
        Expect.near(350 / 50.04, result, "mean.INLET.S_ALK", 1e-9);
        Expect.balanced(result);
    }

    @Test
    void theWholePlantWithItsOwnModelsAndConvertersStillRuns() {
        PlantCase plant = PlantCase.load(ROOT.resolve("whole-plant/plant.floc"));
        assertEquals(List.of(), PlantCheck.check(plant.plant(), plant.folder()).stream().map(Problem::text).toList());
        Result result = StudyRunner.run(Request.of(plant, ""), Monitor.NONE);
        Expect.near(18, result, "final.basin.temperature", 1e-9);
        Expect.near(250_000, result, "final.press.underflow.TSS", 1e-6);
        Expect.balanced(result);
    }

    @Test
    void aKindThatIsNotInstalledIsTheOnlyProblemOfItsPlant() {
        Plant plant = PlantFiles.load(ROOT.resolve("whole-plant/plug-in.floc"));
        List<String> problems = PlantCheck.check(plant, ROOT).stream().map(Problem::text).toList();
        assertTrue(problems.size() == 1 && problems.getFirst().contains("disc-filter"), problems::toString);
        assertTrue(PlantFiles.text(plant).contains("<settings name=\"area\" value=\"120 ft2\"/>"));
    }

    @Test
    void theHashFollowsWhatTheModelFilesSayButNotTheirComments(@TempDir Path folder) throws IOException {
        for (String name : List.of("works.floc", "site.kinetics", "base.kinetics")) {
            Files.copy(FIRST.resolve(name), folder.resolve(name));
        }
        PlantCase plant = PlantCase.load(folder.resolve("works.floc"));
        Files.writeString(folder.resolve("site.kinetics"), "# Checked\n", StandardOpenOption.APPEND);
        Set<String> hashes = new HashSet<>(Set.of(PlantCase.load(FIRST.resolve("works.floc")).hash()));
        assertFalse(hashes.add(plant.hash()));
        for (String name : List.of("site.kinetics", "base.kinetics")) {
            Files.writeString(folder.resolve(name), "[parameters]\n" + name.charAt(0) + " = 1\n",
                    StandardOpenOption.APPEND);
            assertTrue(hashes.add(plant.hash()), name);
        }
        Files.delete(folder.resolve("base.kinetics"));
        assertTrue(hashes.add(plant.hash()));
    }
}
