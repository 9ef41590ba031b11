package org.floc.engine.influent;

import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.floc.data.InputException;
import org.floc.kinetics.Biology;
import org.floc.kinetics.KineticModel;
import org.floc.model.Influent;
import org.floc.model.Limit;
import org.floc.model.NamedValue;
import org.floc.model.Plant;
import org.floc.model.Sensor;
import org.floc.model.edit.Entries;
import org.floc.model.meta.Labels;

/** Decides whether a plant carries mineral solids. One that does not has no state for them, and no VSS. */
public final class Minerals {
    private Minerals() {
    }

    /** The model {@link KineticModel#withMinerals with minerals} if the plant gives any or asks for VSS. */
    public static KineticModel ifUsed(KineticModel model, Plant plant) {
        return Stream.concat(plant.getElements().stream(), plant.getPermit().getLimits().stream())
                .anyMatch(part -> uses(part, model)) ? model.withMinerals() : model;
    }

    private static boolean uses(EObject part, KineticModel model) {
        return switch (part) {
            case Limit limit -> isAdded(limit.getQuantity(), model);
            case Sensor sensor -> isAdded(sensor.getQuantity(), model);
            case Influent influent when influent.isLabColumns() || influent.getVss() != null
                    || influent.getMinerals() != null || hasSolidsToSpare(influent, model) -> true;
            default -> part.eContents().stream().anyMatch(
                    inner -> inner instanceof NamedValue entry && isAdded(entry.getName(), model));
        };
    }

    private static boolean isAdded(String name, KineticModel model) {
        return (KineticModel.MINERALS.equals(name) || Biology.VSS.equals(name)) && !model.uses(name);
    }

    /** Whether its TSS can be more than that of its organic matter. Other faults are reported as it is read. */
    private static boolean hasSolidsToSpare(Influent influent, KineticModel model) {
        if (influent.getTss() == null) {
            return false;
        }
        if (Stream.of(Total.values()).anyMatch(total -> total.isFurther() && total.of(influent) != null)) {
            return true;
        }
        if (influent.getCod() == null || !Labels.isBlank(influent.getSeries())) {
            return false;
        }
        try {
            Biology biology = model.with(Entries.numbers(((Plant) influent.eContainer()).getKinetics()
                    .getParameters()));
            return new Samples(new Fractions(biology, Entries.numbers(influent.getFractions())),
                    Samples.Constants.of(influent, biology), Samples.NO_DATA).sound(0).isEmpty();
        } catch (InputException e) {
            return false;
        }
    }
}
