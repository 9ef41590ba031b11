package org.floc.ui.editor.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.floc.api.study.Usage;
import org.floc.data.InputException;
import org.floc.data.series.SeriesMapping;
import org.floc.model.FileMapping;
import org.floc.model.Influent;
import org.floc.model.Plant;
import org.floc.model.edit.Mappings;
import org.floc.model.meta.Input;
import org.floc.ui.Background;
import org.floc.ui.forms.AttributeField;
import org.floc.ui.session.Edit;
import org.floc.ui.session.PlantSession;

/** The file and the mapping as they stand in the wizard. Each change is tried on a copy, away from the UI thread. */
final class ImportDraft {
    private final PlantSession session;
    private final Influent influent;
    private final Runnable changed;
    private final Background reader = new Background(Messages.reading);
    private String path;
    private SeriesMapping mapping;
    private Reading reading = Reading.NONE;
    private List<Input> replaced = List.of();

    /** The listener is called on the UI thread when a reading begins and when it ends. */
    ImportDraft(PlantSession session, Influent influent, Runnable changed) {
        this.session = session;
        this.influent = influent;
        this.changed = changed;
        path = Objects.requireNonNullElse(influent.getSeries(), "");
        try {
            mapping = Mappings.of(influent);
        } catch (InputException e) {
            // Validation reports a mapping that was mistyped in the plant file; importing replaces it.
            mapping = SeriesMapping.AUTOMATIC;
        }
    }

    String path() {
        return path;
    }

    SeriesMapping mapping() {
        return mapping;
    }

    /** The last reading that ended. */
    Reading reading() {
        return reading;
    }

    boolean isBusy() {
        return reader.isBusy();
    }

    /** The mapping is kept for a file with the same headers, such as the next month's export. */
    void choose(String file) {
        path = file.strip();
        List<String> before = reading.headers();
        read(() -> {
            if (!reading.headers().equals(before) && !SeriesMapping.AUTOMATIC.equals(mapping)) {
                map(SeriesMapping.AUTOMATIC);
            }
        });
    }

    void map(SeriesMapping next) {
        mapping = next;
        read(() -> { });
    }

    /** What the user has said of a column; its parts are empty where that is nothing. */
    SeriesMapping.Entry entry(String header) {
        return mapping.columns().stream().filter(entry -> entry.source().equals(header)).findFirst()
                .orElse(new SeriesMapping.Entry(header, "", ""));
    }

    void map(String header, String quantity, String unit) {
        SeriesMapping next = mapping.withColumn(header, quantity, unit);
        map(new SeriesMapping(next.sheet(), next.timeColumn(), next.timeUnit(), next.dateOrder(), next.decimalMark(),
                next.columns().stream().filter(entry -> !entry.quantity().isEmpty() || !entry.unit().isEmpty())
                        .toList()));
    }

    /**
     * Stores file and mapping together, and clears what the file takes the place of. Throws an {@link InputException}
     * if a plant file cannot hold a header.
     */
    Edit edit() {
        AttributeField.storable(mapping.toString());
        return new Edit(Messages.edit, () -> {
            writeTo(influent);
            replaced.forEach(input -> input.about(influent).clear());
        });
    }

    void cancel() {
        reader.cancel();
    }

    private void writeTo(Influent target) {
        target.setSeries(path);
        FileMapping stored = Mappings.stored(mapping).orElse(null);
        if (!EcoreUtil.equals(stored, target.getMapping())) {
            target.setMapping(stored);
        }
    }

    private void read(Runnable then) {
        cancel();
        replaced = List.of();
        if (path.isEmpty()) {
            reading = Reading.NONE;
        } else {
            Plant plant = EcoreUtil.copy(session.plant());
            Influent twin = (Influent) plant.getElements().get(session.plant().getElements().indexOf(influent));
            writeTo(twin);
            Path folder = session.folder();
            reader.start(() -> Map.entry(Reading.of(plant, twin, folder),
                    new Usage(plant, folder).replacedByFile(twin)), result -> {
                reading = result.getKey();
                replaced = result.getValue();
                then.run();
                changed.run();
            });
        }
        changed.run();
    }
}
