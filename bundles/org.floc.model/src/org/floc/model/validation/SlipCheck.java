package org.floc.model.validation;

import java.util.List;
import java.util.Optional;
import java.util.Set;

import org.eclipse.emf.ecore.EObject;
import org.floc.model.FlocPackage;
import org.floc.model.Plant;
import org.floc.model.kind.Kinds;
import org.floc.model.meta.Attribute;

/** Warns of numbers that are in their range, but look as if they were meant in another unit. */
record SlipCheck(Plant plant, List<Problem> problems) {
    /** Where a kWh costs less than one unit of money. */
    private static final Set<String> DEAR_MONEY = Set.of("EUR", "USD", "GBP", "CHF");

    void check() {
        plant.eAllContents().forEachRemaining(part -> {
            for (Attribute attribute : Attribute.of(part.eClass())) {
                if (part.eGet(attribute.feature()) instanceof Double value && attribute.range().contains(value)
                        && attribute.ignoredBecause(part).isEmpty()) {
                    slip(part, attribute).flatMap(slip -> slip.doubt(attribute.name(), value, attribute.unit()))
                            .ifPresent(text -> problems.add(Problem.warning(part, attribute.name(), text)));
                }
            }
        });
    }

    private Optional<Slip> slip(EObject part, Attribute attribute) {
        return Kinds.owning(part).map(kind -> kind.slip(part, attribute.name())).orElseGet(() -> {
            if (attribute.feature() == FlocPackage.Literals.LIBRARY_JOB__SHARE) {
                return Optional.of(Slip.SHARE);
            }
            return "price".equals(attribute.name())
                    && DEAR_MONEY.contains(String.valueOf(plant.getTariff().getCurrency()))
                    ? Optional.of(Slip.above(5, "money/MWh")) : Optional.empty();
        });
    }
}
