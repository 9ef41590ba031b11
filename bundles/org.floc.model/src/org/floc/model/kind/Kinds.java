package org.floc.model.kind;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.floc.data.Suggestions;
import org.floc.model.Element;
import org.floc.model.FlocPackage;
import org.floc.model.PluginUnit;

/** The kinds of element that are installed at the extension point {@code org.floc.api.units}. */
public final class Kinds {
    /** A kind stays here when its plug-in goes, for the sake of the elements that are still open. */
    private static final Map<EClass, KindEntry> BY_TYPE = new ConcurrentHashMap<>();

    private Kinds() {
    }

    /** Those that can be used at this moment, in the order of the palette. */
    public static List<ElementKind> all() {
        return entries().stream().flatMap(entry -> entry.kind().stream()).toList();
    }

    /** The kind with an id, if it is installed and can be used. */
    public static Optional<ElementKind> find(String id) {
        return entries().stream().filter(entry -> id.equals(entry.id())).flatMap(entry -> entry.kind().stream())
                .findFirst();
    }

    /** For a unit that {@link #isMissing is missing} its kind, a stand-in that draws it and says so. */
    public static ElementKind of(Element element) {
        return isMissing(element) ? new MissingKind((PluginUnit) element) : of(element.eClass());
    }

    public static ElementKind of(EClass type) {
        return entry(type).kind().orElseThrow();
    }

    /** What a plant file calls a plug-in's kind. */
    public static String id(EClass type) {
        return entry(type).id();
    }

    /** Whether it is a plug-in's unit that is kept as the file has it, because its kind was not there to read it. */
    public static boolean isMissing(Element element) {
        return element.eClass() == FlocPackage.Literals.PLUGIN_UNIT;
    }

    /** A new element with the defaults of its attributes, and without an id or a name. */
    public static Element create(ElementKind kind) {
        Element element = (Element) EcoreUtil.create(kind.type());
        if (element instanceof PluginUnit unit) {
            unit.setKind(id(kind.type()));
        }
        return element;
    }

    public static FlowRule flows(Element element) {
        return of(element).flows(element);
    }

    /** The kind of the element that is or holds something; empty for any other part of a plant. */
    public static Optional<ElementKind> owning(EObject part) {
        return part == null ? Optional.empty()
                : part instanceof Element element ? Optional.of(of(element)) : owning(part.eContainer());
    }

    /** Why kinds that a plug-in brings are of no use: for each, sentences of which the first starts in lower case. */
    public static List<String> faults(String plugin) {
        return entries().stream().filter(entry -> entry.plugin().equals(plugin) && entry.kind().isEmpty())
                .map(KindEntry::fault).toList();
    }

    static String whyMissing(String id) {
        List<KindEntry> entries = entries().stream().filter(entry -> !entry.isBuiltIn()).toList();
        return entries.stream().filter(entry -> id.equals(entry.id())).findFirst()
                .map(entry -> entry.kind().isEmpty() ? entry.fault()
                        : "its kind \"" + id + "\" was installed after the plant was read. Open the plant again.")
                .orElseGet(() -> "its kind of unit, \"" + id + "\", is not installed. " + Suggestions
                        .nearest(id, entries.stream().map(KindEntry::id).filter(Objects::nonNull).toList())
                        .map(near -> "Did you mean \"" + near + "\"? ").orElse("")
                        + "Put the jar of its plug-in in the dropins folder, or name its folder with --dropins.");
    }

    private static KindEntry entry(EClass type) {
        KindEntry known = BY_TYPE.get(type);
        if (known == null) {
            String faults = entries().stream().filter(entry -> entry.isBuiltIn() && entry.kind().isEmpty())
                    .map(entry -> ": " + entry.fault()).collect(Collectors.joining());
            known = Objects.requireNonNull(BY_TYPE.get(type), () -> "No kind has the type " + type.getName() + faults);
        }
        return known;
    }

    private static List<KindEntry> entries() {
        List<KindEntry> entries = KindExtensions.entries();
        entries.forEach(entry -> entry.kind().ifPresent(kind -> BY_TYPE.putIfAbsent(kind.type(), entry)));
        return entries;
    }
}
