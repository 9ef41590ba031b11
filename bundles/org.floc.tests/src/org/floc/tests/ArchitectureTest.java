package org.floc.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    @TempDir
    Path bundles;

    @Test
    void flocsDependenciesPointOneWay() throws Exception {
        Path checkedOut = Path.of(System.getProperty("floc.root"), "bundles");
        assertTrue(Files.exists(checkedOut.resolve("org.floc.cli/META-INF/MANIFEST.MF")));
        assertEquals(List.of(), Layers.breaches(checkedOut));
    }

    @ParameterizedTest
    @CsvSource({
        "org.floc.data, Require-Bundle, org.floc.model",
        "org.floc.model, Require-Bundle, org.floc.engine",
        "org.floc.kinetics, Require-Bundle, org.floc.engine",
        "org.floc.engine, Import-Package, org.floc.api.results",
        "org.floc.api, Require-Bundle, org.floc.cli",
        "org.floc.api, Require-Bundle, org.floc.tests",
        "org.floc.cli, Require-Bundle, org.floc.solver.simulation",
        "org.floc.cli, Require-Bundle, org.floc.ui",
        "org.floc.ui.results, Import-Package, org.floc.solver.control.mpc",
        "org.floc.solver.control, Require-Bundle, org.floc.report",
        "org.floc.solver.control, Require-Bundle, org.floc.solver.analysis",
        "org.floc.solver.simulation, Fragment-Host, org.floc.solver.control",
        "org.floc.model, Require-Bundle, org.eclipse.ui",
        "org.floc.report, Import-Package, org.eclipse.swt.graphics",
        "org.floc.cli, Require-Bundle, org.eclipse.jface",
        "org.floc.solver.control, Require-Bundle, org.eclipse.gef",
        "org.floc.engine, DynamicImport-Package, *"})
    void aWrongDependencyIsFound(String user, String header, String used) throws Exception {
        bundle(user, header + ": org.osgi.framework;resolution:=optional,\n " + used);
        assertEquals(List.of(user + " must not use " + used), Layers.breaches(bundles));
    }

    @ParameterizedTest
    @CsvSource({
        "org.floc.model, org.floc.data",
        "org.floc.engine, org.floc.kinetics",
        "org.floc.solver.control, org.floc.solver.simulation",
        "org.floc.cli, org.floc.report",
        "org.floc.ui.editor, org.floc.ui"})
    void aPackageOfALowerLayerIsAllowed(String user, String used) throws Exception {
        bundle(used, "Bundle-Name: lower");
        bundle(user, "Import-Package: " + used + ".inner");
        assertEquals(List.of(), Layers.breaches(bundles));
    }

    @Test
    void aFrontThatNamesASolverInItsCodeIsFound() throws Exception {
        Path source = Files.createDirectory(bundle("org.floc.cli", "Bundle-Name: front").resolve("src"));
        Files.writeString(source.resolve("Run.java"), "getBundle(\"org.floc.solver.control\")");
        assertEquals(List.of("org.floc.cli must not name org.floc.solver.control"), Layers.breaches(bundles));
    }

    @Test
    void unitsUseOnlyWhatAPluginCan() throws Exception {
        Path kinds = Path.of(System.getProperty("floc.root"), "bundles/org.floc.engine/src/org/floc/engine/kinds");
        List<String> inner = new ArrayList<>();
        try (Stream<Path> files = Files.walk(kinds)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Pattern.compile("org\\.floc\\.engine\\.(equations|run)\\.\\w+").matcher(Files.readString(file))
                        .results().forEach(found -> inner.add(found.group()));
            }
        }
        assertEquals(List.of("org.floc.engine.equations.CoreUnits"), inner.stream().distinct().toList());
    }

    @Test
    void aBundleOutsideTheLayersIsFound() throws Exception {
        bundle("org.floc.util", "Bundle-Name: stray");
        assertEquals(List.of("org.floc.util belongs to no layer"), Layers.breaches(bundles));
    }

    private Path bundle(String name, String header) throws IOException {
        Path folder = Files.createDirectories(bundles.resolve(name).resolve("META-INF"));
        Files.writeString(folder.resolve("MANIFEST.MF"), "Manifest-Version: 1.0\n" + header + "\n");
        return folder.getParent();
    }
}
