package org.floc.ui.files;

import org.floc.model.FlocFactory;
import org.floc.model.Limit;
import org.floc.model.Plant;
import org.floc.model.edit.Plants;
import org.floc.ui.internal.Messages;

/** What File > New starts from. */
final class NewPlant {
    private NewPlant() {
    }

    /** The permit is that of Directive 91/271/EEC for 10,000 to 100,000 population equivalents in a sensitive area. */
    static Plant create() {
        Plant plant = Plants.create(Messages.newPlant);
        addLimit(plant, "COD", 125);
        addLimit(plant, "BOD5", 25);
        addLimit(plant, "TSS", 35);
        addLimit(plant, "TN", 15);
        addLimit(plant, "TP", 2);
        return plant;
    }

    private static void addLimit(Plant plant, String quantity, double maximum) {
        Limit limit = FlocFactory.eINSTANCE.createLimit();
        limit.setQuantity(quantity);
        limit.setMaximum(maximum);
        plant.getPermit().getLimits().add(limit);
    }
}
