package org.floc.ui.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.floc.data.InputException;
import org.floc.data.series.SeriesMapping;
import org.floc.model.FileMapping;
import org.floc.model.edit.Mappings;
import org.floc.model.meta.Input;
import org.floc.ui.Background;
import org.floc.ui.forms.AttributeField;
import org.floc.ui.session.Edit;
import org.floc.ui.session.PlantSession;

/** The file and the mapping as they stand in the wizard. Each change is tried on a copy, away from the UI thread. */
final class ImportDraft {
    private final PlantSession session;
    private final Destination destination;
    private final Runnable changed;
    private final Background reader = new Background(Messages.reading);
    private String path;
    private SeriesMapping mapping;
    private ReadAttempt reading = ReadAttempt.NONE;
    private List<Input> replaced = List.of();
    private List<String> quantities = List.of();

    /** What is found away from the UI thread. */
    private record Inspection(ReadAttempt reading, List<Input> replaced, List<String> quantities) {
    }

    /** The listener is called on the UI thread when a reading begins and when it ends. */
    ImportDraft(PlantSession session, Destination destination, Runnable changed) {
        this.session = session;
        this.destination = destination;
        this.changed = changed;
        path = Objects.requireNonNullElse(destination.path(), "");
        try {
            mapping = Mappings.of((FileMapping) destination.owner().eGet(destination.mapping()));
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
    ReadAttempt reading() {
        return reading;
    }

    /** What a column can stand for; none until a file has been tried. */
    List<String> quantities() {
        return quantities;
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
                        .toList(), next.stamps(), next.encoding(), next.zone()));
    }

    /**
     * Stores file and mapping together, and clears what the file takes the place of. Throws an {@link InputException}
     * if a plant file cannot hold a header.
     */
    Edit edit() {
        AttributeField.storable(mapping.toString());
        return new Edit(Messages.edit, () -> {
            writeTo(destination);
            replaced.forEach(input -> input.about(destination.owner()).clear());
        });
    }

    void cancel() {
        reader.cancel();
    }

    private void writeTo(Destination target) {
        target.setPath(path);
        FileMapping stored = Mappings.stored(mapping).orElse(null);
        if (!EcoreUtil.equals(stored, (EObject) target.owner().eGet(target.mapping()))) {
            target.owner().eSet(target.mapping(), stored);
        }
    }

    private void read(Runnable then) {
        cancel();
        replaced = List.of();
        if (path.isEmpty()) {
            reading = ReadAttempt.NONE;
        } else {
            Destination twin = Destination.of(EcoreUtil.getEObject(EcoreUtil.copy(session.plant()),
                    EcoreUtil.getRelativeURIFragmentPath(session.plant(), destination.owner())));
            writeTo(twin);
            Path folder = session.folder();
            SeriesMapping tried = mapping;
            reader.start(() -> {
                List<String> offered = twin.quantities(folder);
                return new Inspection(ReadAttempt.of(twin, tried, offered, folder), twin.replaced(folder), offered);
            }, trial -> {
                reading = trial.reading;
                replaced = trial.replaced;
                quantities = trial.quantities;
                then.run();
                changed.run();
            });
        }
        changed.run();
    }
}
