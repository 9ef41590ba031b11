package org.floc.ui.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EReference;
import org.floc.api.study.PlantCheck;
import org.floc.api.study.Usage;
import org.floc.data.InputException;
import org.floc.data.series.SeriesFile;
import org.floc.engine.influent.InfluentRecipe;
import org.floc.kinetics.Biology;
import org.floc.model.FlocPackage.Literals;
import org.floc.model.Influent;
import org.floc.model.edit.Entries;
import org.floc.model.meta.Input;
import org.floc.model.meta.Labels;

/** The data file of an influent. */
record InfluentFile(Influent owner) implements Destination {
    private static final List<String> TOTALS = List.of("Q", "temperature", "COD", "TSS", "TN", "TKN", "S_NH", "TP",
            "BOD5", "VSS", "ISS", "sCOD", "ffCOD", "effluentSCOD");

    @Override
    public EReference mapping() {
        return Literals.INFLUENT__MAPPING;
    }

    @Override
    public String path() {
        return owner.getSeries();
    }

    @Override
    public void setPath(String path) {
        owner.setLabColumns(owner.isLabColumns() || Labels.isBlank(owner.getSeries()));
        owner.setSeries(path);
    }

    @Override
    public List<String> quantities(Path folder) {
        try {
            return Stream.concat(TOTALS.stream(), biology(folder).componentNames().stream()).distinct().toList();
        } catch (InputException e) {
            // The check says what is wrong with the kinetic model.
            return TOTALS;
        }
    }

    @Override
    public void check(SeriesFile file, Path folder, Consumer<String> warnings) {
        new InfluentRecipe(owner, biology(folder), folder).own(warnings);
    }

    @Override
    public List<Input> replaced(Path folder) {
        return new Usage(plant(), folder).replacedByFile(owner);
    }

    private Biology biology(Path folder) {
        return PlantCheck.kineticModel(plant(), folder).with(Entries.numbers(plant().getKinetics().getParameters()));
    }
}
