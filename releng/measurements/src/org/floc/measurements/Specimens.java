package org.floc.measurements;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.floc.data.AtomicFile;
import org.floc.engine.Flowsheet;
import org.floc.engine.Monitor;
import org.floc.engine.Simulation;
import org.floc.engine.ode.Integrator;
import org.floc.engine.ode.Tolerance;
import org.floc.kinetics.KineticModel;
import org.floc.model.BatchReactor;
import org.floc.model.Element;
import org.floc.model.Link;
import org.floc.model.Plant;
import org.floc.model.edit.Entries;
import org.floc.model.edit.Plants;
import org.floc.model.io.PlantFiles;

/** The plants and data files that are measured, in any size. */
final class Specimens {
    /** A table of so many rows is too large for the reader to remember. */
    static final int ROWS = 70_000;

    private static final Path BUNDLES = Path.of(System.getProperty("floc.root"), "bundles");
    private static final double HOURS_OF_A_CYCLE = 15;

    private Specimens() {
    }

    static Plant example(String name) {
        return PlantFiles.load(BUNDLES.resolve("org.floc.examples/plants/" + name + "/" + name + ".floc"));
    }

    /** BSM1, with as many more aerated tanks in its series as make this number. */
    static Plant tanks(int count) {
        Plant plant = example("bsm1");
        Element aerated = Plants.element(plant, "tank3").orElseThrow();
        Link inlet = plant.getLinks().stream().filter(link -> link.getTarget() == aerated).findFirst().orElseThrow();
        for (int number = 6; number <= count; number++) {
            Element tank = EcoreUtil.copy(aerated);
            tank.setId("tank" + number);
            tank.setName(tank.getId());
            plant.getElements().add(tank);
            Plants.link(plant, tank, "out", inlet.getTarget(), "in");
            inlet.setTarget(tank);
        }
        return plant;
    }

    /** So many lines like the reference batch plant, whose cycles start one after the other, as on a real site. */
    static Plant reactors(int count) {
        Plant plant = example("sbr-reference");
        Plant line = EcoreUtil.copy(plant);
        for (int number = 1; number < count; number++) {
            Plant copy = EcoreUtil.copy(line);
            for (Element element : copy.getElements()) {
                element.setId(element.getId() + "_" + number);
                element.setName(element.getId());
                if (element instanceof BatchReactor reactor) {
                    reactor.setStartDelay(HOURS_OF_A_CYCLE * number / count);
                }
            }
            for (Link link : copy.getLinks()) {
                link.setId(link.getId() + "_" + number);
            }
            plant.getElements().addAll(List.copyOf(copy.getElements()));
            plant.getLinks().addAll(List.copyOf(copy.getLinks()));
        }
        return plant;
    }

    static Flowsheet compile(Plant plant) {
        KineticModel model = KineticModel.read(
                BUNDLES.resolve("org.floc.kinetics/models/" + plant.getKinetics().getModel() + KineticModel.EXTENSION));
        return Flowsheet.of(plant, BUNDLES, model.with(Entries.numbers(plant.getKinetics().getParameters())),
                warning -> { });
    }

    /** A run at the default tolerance of a dynamic study. */
    static Simulation start(Flowsheet flowsheet, Integrator integrator) {
        return flowsheet.start(integrator, Tolerance.of(1e-3), loop -> {
            throw new IllegalArgumentException("Control laws need OSGi: " + loop.controller());
        }, 1, Monitor.NONE);
    }

    /** A temporary file with so many rows of an influent that swings through each of 14 days. */
    static Path influent(int rows) {
        var text = new StringBuilder("time [d],flow [m3/d],COD [g/m3],TN [g/m3]\n");
        for (int row = 0; row < rows; row++) {
            double day = 14.0 * row / (rows - 1);
            double swing = 1 + 0.3 * Math.sin(2 * Math.PI * day);
            text.append(String.format(Locale.ROOT, "%.8f,%.2f,%.4f,%.4f%n", day, 18446 * swing, 380 * swing,
                    54 * swing));
        }
        try {
            Path file = Files.createTempFile("floc-influent", ".csv");
            file.toFile().deleteOnExit();
            AtomicFile.write(file, text.toString().getBytes(StandardCharsets.UTF_8));
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
