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
    private Launcher() {
    }

    /** Takes the install folder, {@code headless} or {@code ide}, and then the user's arguments. */
    public static void main(String[] args) throws Exception {
        Path home = Path.of(args[0]).toAbsolutePath().normalize();
        Path area = Files.createTempDirectory("floc");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> Folders.delete(area)));
        settings(home, area, "headless".equals(args[1])).forEach(System.getProperties()::putIfAbsent);
        EclipseStarter.startup(new String[0], null);
        Object status = EclipseStarter.run(Arrays.copyOfRange(args, 2, args.length));
        EclipseStarter.shutdown();
        System.exit(status instanceof Integer code ? code : 0);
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
        settings.setProperty("org.eclipse.equinox.simpleconfigurator.configUrl",
                url(home.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info")));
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
