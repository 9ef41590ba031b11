package org.floc.tests.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

import org.floc.data.InputException;
import org.floc.sdk.PluginBuild;
import org.floc.sdk.Scaffold;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Isolated
class BuildTest {
    private static final String MANIFEST = "META-INF/MANIFEST.MF";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"org.floc.engine.run.Machine", "org.floc.cli.Cli"})
    void anInternalClassCannotBeCompiledAgainst(String type) throws IOException {
        new Project(folder).write(MANIFEST, "Bundle-SymbolicName: nosy\nRequire-Bundle: org.floc.api, org.floc.cli")
                .write("plugin.xml", "<plugin/>").write("src/Nosy.java", "class Nosy { " + type + " inside; }");
        refused("Nosy.java:1", "package " + type.substring(0, type.lastIndexOf('.')) + " does not exist");
    }

    @Test
    void aWrongProjectIsRefusedWithTheWayOut() throws IOException {
        refused("floc new solver");
        Project project = new Project(folder).write(MANIFEST, "Bundle-SymbolicName: ../away");
        refused("Bundle-SymbolicName");
        project.write(MANIFEST, "Bundle-SymbolicName: needy\nRequire-Bundle: org.example.absent");
        refused("plugin.xml is missing");
        project.write("plugin.xml", "<plugin/>").write("src/Needy.java", "class Needy { }");
        refused("org.example.absent, which is not installed");
    }

    @Test
    void theScaffoldReplacesNoFile() throws IOException {
        new Project(folder).write("plugin.xml", "mine");
        assertThrows(InputException.class, () -> Scaffold.write("solver", folder));
        assertEquals("mine", Files.readString(folder.resolve("plugin.xml")));
        assertFalse(Files.exists(folder.resolve("build")));
    }

    private void refused(String... parts) {
        String message = assertThrows(InputException.class, () -> PluginBuild.build(folder, Assertions::fail))
                .getMessage();
        Stream.of(parts).forEach(part -> assertTrue(message.contains(part), message));
        assertFalse(Files.exists(folder.resolve("dropins")));
    }
}
