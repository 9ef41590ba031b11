package org.floc.api;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.IContributor;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.Platform;
import org.floc.model.kind.Kinds;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;

/** Third parties' plug-ins. They last for one run, because the launcher gives each run a framework state of its own. */
public final class Dropins {
    private static volatile List<Path> named = List.of();

    private Dropins() {
    }

    /** The folders that were last given to {@link #load}, which another process needs too. */
    public static List<Path> folders() {
        return named;
    }

    /**
     * Loads the jars in the given folders and in the product's {@code dropins}, after which the {@link Catalog} holds
     * what they contribute. A bad jar costs only a warning that names it. A jar that is loaded already stays as it is.
     */
    public static void load(List<Path> folders, Consumer<String> warnings) {
        BundleContext context = FrameworkUtil.getBundle(Platform.class).getBundleContext();
        named = List.copyOf(folders);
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
                warnings.accept(skipped(jar, cause(e)));
            }
        }
        installed.forEach((jar, bundle) -> start(bundle).ifPresent(cause -> {
            warnings.accept(skipped(jar, cause));
            try {
                bundle.uninstall();
            } catch (BundleException e) {
                warnings.accept("Parts of the plug-in " + jar + " stay loaded: " + cause(e));
            }
        }));
        installed.forEach((jar, bundle) -> Kinds.faults(String.valueOf(bundle.getSymbolicName()))
                .forEach(fault -> warnings.accept("In " + jar + ", " + fault)));
    }

    private static List<Path> jars(Path folder, Consumer<String> warnings) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
        } catch (IOException e) {
            warnings.accept("Skipped the plug-ins in " + folder + ": it cannot be read. Check its permissions.");
            return List.of();
        }
    }

    /** Returns why the bundle is of no use, if it is not. */
    private static Optional<String> start(Bundle bundle) {
        if (bundle.getSymbolicName() == null) {
            return Optional.of("its manifest has no Bundle-SymbolicName");
        }
        if (bundle.getHeaders().get(Constants.FRAGMENT_HOST) != null) {
            return Optional.empty();
        }
        try {
            bundle.start(Bundle.START_TRANSIENT | Bundle.START_ACTIVATION_POLICY);
        } catch (BundleException e) {
            return Optional.of(cause(e));
        }
        // The registry passes over these in silence.
        IExtensionRegistry registry = Platform.getExtensionRegistry();
        IContributor contributor = ContributorFactoryOSGi.createContributor(bundle);
        if (bundle.getEntry("plugin.xml") != null && registry.getExtensions(contributor).length == 0
                && registry.getExtensionPoints(contributor).length == 0) {
            return Optional.of("its plugin.xml is empty or damaged, or its manifest lacks \";singleton:=true\"");
        }
        return Optional.empty();
    }

    private static String cause(BundleException failure) {
        Throwable inner = failure.getCause();
        return failure.getMessage() + (inner == null ? "" : " (" + inner + ")");
    }

    private static String skipped(Path jar, String cause) {
        String oneLine = cause.strip().replaceAll("\\s+", " ").replaceAll("\\.$", "");
        return "Skipped the plug-in " + jar + ": " + oneLine + ". Rebuild it for this version of Floc, or remove it.";
    }
}
