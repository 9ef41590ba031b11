package org.floc.ui.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.floc.api.study.MeasuredFile;
import org.floc.api.study.OperationFile;
import org.floc.api.study.PathList;
import org.floc.api.study.PlantCase;
import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.data.TimeSeries;
import org.floc.data.Units;
import org.floc.data.calendar.PlantCalendar;
import org.floc.data.series.SeriesFile;
import org.floc.data.series.SeriesMapping;
import org.floc.engine.Flowsheet;
import org.floc.engine.LogInput;
import org.floc.model.FlocPackage.Literals;
import org.floc.model.Logbook;
import org.floc.model.Plant;
import org.floc.model.Study;
import org.floc.model.edit.Entries;
import org.floc.model.io.DataPaths;
import org.floc.model.meta.Labels;

/**
 * The measurements of a study, or the log of the plant. A column's quantity is the path of a probe, or of something
 * that is operated.
 */
record MeasurementsFile(EObject owner) implements Destination {
    @Override
    public EReference mapping() {
        return owner instanceof Study ? Literals.STUDY__MAPPING : Literals.LOGBOOK__MAPPING;
    }

    @Override
    public String path() {
        return owner instanceof Logbook log ? log.getSeries() : settings().get(MeasuredFile.SETTING);
    }

    private Map<String, String> settings() {
        return owner instanceof Study study ? Entries.texts(study.getSettings()) : Map.of();
    }

    @Override
    public void setPath(String path) {
        if (owner instanceof Study study) {
            Entries.put(study.getSettings(), MeasuredFile.SETTING, path);
        } else {
            ((Logbook) owner).setSeries(path);
        }
    }

    @Override
    public List<String> quantities(Path folder) {
        try {
            return OperationFile.offered(compiled(folder)).stream().map(Column::name).distinct().toList();
        } catch (InputException e) {
            // Reading the file says that there is nothing to choose from.
            return List.of();
        }
    }

    @Override
    public SeriesFile read(Path file, SeriesMapping mapping, List<String> quantities) {
        Map<String, String> settings = settings();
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
        Flowsheet compiled = compiled(folder);
        Map<String, LogInput> inputs = compiled.logInputs();
        List<Column> driven = new ArrayList<>();
        List<double[]> values = new ArrayList<>();
        for (Column path : OperationFile.offered(compiled)) {
            int index = MeasuredFile.indexOf(path.name(), file.series());
            if (index >= 0) {
                DoubleUnaryOperator conversion =
                        conversion(file.series().columns().get(index).unit(), path, inputs.get(path.name()));
                if (inputs.containsKey(path.name())) {
                    driven.add(path);
                    values.add(DoubleStream.of(file.series().values(index)).map(conversion).toArray());
                }
            }
        }
        if (!driven.isEmpty() || owner instanceof Logbook) {
            OperationFile.log(DataPaths.resolve(folder, path()),
                    new TimeSeries(file.series().times(), driven, values.toArray(double[][]::new)),
                    PlantCalendar.of(file), plant(), compiled, warnings);
        }
    }

    /** The input is null for a probe. */
    private static DoubleUnaryOperator conversion(String unit, Column path, LogInput input) {
        try {
            return input == null ? Units.conversion(unit, path.unit()) : input.from(unit);
        } catch (InputException e) {
            throw new InputException(path.name() + ": " + e.getMessage(), e);
        }
    }

    /** Without its log, which may be what is being mapped. */
    private Flowsheet compiled(Path folder) {
        Plant drawn = EcoreUtil.copy(plant());
        drawn.setLog(null);
        return PlantCase.of(drawn, folder).flowsheet(warning -> { });
    }
}
