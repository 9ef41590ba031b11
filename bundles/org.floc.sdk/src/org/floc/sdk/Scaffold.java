package org.floc.sdk;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.core.runtime.Platform;
import org.floc.data.InputException;
import org.floc.data.NewFiles;
import org.osgi.framework.Bundle;
import org.osgi.framework.Version;

/**
 * Writes a small plug-in project that works as it is. Each folder in {@code template} is one kind of project, and is
 * laid over {@code template/common}. In the paths and the texts of its files, {@code my-name} (the id), {@code myname}
 * (the package), {@code MyName} (the start of a class) and {@code My name} become the name of the project's folder.
 */
public final class Scaffold {
    private static final String TEMPLATES = "template/";
    private static final String COMMON = "common";
    private static final Pattern POINT = Pattern.compile("point=\"([\\w.]+)\"");

    private Scaffold() {
    }

    /** The kinds of project, such as {@code solver}. */
    public static List<String> kinds() {
        return Collections.list(bundle().getEntryPaths(TEMPLATES)).stream()
                .map(path -> path.substring(TEMPLATES.length(), path.length() - 1))
                .filter(kind -> !COMMON.equals(kind)).sorted().toList();
    }

    /**
     * Makes the folder if need be, and returns the id of what the project contributes.
     *
     * @param kind one of the {@link #kinds}
     * @throws InputException if one of the project's files is there already; nothing is then written
     */
    public static String write(String kind, Path folder) throws IOException {
        Map<String, String> templates = templates(COMMON);
        templates.putAll(templates(kind));
        String typed = Objects.toString(folder.toAbsolutePath().normalize().getFileName(), "");
        Map<String, String> words =
                new HashMap<>(ProjectName.of(typed, kind, takenIds(templates.get("plugin.xml"))).spellings());
        words.put("@VERSIONS@", compatibleVersions());
        words.put("@HOME@", "'" + System.getProperty("floc.home", "").replace("'", "'\\''") + "'");
        Pattern any = Pattern.compile(String.join("|", words.keySet()));
        UnaryOperator<String> filled =
                text -> any.matcher(text).replaceAll(word -> Matcher.quoteReplacement(words.get(word.group())));
        Map<Path, byte[]> files = new LinkedHashMap<>();
        templates.forEach((name, text) -> files.put(folder.resolve(filled.apply(name)),
                filled.apply(text).getBytes(StandardCharsets.UTF_8)));
        NewFiles.write(files);
        templates.keySet().stream().filter(name -> templates.get(name).startsWith("#!"))
                .forEach(script -> folder.resolve(script).toFile().setExecutable(true, false));
        return filled.apply("my-name");
    }

    /** The texts of the files in one folder of templates, by their paths in it. */
    private static Map<String, String> templates(String kind) throws IOException {
        String root = "/" + TEMPLATES + kind + "/";
        Map<String, String> texts = new TreeMap<>();
        for (URL entry : Collections.list(bundle().findEntries(root, "*", true))) {
            if (!entry.getPath().endsWith("/")) {
                try (InputStream in = entry.openStream()) {
                    texts.put(entry.getPath().substring(root.length()),
                            new String(in.readAllBytes(), StandardCharsets.UTF_8));
                }
            }
        }
        return texts;
    }

    /** Those at the extension points that a plugin.xml extends. A second entry would make the first unusable. */
    private static Set<String> takenIds(String pluginXml) {
        return POINT.matcher(pluginXml).results().map(point -> point.group(1))
                .map(Platform.getExtensionRegistry()::getConfigurationElementsFor).flatMap(Stream::of)
                .map(entry -> String.valueOf(entry.getAttribute("id"))).collect(Collectors.toSet());
    }

    private static Bundle bundle() {
        return Platform.getBundle("org.floc.sdk");
    }

    /** From this API up to its next minor version. */
    private static String compatibleVersions() {
        Version api = Platform.getBundle("org.floc.api").getVersion();
        return "[" + api.getMajor() + "." + api.getMinor() + "," + api.getMajor() + "." + (api.getMinor() + 1) + ")";
    }
}
