package org.floc.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.function.Function;

import org.floc.data.InputException;
import org.floc.engine.equations.StreamModels;
import org.floc.kinetics.Biology;
import org.floc.kinetics.KineticModel;
import org.floc.model.Element;
import org.floc.model.Plant;

/**
 * The biology of a plant, and where its elements find theirs.
 *
 * @param installed gives the kinetic model with an id, or throws an {@link InputException}
 */
public record PlantBiology(Biology biology, Function<String, KineticModel> installed) {
    /** Its elements can name the models that ship with Floc, and files. */
    public static PlantBiology of(Biology biology) {
        return new PlantBiology(biology, id -> KineticModel.shipped(id).orElseThrow(
                () -> new InputException("the kinetic model \"" + id + "\" does not ship with Floc.")));
    }

    /** The biology that an element of the plant works with. Where that cannot be had, it is the plant's. */
    public Biology in(Element element, Path folder) {
        return new StreamModels((Plant) element.eContainer(), folder, this, new ArrayList<>()).of(element);
    }
}
