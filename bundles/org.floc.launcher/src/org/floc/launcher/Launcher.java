package org.floc.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicBoolean;

import org.eclipse.core.runtime.adaptor.EclipseStarter;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.SynchronousBundleListener;

/**
 * Starts Equinox with no command line, and hands the user's arguments straight to the application. Equinox's own
 * launcher would take {@code -data}, {@code -debug} and the like for itself, and would write to the install folder.
 */
public final class Launcher {
    private static final String BUNDLES = "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info";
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
        settings(home, area, headless).forEach(System.getProperties()::putIfAbsent);

        var changed = new AtomicBoolean();
        EclipseStarter.startup(new String[0], null).addBundleListener((SynchronousBundleListener) event -> {
            if ((event.getType() & (BundleEvent.INSTALLED | BundleEvent.UPDATED | BundleEvent.UNINSTALLED)) != 0) {
                changed.set(true);
            }
        });
        Object status;
        try {
            status = EclipseStarter.run(arguments);
        } finally {
            EclipseStarter.shutdown();
        }
        if (headless && !restored && !changed.get()) {
            cache.keep(area);
        }
        return status instanceof Integer code ? code : 0;
    }

    private static Properties settings(Path home, Path area, boolean headless) throws IOException {
        var settings = new Properties();
        try (InputStream in = Files.newInputStream(home.resolve("configuration/config.ini"))) {
            settings.load(in);
        }
        settings.remove("osgi.framework");
        settings.remove("osgi.framework.extensions");
        settings.setProperty("floc.home", home.toString());
        settings.setProperty("osgi.install.area", url(home) + "/");
        settings.setProperty("osgi.configuration.area", url(area) + "/");
        settings.setProperty("org.eclipse.equinox.simpleconfigurator.configUrl", url(home.resolve(BUNDLES)));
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
