package org.floc.engine.kinds.thickening;

import java.util.List;
import java.util.Optional;

import org.floc.data.Numbers;
import org.floc.model.Element;
import org.floc.model.validation.Problem;
import org.floc.model.validation.Slip;

/** The slips of unit that a thickener and a dewatering unit invite. */
final class ThickeningRules {
    /** In g/m³. No thickened sludge is thinner; the same in kg/m³ or in per cent is. */
    private static final double THINNEST = 1000;

    private ThickeningRules() {
    }

    static Optional<Slip> slip(String attribute) {
        return "capture".equals(attribute) ? Optional.of(Slip.SHARE) : Optional.empty();
    }

    static void checkSolids(Element element, double solids, List<Problem> problems) {
        Slip.below(THINNEST, "kg/m3").doubt("solids", solids, "g/m3").ifPresent(text -> problems.add(Problem.warning(
                element, "solids", text + (solids >= 100 ? "" : " If it is in per cent of dry solids, write "
                        + Numbers.format(10_000 * solids) + "."))));
    }
}
