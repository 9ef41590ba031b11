package org.floc.model.validation;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.floc.model.FlocPackage;
import org.floc.model.Plant;
import org.floc.model.Settler;
import org.floc.model.kind.Kinds;

/** Holds a plant to the limits of {@code docs/limits.md}. */
public final class SizeCheck {
    private static final int TANKS = 200;
    private static final int ENTRIES = 2000;
    /** The lists with another limit than that. */
    private static final Map<EReference, Integer> LISTS = Map.of(FlocPackage.Literals.PLANT__ELEMENTS, 1000,
            FlocPackage.Literals.BATCH_REACTOR__PHASES, 200, FlocPackage.Literals.PLANT__STUDIES, 200);

    private SizeCheck() {
    }

    /** The first limit that the plant is over. */
    public static Optional<Problem> excess(Plant plant) {
        for (Iterator<EObject> parts = EcoreUtil.getAllContents(List.of(plant)); parts.hasNext();) {
            EObject part = parts.next();
            for (EReference feature : part.eClass().getEAllContainments()) {
                int most = LISTS.getOrDefault(feature, ENTRIES);
                if (part.eGet(feature) instanceof List<?> list && list.size() > most) {
                    return Optional.of(over(part, feature.getName(), list.size(), most));
                }
            }
        }
        long tanks = plant.getElements().stream()
                .filter(each -> Kinds.flows(each).holdsWater() || each instanceof Settler).count();
        return tanks > TANKS ? Optional.of(over(plant, "tanks and settlers", tanks, TANKS)) : Optional.empty();
    }

    private static Problem over(EObject owner, String things, long count, int most) {
        return Problem.error(owner, "", "its " + count + " " + things + " are over the limit of " + most
                + ". Remove some, or let one stand for several that are alike.");
    }
}
