package org.floc.tests.simulation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.floc.api.result.Result;
import org.floc.api.study.PlantCase;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.engine.Monitor;
import org.floc.examples.Examples;
import org.floc.model.BatchReactor;
import org.floc.model.Controller;
import org.floc.model.Element;
import org.floc.model.FlocFactory;
import org.floc.model.FlocPackage;
import org.floc.model.Influent;
import org.floc.model.Plant;
import org.floc.model.Study;
import org.floc.model.Vessel;
import org.floc.model.edit.Entries;
import org.floc.model.edit.Plants;
import org.floc.model.meta.Attribute;

/** Builds small plants for tests, and runs them as a user's study would be run. */
public final class Draft {
    /** A tracer A that decays into B at the rate k, a solid X, and oxygen that nothing uses. */
    public static final String SIMPLE = """
            [model]
            name = Simple
            oxygen = S_O
            [parameters]
            k = 0 [1/d], theta 0.1
            [components]
            A = soluble, COD 1
            B = soluble, COD 1
            X = particulate, COD 1, N 0.1, TSS 1
            S_O = soluble, COD -1
            [process Decay]
            rate = k * A
            A = -1
            balance = B
            """;

    private static final Map<List<Object>, FutureTask<Result>> SHIPPED = new ConcurrentHashMap<>();

    private final Plant plant = Plants.create("Draft");
    private final Path folder;

    public Draft(Path folder, String model) {
        this.folder = folder;
        plant.getKinetics().setModel(model.contains("\n") ? file("own.kinetics", model) : model);
    }

    /** Writes a file beside the plant, and returns its name. */
    public String file(String name, String content) {
        try {
            Files.writeString(folder.resolve(name), content);
            return name;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Adds an element. Values are "name=value ...", and a name that is no attribute is a component or a setting. */
    public Draft add(String kind, String name, String values) {
        Element element = (Element) FlocFactory.eINSTANCE.create((EClass) FlocPackage.eINSTANCE.getEClassifier(kind));
        element.setId(name);
        element.setName(name);
        plant.getElements().add(fill(element, values));
        return this;
    }

    /** Adds phases, each as "kind name=value ...", to the element added last. */
    public Draft phases(String... phases) {
        for (String phase : phases) {
            ((BatchReactor) plant.getElements().getLast()).getPhases()
                    .add(fill(FlocFactory.eINSTANCE.createPhase(), "kind=" + phase));
        }
        return this;
    }

    /** Adds links, each as "source[.port]>target[.port]". */
    public Draft link(String links) {
        for (String link : links.strip().split(" +")) {
            String[] from = (link.split(">")[0] + ".out").split("\\.");
            String[] to = (link.split(">")[1] + ".in").split("\\.");
            Plants.link(plant, Plants.element(plant, from[0]).orElseThrow(), from[1],
                    Plants.element(plant, to[0]).orElseThrow(), to[1]);
        }
        return this;
    }

    public Plant plant() {
        return plant;
    }

    public PlantCase toCase() {
        return PlantCase.of(plant, folder);
    }

    public Result run(String solver, String overrides) {
        plant.getStudies().clear();
        Study study = FlocFactory.eINSTANCE.createStudy();
        study.setName("test");
        study.setSolver(solver);
        plant.getStudies().add(study);
        return StudyRunner.run(Request.of(toCase(), "").with(pairs(overrides)), Monitor.NONE);
    }

    public static Request example(String name, String study, String overrides) {
        return Request.of(PlantCase.load(Examples.named(name).file()), study).with(pairs(overrides));
    }

    public static Result runExample(String name, String study, String overrides) {
        return StudyRunner.run(example(name, study, overrides), Monitor.NONE);
    }

    /** The same, but run only once for all tests that ask for it. Files that it names must not change. */
    public static Result runShipped(String name, String study, String overrides) {
        FutureTask<Result> run = SHIPPED.computeIfAbsent(List.of(name, study, pairs(overrides)),
                key -> new FutureTask<>(() -> runExample(name, study, overrides)));
        run.run();
        try {
            return run.get();
        } catch (ExecutionException | InterruptedException e) {
            throw new AssertionError(name + " " + study + " " + overrides, e);
        }
    }

    public static Map<String, String> pairs(String text) {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String pair : text.strip().split(" +(?=[\\w.]+=)")) {
            if (!pair.isEmpty()) {
                pairs.put(pair.split("=", 2)[0], pair.split("=", 2)[1]);
            }
        }
        return pairs;
    }

    private static <T extends EObject> T fill(T object, String values) {
        pairs(values).forEach((name, text) -> Attribute.find(object.eClass(), name).ifPresentOrElse(
                attribute -> object.eSet(attribute.feature(), attribute.parse(text)), () -> {
                    switch (object) {
                        case Influent influent when name.startsWith("weather.") -> influent.setWeather(
                                fill(FlocFactory.eINSTANCE.createWeather(), name.split("\\.")[1] + "=" + text));
                        case Influent influent -> Entries.put(influent.getConcentrations(), name, Double.valueOf(text));
                        case Vessel vessel -> Entries.put(vessel.getInitial(), name, Double.valueOf(text));
                        case Controller controller -> Entries.put(controller.getSettings(), name, text);
                        default -> throw new IllegalArgumentException(name);
                    }
                }));
        return object;
    }
}
