package org.floc.engine.equations;

import org.floc.kinetics.symbolic.Expr;
import org.floc.kinetics.symbolic.Graph;
import org.floc.model.Reactor;
import org.floc.model.SaturationLaw;

/** How the oxygen saturation of water follows its temperature, in °C. */
final class Saturation {
    private Saturation() {
    }

    static SaturationLaw law(Reactor reactor) {
        return (SaturationLaw) reactor.eGet(reactor.eClass().getEStructuralFeature("saturationLaw"));
    }

    /** The saturation at one temperature over that at another. */
    static Expr ratio(SaturationLaw law, Expr celsius, Expr reference) {
        return logarithm(law, celsius).minus(logarithm(law, reference)).exp();
    }

    static double ratio(SaturationLaw law, double celsius, double reference) {
        Graph numbers = new Graph();
        return ratio(law, numbers.constant(celsius), numbers.constant(reference)).number();
    }

    /** Up to a constant. */
    private static Expr logarithm(SaturationLaw law, Expr celsius) {
        Expr x = celsius.plus(273.15).reciprocal();
        return switch (law) {
            case BENSON_KRAUSE -> x.times(-8.621949e11).plus(1.2438e10).times(x).plus(-6.642308e7).times(x)
                    .plus(1.575701e5).times(x).plus(-139.34411);
            case BSM2 -> x.times(8747.55).minus(x.log().times(24.4526));
        };
    }
}
