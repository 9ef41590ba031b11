package org.floc.ui.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

import org.eclipse.emf.ecore.EReference;
import org.floc.api.study.Usage;
import org.floc.data.InputException;
import org.floc.data.series.SeriesFile;
import org.floc.model.FlocPackage.Literals;
import org.floc.model.Tariff;
import org.floc.model.meta.Input;

/** The price file of the tariff. */
record PriceFile(Tariff owner) implements Destination {
    private static final String PRICE = "price";

    @Override
    public EReference mapping() {
        return Literals.TARIFF__MAPPING;
    }

    @Override
    public String path() {
        return owner.getSeries();
    }

    @Override
    public void setPath(String path) {
        owner.setSeries(path);
    }

    @Override
    public List<String> quantities(Path folder) {
        return List.of(PRICE);
    }

    @Override
    public void check(SeriesFile file, Path folder, Consumer<String> warnings) {
        if (file.series().indexOf(PRICE) < 0) {
            throw new InputException(Messages.noPrice);
        }
    }

    /** The flat price and the periods. */
    @Override
    public List<Input> replaced(Path folder) {
        Usage usage = new Usage(plant(), folder);
        return Input.in(owner).filter(input -> input.subject() == owner && usage.declared(input).isPresent()).toList();
    }
}
