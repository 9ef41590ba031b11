package org.floc.ui.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.floc.data.InputException;
import org.floc.data.series.SeriesFile;
import org.floc.data.series.SeriesMapping;
import org.floc.data.series.SeriesReader;
import org.floc.model.Influent;
import org.floc.model.Logbook;
import org.floc.model.Plant;
import org.floc.model.Study;
import org.floc.model.Tariff;
import org.floc.model.meta.Input;

/** What a data file is imported for: an influent, the tariff, the log, or a study that reads measurements. */
sealed interface Destination permits InfluentFile, PriceFile, MeasurementsFile {
    static Destination of(EObject owner) {
        return switch (owner) {
            case Influent influent -> new InfluentFile(influent);
            case Tariff tariff -> new PriceFile(tariff);
            case Study study -> new MeasurementsFile(study);
            case Logbook log -> new MeasurementsFile(log);
            default -> throw new IllegalArgumentException(owner.eClass().getName() + " has no data file");
        };
    }

    EObject owner();

    /** Where the owner stores its mapping. */
    EReference mapping();

    /** As the owner stores it; null if it has no file. */
    String path();

    void setPath(String path);

    /** What a column can stand for. Like the methods below, it may take long and needs the plant to itself. */
    List<String> quantities(Path folder);

    /** Reads the file as a run would, and throws an {@link InputException} if it is refused. */
    default SeriesFile read(Path file, SeriesMapping mapping, List<String> quantities) {
        return SeriesReader.read(file, mapping);
    }

    /** Throws an {@link InputException} if the owner cannot use what was read. */
    void check(SeriesFile file, Path folder, Consumer<String> warnings);

    /** What the owner holds in vain beside its file. */
    default List<Input> replaced(Path folder) {
        return List.of();
    }

    default Plant plant() {
        return (Plant) owner().eContainer();
    }
}
