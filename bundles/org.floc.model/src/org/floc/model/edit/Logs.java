package org.floc.model.edit;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

import org.floc.data.series.SeriesMapping;
import org.floc.model.Logbook;
import org.floc.model.MappedColumn;
import org.floc.model.Plant;
import org.floc.model.Study;

/** Reads what a plant says about the log of its operation. */
public final class Logs {
    /** The first word of the paths to the log. It is not reserved: an element of that name comes first. */
    public static final String PATH = "log";

    private Logs() {
    }

    /** As the plant stores it. */
    public static Optional<String> file(Plant plant) {
        return Optional.ofNullable(plant.getLog()).map(Logbook::getSeries).filter(text -> !text.isBlank());
    }

    /** That of the log, in the plant's time zone. It throws as {@link Calendars#zone(String)} does. */
    public static SeriesMapping mapping(Plant plant) {
        return Mappings.in(Calendars.zone(plant),
                Mappings.of(plant.getLog() == null ? null : plant.getLog().getMapping()));
    }

    /** The columns whose quantities are paths into the plant: those of its log and of its studies. */
    public static Stream<MappedColumn> columns(Plant plant) {
        return Stream.concat(Stream.ofNullable(plant.getLog()).map(Logbook::getMapping),
                plant.getStudies().stream().map(Study::getMapping)).filter(Objects::nonNull)
                .flatMap(mapping -> mapping.getColumns().stream()).filter(column -> column.getQuantity() != null);
    }
}
