package org.floc.ui.results.runs;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.floc.api.Catalog;
import org.floc.api.Setting;
import org.floc.api.study.PlantCase;
import org.floc.api.study.ValueList;
import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.floc.model.Assignment;
import org.floc.model.Element;
import org.floc.model.Limit;
import org.floc.model.NamedValue;
import org.floc.model.Phase;
import org.floc.model.Plant;
import org.floc.model.Study;
import org.floc.model.edit.Calendars;
import org.floc.model.edit.Entries;
import org.floc.model.edit.Logs;
import org.floc.model.io.DataPaths;
import org.floc.model.meta.Attribute;
import org.floc.model.meta.Labels;
import org.floc.model.meta.LimitForm;

/**
 * All that a result depends on. Equal inputs give an equal result.
 *
 * @param plantHash of the plant without its diagram and studies
 * @param values by path: the plant's values, and over them the study's solver, settings and overrides
 * @param files the size and the time of the last change of each data file
 */
public record RunInputs(String plantHash, Map<String, String> values, Map<Path, String> files) {
    static RunInputs of(PlantCase snapshot, Plant plant, Study study) {
        Map<String, String> values = new LinkedHashMap<>();
        Stream.concat(plant.getElements().stream(),
                Stream.of(plant.getKinetics(), plant.getPermit(), plant.getTariff(), plant.getLog()))
                .filter(Objects::nonNull).forEach(part -> collect(part,
                        part instanceof Element element ? element.getName() : part.eContainingFeature().getName(),
                        values));
        plant.getJobs().forEach(job -> collect(job, "job" + (plant.getJobs().indexOf(job) + 1), values));
        values.putAll(Calendars.paths(plant));
        Optional.ofNullable(study.getMapping()).ifPresent(mapping -> collect(mapping, "study.mapping", values));
        values.put("study.solver", String.valueOf(study.getSolver()));
        Entries.texts(study.getSettings()).forEach((name, text) -> values.put("study." + name, text));
        values.putAll(Entries.texts(study.getOverrides()));
        for (Study inner : runBy(study, plant)) {
            String prefix = "study " + inner.getName() + ": ";
            values.put(prefix + "solver", String.valueOf(inner.getSolver()));
            Stream.of(inner.getSettings(), inner.getOverrides()).map(Entries::texts)
                    .forEach(texts -> texts.forEach((name, text) -> values.put(prefix + name, text)));
        }
        Map<Path, String> files = new HashMap<>();
        values.values().stream().filter(Objects::nonNull).filter(text -> text.matches("(?s).+\\.\\p{Alpha}+"))
                .distinct().flatMap(text -> file(snapshot.folder(), text).stream())
                .forEach(file -> files.put(file.toPath(), file.length() + "@" + file.lastModified()));
        return new RunInputs(snapshot.hash(), values, files);
    }

    /** The studies that a setting {@code study} or {@code studies} names. While it is empty, it can mean any. */
    private static List<Study> runBy(Study study, Plant plant) {
        return Catalog.declared(study).stream().map(Setting::name).filter(Set.of("study", "studies")::contains)
                .map(name -> Entries.texts(study.getSettings()).getOrDefault(name, "").strip())
                .flatMap(names -> plant.getStudies().stream().filter(other -> other != study && (names.isEmpty()
                        || names.equals(other.getName())
                        || Stream.of(names.split(",")).anyMatch(name -> name.strip().equals(other.getName())))))
                .toList();
    }

    private static void collect(EObject owner, String path, Map<String, String> values) {
        for (Attribute attribute : Attribute.of(owner.eClass())) {
            if (!Set.of("name", "description").contains(attribute.name())) {
                values.put(path + "." + attribute.name(), attribute.text(owner));
            }
        }
        for (EObject child : owner.eContents()) {
            String list = child.eContainingFeature().getName();
            String prefix = path + (owner instanceof Element && Set.of(ValueList.INITIAL, ValueList.FRACTIONS,
                    ValueList.PARAMETERS).contains(list) ? "." + list + "." : ".");
            switch (child) {
                case NamedValue entry -> values.put(prefix + entry.getName(), Numbers.exact(entry.getValue()));
                case Assignment entry -> values.put(prefix + entry.getName(), entry.getValue());
                case Limit limit -> values.put(prefix + limit.getQuantity() + LimitForm.of(limit).suffix()
                        + (Labels.isBlank(limit.getFrom()) ? "" : " (" + limit.getFrom() + " to " + limit.getTo()
                                + ")"), LimitForm.of(limit).bound().text(limit));
                case Phase phase -> collect(phase, prefix + Labels.name(phase), values);
                default -> collect(child, prefix + list
                        + (child.eContainingFeature().isMany() ? owner.eContents().indexOf(child) + 1 : ""), values);
            }
        }
    }

    /** Whatever reads like a file name is looked for, since only a solver knows which of its settings are files. */
    private static Optional<File> file(Path folder, String text) {
        try {
            return Optional.of(DataPaths.resolve(folder, text).toFile()).filter(File::isFile);
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** The paths that a study of this plant can override, with the plant's own values. */
    public static Map<String, String> overridable(Plant plant) {
        Map<String, String> values = new LinkedHashMap<>();
        plant.getElements().forEach(element -> collect(element, element.getName(), values));
        values.keySet().removeIf(path -> path.contains(".mapping.columns"));
        values.putAll(Calendars.paths(plant));
        values.put(Logs.PATH + ".series", Logs.file(plant).orElse(""));
        return values;
    }
}
