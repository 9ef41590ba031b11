package org.floc.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Properties;

import org.eclipse.core.runtime.adaptor.EclipseStarter;

/**
 * Starts Equinox with no command line, and hands the user's arguments straight to the application. Equinox's own
 * launcher would take {@code -data}, {@code -debug} and the like for itself, and would write to the install folder.
 */
public final class Launcher {
    private static final String BUNDLES = "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info";
    private static final String BUNDLE_LIST = "org.eclipse.equinox.simpleconfigurator.configUrl";
    /** floc.product starts declarative services and events above it. Only the IDE and drop-ins can need them. */
    private static final String LEVEL_WITHOUT_SERVICES = "4";
    private static final int CRASHED = 1;

    private Launcher() {
    }

    /** Takes the install folder, {@code headless} or {@code ide}, and then the user's arguments. */
    public static void main(String[] args) {
        String[] arguments = Arrays.copyOfRange(args, 2, args.length);
        int status = CRASHED;
        try {
            status = run(Path.of(args[0]).toAbsolutePath().normalize(), "headless".equals(args[1]), arguments);
        } catch (Exception | Error e) {
            System.err.println("floc: stopped by " + e + " (add --debug for the stack trace)");
            if (Arrays.asList(arguments).contains("--debug")) {
                e.printStackTrace();
            }
        }
        // The framework's threads would keep Java alive.
        System.exit(status);
    }

    /** Each run has a framework state of its own, so runs neither lock each other out nor share their drop-ins. */
    @SuppressWarnings("restriction") // EclipseStarter is documented API, but exported only for the class path.
    private static int run(Path home, boolean headless, String[] arguments) throws Exception {
        Path area = Files.createTempDirectory("floc");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> Folders.delete(area)));
        StateCache cache = StateCache.of(home.resolve(BUNDLES));
        boolean restored = cache.restore(area);
        boolean plain = headless && !hasDropins(home, arguments);
        Properties settings = settings(home, area, headless);
        // A restored state has its bundles installed already.
        if (!restored) {
            settings.setProperty(BUNDLE_LIST, url(home.resolve(BUNDLES)));
        }
        if (plain) {
            settings.setProperty("osgi.startLevel", LEVEL_WITHOUT_SERVICES);
            // With no stranger to keep apart, bundles take from the class path whatever the script has put there.
            settings.setProperty("osgi.parentClassloader", "app");
            settings.setProperty("org.osgi.framework.bootdelegation", "*");
        }
        settings.forEach(System.getProperties()::putIfAbsent);

        HeapWatch.start();
        EclipseStarter.startup(new String[0], null);
        Object status;
        try {
            status = EclipseStarter.run(arguments);
        } finally {
            EclipseStarter.shutdown();
        }
        if (plain && !restored) {
            cache.keep(area);
        }
        return status instanceof Integer code ? code : 0;
    }

    /** Whether the run may load a third party's plug-ins. */
    static boolean hasDropins(Path home, String... arguments) {
        String[] installed = home.resolve("dropins").toFile().list((folder, name) -> name.endsWith(".jar"));
        return installed != null && installed.length > 0
                || Arrays.stream(arguments).anyMatch(argument -> argument.startsWith("--dropins"));
    }

    private static Properties settings(Path home, Path area, boolean headless) throws IOException {
        var settings = new Properties();
        try (InputStream in = Files.newInputStream(home.resolve("configuration/config.ini"))) {
            settings.load(in);
        }
        settings.remove(BUNDLE_LIST);
        settings.remove("osgi.framework");
        settings.remove("osgi.framework.extensions");
        settings.setProperty("floc.home", home.toString());
        settings.setProperty("osgi.install.area", url(home) + "/");
        settings.setProperty("osgi.configuration.area", url(area) + "/");
        if (headless) {
            settings.remove("eclipse.product");
            settings.setProperty("eclipse.application", "org.floc.cli.application");
            settings.setProperty("osgi.instance.area", "@none");
        }
        return settings;
    }

    /** Equinox takes file URLs without percent-encoding. */
    private static String url(Path path) {
        return "file:" + path.toUri().getSchemeSpecificPart().replaceFirst("^///", "/").replaceFirst("/$", "");
    }
}
