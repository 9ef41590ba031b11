package org.floc.engine;

import java.util.function.Function;

import org.floc.data.InputException;
import org.floc.kinetics.Biology;
import org.floc.kinetics.KineticModel;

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
}
