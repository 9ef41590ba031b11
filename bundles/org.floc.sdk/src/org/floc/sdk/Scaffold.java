package org.floc.sdk;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.eclipse.core.runtime.Platform;
import org.floc.data.InputException;
import org.floc.data.NewFiles;
import org.osgi.framework.Version;

/** Writes a small solver project that works as it is. */
public final class Scaffold {
    private static final List<String> SCRIPTS = List.of("build", "test", "floc");
    private static final List<String> FILES = Stream.concat(SCRIPTS.stream(), Stream.of("README.md", "plant.floc",
            "plugin.xml", "build.properties", "META-INF/MANIFEST.MF", "src/org/example/peaks/PeakSolver.java",
            "src/org/example/peaks/package-info.java")).toList();

    private Scaffold() {
    }

    /**
     * Makes the folder if need be.
     *
     * @throws InputException if one of the project's files is there already; nothing is then written
     */
    public static void write(Path folder) throws IOException {
        String home = "'" + System.getProperty("floc.home", "").replace("'", "'\\''") + "'";
        Map<Path, byte[]> files = new LinkedHashMap<>();
        for (String name : FILES) {
            files.put(folder.resolve(name), template(name).replace("@VERSIONS@", compatibleVersions())
                    .replace("@HOME@", home).getBytes(StandardCharsets.UTF_8));
        }
        NewFiles.write(files);
        SCRIPTS.forEach(name -> folder.resolve(name).toFile().setExecutable(true, false));
    }

    private static String template(String name) throws IOException {
        try (InputStream in = Platform.getBundle("org.floc.sdk").getEntry("template/" + name).openStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** From this API up to the next version that may break it. */
    private static String compatibleVersions() {
        Version api = Platform.getBundle("org.floc.api").getVersion();
        return "[" + api.getMajor() + "." + api.getMinor() + ","
                + (api.getMajor() == 0 ? "0." + (api.getMinor() + 1) : api.getMajor() + 1) + ")";
    }
}
