package org.floc.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;

/** Third parties' plug-ins. They last for one run, because the launcher gives each run a framework state of its own. */
final class Dropins {
    private Dropins() {
    }

    /** Loads the jars in the given folders and in the product's {@code dropins}. A bad jar costs only a warning. */
    static void load(List<Path> folders, Consumer<String> warnings) {
        BundleContext context = FrameworkUtil.getBundle(Platform.class).getBundleContext();
        List<Path> all = new ArrayList<>(folders);
        String home = context.getProperty("floc.home");
        if (home != null && Files.isDirectory(Path.of(home, "dropins"))) {
            all.add(Path.of(home, "dropins"));
        }
        // All are installed before one starts, so that they can depend on each other.
        Map<Path, Bundle> installed = new LinkedHashMap<>();
        for (Path jar : all.stream().flatMap(folder -> jars(folder, warnings).stream()).toList()) {
            try {
                installed.put(jar, context.installBundle("reference:file:" + jar.toAbsolutePath().normalize()));
            } catch (BundleException e) {
                warnings.accept(skipped(jar, e.getMessage()));
            }
        }
        installed.forEach((jar, bundle) -> start(jar, bundle, warnings));
    }

    private static List<Path> jars(Path folder, Consumer<String> warnings) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
        } catch (IOException e) {
            warnings.accept("Skipped the plug-ins in " + folder + ": it cannot be read. Check its permissions.");
            return List.of();
        }
    }

    private static void start(Path jar, Bundle bundle, Consumer<String> warnings) {
        if (bundle.getSymbolicName() == null) {
            warnings.accept(skipped(jar, "its manifest has no Bundle-SymbolicName"));
        } else if (bundle.getHeaders().get(Constants.FRAGMENT_HOST) == null) {
            try {
                bundle.start(Bundle.START_TRANSIENT | Bundle.START_ACTIVATION_POLICY);
            } catch (BundleException e) {
                warnings.accept(skipped(jar, e.getMessage()));
            }
        }
    }

    private static String skipped(Path jar, String cause) {
        String oneLine = String.valueOf(cause).strip().replaceAll("\\s+", " ").replaceAll("\\.$", "");
        return "Skipped the plug-in " + jar + ": " + oneLine + ". Rebuild it for this version of Floc, or remove it.";
    }
}
