package org.floc.model.edit;

import java.time.ZoneId;
import java.util.Optional;

import org.floc.data.InputException;
import org.floc.data.series.SeriesFile;
import org.floc.data.series.SeriesMapping;
import org.floc.model.FileMapping;
import org.floc.model.FlocFactory;
import org.floc.model.Influent;
import org.floc.model.MappedColumn;

/** Between the mapping that a plant stores and the one that reads a file. */
public final class Mappings {
    private Mappings() {
    }

    /** Throws an {@link InputException} for an unknown date order, decimal mark, zone or encoding. */
    public static SeriesMapping of(Influent influent) {
        return of(influent.getMapping());
    }

    /** That of an influent, a tariff or a study, which may have none. It throws as {@link #of(Influent)} does. */
    public static SeriesMapping of(FileMapping stored) {
        return stored == null ? SeriesMapping.AUTOMATIC : new SeriesMapping(stored.getSheet(), stored.getTimeColumn(),
                stored.getTimeUnit(), stored.getDateOrder(), stored.getDecimalMark(), stored.getColumns().stream()
                        .map(each -> new SeriesMapping.Entry(each.getSource(), each.getQuantity(), each.getUnit()))
                        .toList(), stored.getStamps(), stored.getEncoding(), Calendars.zone(stored.getTimeZone()));
    }

    /** The mapping with which a plant in this zone reads a file. A zone that the mapping names comes first. */
    public static SeriesMapping in(Optional<ZoneId> zone, SeriesMapping mapping) {
        return mapping.withZone(mapping.zone().or(() -> zone));
    }

    /**
     * A warning if the zone that a mapping names did not act on the file that it has read.
     *
     * @param plant the plant's zone, which may well not act
     */
    public static Optional<String> idleZone(SeriesMapping mapping, Optional<ZoneId> plant, SeriesFile read) {
        return mapping.zone().filter(zone -> !plant.equals(mapping.zone()) && read.offset()
                .filter(offset -> zone.getRules().isValidOffset(read.start().orElseThrow(), offset)).isEmpty())
                .map(zone -> "the mapping's timeZone " + zone + " has no effect, because the file has "
                        + (read.start().isEmpty() ? "no dates" : "a clock of its own") + ". Leave it out.");
    }

    /** What a plant stores; empty for a mapping that says nothing. */
    public static Optional<FileMapping> stored(SeriesMapping mapping) {
        if (SeriesMapping.AUTOMATIC.equals(mapping)) {
            return Optional.empty();
        }
        FileMapping stored = FlocFactory.eINSTANCE.createFileMapping();
        stored.setSheet(said(mapping.sheet()));
        stored.setTimeColumn(said(mapping.timeColumn()));
        stored.setTimeUnit(said(mapping.timeUnit()));
        stored.setDateOrder(said(mapping.dateOrder()));
        stored.setDecimalMark(said(mapping.decimalMark()));
        stored.setStamps(said(mapping.stamps()));
        stored.setEncoding(said(mapping.encoding()));
        stored.setTimeZone(mapping.zone().map(ZoneId::getId).orElse(null));
        for (SeriesMapping.Entry entry : mapping.columns()) {
            MappedColumn column = FlocFactory.eINSTANCE.createMappedColumn();
            column.setSource(entry.source());
            column.setQuantity(said(entry.quantity()));
            column.setUnit(said(entry.unit()));
            stored.getColumns().add(column);
        }
        return Optional.of(stored);
    }

    private static String said(String text) {
        return text.isEmpty() ? null : text;
    }
}
