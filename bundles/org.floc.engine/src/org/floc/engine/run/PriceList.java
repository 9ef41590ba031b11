package org.floc.engine.run;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.data.calendar.PlantCalendar;
import org.floc.data.series.SeriesFile;
import org.floc.data.series.SeriesMapping;
import org.floc.data.series.SeriesReader;
import org.floc.model.Tariff;
import org.floc.model.edit.Calendars;
import org.floc.model.edit.Mappings;
import org.floc.model.io.DataPaths;
import org.floc.model.meta.Labels;

/** What a tariff says, taken out of the plant, and not yet on the days of a run. Immutable. */
public final class PriceList {
    private static final String PRICE = "price";

    private final DailyPrices daily;
    private final Optional<SeriesFile> file;

    /**
     * The prices of a tariff whose data file, if it has one, is named relative to the folder.
     *
     * @throws InputException if that file holds no prices
     */
    public PriceList(Tariff tariff, Path folder, Consumer<String> warnings) {
        daily = DailyPrices.of(tariff);
        file = Labels.isBlank(tariff.getSeries()) ? Optional.empty()
                : Optional.of(read(DataPaths.resolve(folder, tariff.getSeries()), tariff, warnings));
    }

    private static SeriesFile read(Path path, Tariff tariff, Consumer<String> warnings) {
        Optional<ZoneId> zone = Calendars.zone(tariff);
        SeriesMapping mapping = Mappings.of(tariff.getMapping());
        SeriesFile read = SeriesReader.read(path, Mappings.in(zone, mapping));
        Mappings.idleZone(mapping, zone, read).ifPresent(text -> warnings.accept(path + ": " + text));
        if (read.series().indexOf(PRICE) < 0) {
            throw new InputException(path + " has no column of prices, only "
                    + read.series().columns().stream().map(Column::name).collect(Collectors.joining(", "))
                    + ". Head one \"price\", with a unit such as [EUR/MWh], or map one to it in the tariff.");
        }
        read.warnings().forEach(warnings);
        return read;
    }

    /** The prices on the days of a run. */
    public RunPrices on(PlantCalendar calendar) {
        return file.map(read -> RunPrices.listed(calendar, PlantCalendar.of(read), read.series().times(),
                read.series().values(PRICE))).orElseGet(() -> RunPrices.daily(calendar, daily));
    }
}
