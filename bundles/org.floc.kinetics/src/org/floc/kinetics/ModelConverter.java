package org.floc.kinetics;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

import org.floc.data.InputException;

/** Turns water of one kinetic model into water of another, by the steps that its file states. */
public final class ModelConverter {
    public static final String EXTENSION = ".converter";
    /** The models that shipped converters are named after. Another is taken for the one of these that it is nearest. */
    private static final List<String> FAMILIES = List.of("asm1", "asm1-reduced", "asm2d", "asm3", "asm3-biop", "adm1");
    /** The share of a family's components that a model must have to belong to it. */
    private static final double LIKENESS = 0.75;
    private static final Map<String, Set<String>> COMPONENTS = new ConcurrentHashMap<>();

    private final ConverterFile file;

    private ModelConverter(String source, Map<String, Section> sections) {
        file = new ConverterFile(source, sections.values());
    }

    /**
     * Reads a converter's file with those that it extends.
     *
     * @throws InputException with the file, the line and the cause
     */
    public static ModelConverter read(Path path) {
        return new ModelConverter(path.normalize().toString(), new Lineage(FileFormat.CONVERTER).read(path));
    }

    /** As {@link #read}, from text, which can extend a converter that ships with Floc but no file. */
    public static ModelConverter parse(String text, String source) {
        return new ModelConverter(source, new Lineage(FileFormat.CONVERTER).parse(text, source, Optional.empty()));
    }

    /** What a file and those that it extends say, without comments. Throws if one of them cannot be read. */
    public static String statements(Path path) {
        return new Lineage(FileFormat.CONVERTER).statements(path);
    }

    /** The converter that ships with Floc for two models, which are recognised by the names of their components. */
    public static Optional<ModelConverter> shipped(Biology from, Biology to) {
        return family(from).flatMap(source -> family(to).flatMap(target -> shipped(source + "-to-" + target)));
    }

    /** A converter that ships with Floc, by an id such as {@code asm1-to-adm1}. */
    public static Optional<ModelConverter> shipped(String id) {
        Lineage lineage = new Lineage(FileFormat.CONVERTER);
        return lineage.shipped(id).map(sections -> new ModelConverter(lineage.sourceOf(id), sections));
    }

    private static Optional<String> family(Biology biology) {
        List<String> names = biology.componentNames();
        return FAMILIES.stream().filter(id -> shared(id, names) >= LIKENESS * componentsOf(id).size())
                .max(Comparator.comparingLong(id -> 2 * shared(id, names) - componentsOf(id).size()));
    }

    private static long shared(String family, List<String> names) {
        return names.stream().filter(componentsOf(family)::contains).count();
    }

    /** Only the names of those in the water are read, which is far quicker than to read the model. */
    private static Set<String> componentsOf(String family) {
        return COMPONENTS.computeIfAbsent(family, id -> Set.copyOf(new Lineage(FileFormat.MODEL).shipped(id)
                .orElseThrow().get("components").entries().values().stream()
                .filter(entry -> !entry.value().startsWith("gas")).map(Section.Entry::key).toList()));
    }

    public String name() {
        return file.about.getOrDefault("name", file.source);
    }

    /** What it assumes. */
    public String description() {
        return file.about.getOrDefault("description", "");
    }

    /**
     * Fits the steps to two models at the values of their parameters.
     *
     * @throws InputException with the file, the line and the cause, if a name is unknown, a step breaks continuity, or
     *         no step takes a component that holds COD, nitrogen or phosphorus
     */
    public Conversion between(Biology from, Biology to) {
        return new Conversion(file, from, to);
    }
}
