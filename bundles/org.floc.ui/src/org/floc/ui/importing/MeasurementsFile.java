package org.floc.ui.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EReference;
import org.floc.api.study.MeasuredFile;
import org.floc.api.study.PathList;
import org.floc.api.study.PlantCase;
import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.data.Units;
import org.floc.data.series.SeriesFile;
import org.floc.data.series.SeriesMapping;
import org.floc.engine.Flowsheet;
import org.floc.model.FlocPackage.Literals;
import org.floc.model.Study;
import org.floc.model.edit.Entries;
import org.floc.model.meta.Labels;

/** The measurements of a study. A column's quantity is the path of a probe, or of something that is operated. */
record MeasurementsFile(Study owner) implements Destination {
    @Override
    public EReference mapping() {
        return Literals.STUDY__MAPPING;
    }

    @Override
    public String path() {
        return Entries.texts(owner.getSettings()).get(MeasuredFile.SETTING);
    }

    @Override
    public void setPath(String path) {
        Entries.put(owner.getSettings(), MeasuredFile.SETTING, path);
    }

    @Override
    public List<String> quantities(Path folder) {
        try {
            return offered(folder).stream().map(Column::name).distinct().toList();
        } catch (InputException e) {
            // Reading the file says that there is nothing to choose from.
            return List.of();
        }
    }

    @Override
    public SeriesFile read(Path file, SeriesMapping mapping, List<String> quantities) {
        Map<String, String> settings = Entries.texts(owner.getSettings());
        String order = settings.get("dateOrder");
        MeasuredFile measured = new MeasuredFile(file, Labels.isBlank(order) ? mapping : mapping.withDateOrder(order),
                PathList.read(settings.getOrDefault(MeasuredFile.PROBES, "")), quantities);
        if (measured.paths().isEmpty()) {
            throw new InputException(quantities.isEmpty() ? Messages.noProbes : Messages.noProbe);
        }
        return measured.read();
    }

    @Override
    public void check(SeriesFile file, Path folder, Consumer<String> warnings) {
        List<Column> offered = offered(folder);
        for (Column column : file.series().columns()) {
            String path = MeasuredFile.pathOf(column.name());
            offered.stream().filter(probe -> probe.name().equals(path) && !column.unit().isEmpty()
                    && !column.unit().equals(probe.unit())).findFirst().ifPresent(probe -> convert(column, probe));
        }
    }

    private static void convert(Column column, Column probe) {
        try {
            Units.convert(1, column.unit(), probe.unit());
        } catch (InputException e) {
            throw new InputException(probe.name() + ": " + e.getMessage(), e);
        }
    }

    private List<Column> offered(Path folder) {
        Flowsheet compiled = PlantCase.of(plant(), folder).flowsheet(warning -> { });
        return Stream.concat(compiled.probes().stream(), compiled.levers().stream()).toList();
    }
}
