package org.floc.tests.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;

import org.eclipse.osgi.util.ManifestElement;
import org.floc.api.Solver;
import org.floc.model.FlocPackage;
import org.junit.jupiter.api.Test;
import org.osgi.framework.BundleException;
import org.osgi.framework.Version;
import org.osgi.framework.VersionRange;

/** With {@code FLOC_API=write} in the environment, the baseline of a new release is written beside the others. */
class ApiTest {
    private static final Path ROOT = Path.of(System.getProperty("floc.root"));
    private static final Path RELENG = ROOT.resolve("releng");
    /** The lists of what was released, each with the start of its SHA-256. */
    private static final Map<String, String> FROZEN = Map.of(
            "api-baseline.txt", "de08faf834ae69ee874a6254557b6550",
            "api-numbers.txt", "4bdd68d999d4fc715d299cb4fe167c42");
    private static final List<String> API = Stream.of("api", "data", "engine", "kinetics", "model", "solver.simulation")
            .map(name -> "org.floc." + name).toList();

    /** A type of the API as it was, for the types below to change. */
    public interface Before {
        double rate(double day);

        default int order() {
            return 1;
        }
    }

    /** It adds what harms nobody. */
    public interface Richer extends Before {
        default String name() {
            return "";
        }
    }

    /** Its implementations no longer compile. */
    public interface Demanding extends Before {
        String name();
    }

    /** Its callers no longer link. */
    public interface Changed {
        double rate(double day);

        default long order() {
            return 1;
        }
    }

    @Test
    void nothingThatWasReleasedIsBroken() throws Exception {
        if ("write".equals(System.getenv("FLOC_API"))) {
            String version = version("org.floc.api").toString();
            Files.write(RELENG.resolve("api-baseline-" + version + ".txt"),
                    Stream.concat(Stream.of(version), Surface.of(types(), false).lines().stream()).toList(),
                    StandardOpenOption.CREATE_NEW);
        }
        Surface present = Surface.of(types(), true);
        for (String name : FROZEN.keySet().stream().filter(each -> each.startsWith("api-baseline")).toList()) {
            List<String> lines = Files.readAllLines(RELENG.resolve(name));
            Surface baseline = Surface.parse(lines.subList(1, lines.size()));
            assertTrue(baseline.types().containsKey(Solver.class.getName()));
            assertEquals(List.of(), baseline.breaksIn(present),
                    "This breaks plug-ins for " + lines.getFirst() + ". Undo it, and add beside what is there.");
        }
    }

    @Test
    void theListsOfWhatWasReleasedAreAsTheyWereWritten() throws Exception {
        Map<String, String> found = new TreeMap<>();
        for (String name : RELENG.toFile().list((folder, each) -> each.startsWith("api-"))) {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(RELENG.resolve(name)));
            found.put(name, HexFormat.of().formatHex(digest, 0, 16));
        }
        assertEquals(FROZEN, found, "A new list is added to FROZEN. One that is there never changes.");
    }

    /** The compiler copies these numbers into a plug-in, which so holds the released ones. */
    @Test
    void theMetamodelKeepsItsNumbers() throws Exception {
        List<String> moved = new ArrayList<>();
        for (String line : Files.readAllLines(RELENG.resolve("api-numbers.txt"))) {
            String name = line.split(" ")[0];
            int released = Integer.parseInt(line.split(" ")[1]);
            int present = FlocPackage.class.getField(name).getInt(null);
            if (name.endsWith("_FEATURE_COUNT") ? present < released : present != released) {
                moved.add(name + " was " + released + ", and is " + present);
            }
        }
        assertEquals(List.of(), moved, "Add to floc.ecore as the comment at its top says.");
    }

    @Test
    void theVersionIsOneThatReleasedPlugInsAskFor() throws IOException {
        assertTrue(new VersionRange("[0.1,0.2)").includes(version("org.floc.api")));
    }

    @Test
    void aChangedMethodAndANewDutyAreBreaksButAnAdditionIsNot() {
        Surface before = Surface.parse(as(Before.class, false).lines());
        assertEquals(List.of(), before.breaksIn(as(Richer.class, true)));
        assertEquals(List.of("T now says: must implement String name()"), before.breaksIn(as(Demanding.class, true)));
        assertEquals(List.of("T has lost: int order()"), before.breaksIn(as(Changed.class, true)));
        assertEquals(List.of("T is gone"), before.breaksIn(Surface.parse(List.of())));
    }

    @Test
    void onlyTheApiIsExportedAndAllOfItHasOneVersion() throws Exception {
        String version = version("org.floc.api").toString();
        List<String> wrong = new ArrayList<>();
        try (Stream<Path> folders = Files.list(ROOT.resolve("bundles"))) {
            for (Path folder : folders.filter(each -> Files.exists(each.resolve(JarFile.MANIFEST_NAME))).toList()) {
                String bundle = folder.getFileName().toString();
                for (ManifestElement export : exports(bundle)) {
                    if (!API.contains(bundle)) {
                        wrong.add(export.getValue() + " is no API, and needs x-friends");
                    } else if (!version.equals(export.getAttribute("version"))
                            || !version.equals(version(bundle).toString())) {
                        wrong.add(export.getValue() + " and its bundle need the version " + version);
                    }
                }
            }
        }
        assertEquals(List.of(), wrong);
    }

    private static Surface as(Class<?> type, boolean inherited) {
        return new Surface(new TreeMap<>(Map.of("T", Surface.promises(type, inherited))));
    }

    private static List<Class<?>> types() throws IOException, BundleException, ClassNotFoundException {
        List<Class<?>> types = new ArrayList<>();
        for (String bundle : API) {
            for (ManifestElement export : exports(bundle)) {
                for (String source : List.of("src", "src-gen")) {
                    Path sources = ROOT.resolve("bundles").resolve(bundle).resolve(source)
                            .resolve(export.getValue().replace('.', '/'));
                    String[] files = sources.toFile()
                            .list((folder, name) -> name.matches("(?!FlocPackage\\.)\\w+\\.java"));
                    for (String file : files == null ? new String[0] : files) {
                        if (!Files.readString(sources.resolve(file)).contains("\n * @noreference")) {
                            addVisible(Class.forName(export.getValue() + "." + file.replace(".java", ""), false,
                                    ApiTest.class.getClassLoader()), types);
                        }
                    }
                }
            }
        }
        return types;
    }

    private static void addVisible(Class<?> type, List<Class<?>> types) {
        if (Surface.isVisible(type.getModifiers())) {
            types.add(type);
            Stream.of(type.getDeclaredClasses()).forEach(inner -> addVisible(inner, types));
        }
    }

    /** Those that third parties see. */
    private static List<ManifestElement> exports(String bundle) throws IOException, BundleException {
        String header = manifest(bundle).getValue("Export-Package");
        return header == null ? List.of() : Stream.of(ManifestElement.parseHeader("Export-Package", header))
                .filter(each -> each.getDirective("x-friends") == null && each.getDirective("x-internal") == null)
                .toList();
    }

    private static Version version(String bundle) throws IOException {
        return new Version(manifest(bundle).getValue("Bundle-Version").replace(".qualifier", ""));
    }

    private static Attributes manifest(String bundle) throws IOException {
        try (InputStream in = Files.newInputStream(ROOT.resolve("bundles/" + bundle + "/" + JarFile.MANIFEST_NAME))) {
            return new Manifest(in).getMainAttributes();
        }
    }
}
