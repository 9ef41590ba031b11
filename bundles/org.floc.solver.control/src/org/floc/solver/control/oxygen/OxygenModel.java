package org.floc.solver.control.oxygen;

import org.floc.engine.Memory;

/**
 * The oxygen balance that a controller predicts with: dx/dt = kla u (saturation − x) − R x / (K + x), as in equation 1
 * of Piotrowski et al. (2021). With K = 0 it is equation 5.6 of Ujazdowski (2026). It is integrated by the linearly
 * implicit trapezoidal rule, which is stable for any sampling time and exact at rest.
 *
 * @param kla for each m³/h of air, in 1/d
 * @param halfSaturation K, in g/m³
 * @param period the length of a step, in days
 */
record OxygenModel(double kla, double saturation, double halfSaturation, double period) {
    /** Monod's factor bends quickly near zero, so with it a step is cut into pieces of at most so many days. */
    private static final double PIECE = 0.25 / 1440;

    /** The oxygen after one period, and its derivatives by the oxygen before, the air and the respiration. */
    record Step(double oxygen, double byOxygen, double byAir, double byRespiration) {
    }

    /** Air is in m³/h, and respiration in g/m³/d. */
    Step step(double start, double air, double respiration) {
        int pieces = halfSaturation > 0 ? (int) Math.ceil(period / PIECE - 1e-6) : 1;
        double days = period / pieces;
        double oxygen = start;
        double byOxygen = 1;
        double byAir = 0;
        double byRespiration = 0;
        for (int piece = 0; piece < pieces; piece++) {
            double inverse = halfSaturation > 0 ? 1 / (halfSaturation + Math.abs(oxygen)) : 0;
            double monod = halfSaturation > 0 ? oxygen * inverse : 1;
            double decay = kla * air + respiration * halfSaturation * inverse * inverse;
            double reach = days / (1 + days * decay / 2);
            double change = reach * (kla * air * (saturation - oxygen) - respiration * monod);
            double memory = 1 - reach * decay;
            byOxygen *= memory;
            byAir = memory * byAir + reach * kla * (saturation - oxygen - change / 2);
            byRespiration = memory * byRespiration - reach * monod;
            oxygen += change;
        }
        return new Step(oxygen, byOxygen, byAir, byRespiration);
    }

    /** As the methods of {@link Memory} do. It keeps its own period. */
    OxygenModel remember(Memory memory) {
        return new OxygenModel(memory.number("kla", kla), memory.number("saturation", saturation),
                memory.number("halfSaturation", halfSaturation), period);
    }

    /** With so many times the transfer. */
    OxygenModel times(double factor) {
        return new OxygenModel(kla * factor, saturation, halfSaturation, period);
    }

    /** The air that holds the oxygen where it is; infinite if none does. */
    double airAtRest(double oxygen, double respiration) {
        double transfer = kla * (saturation - oxygen);
        double monod = halfSaturation > 0 ? oxygen / (halfSaturation + oxygen) : 1;
        return transfer > 0 ? respiration * monod / transfer : Double.POSITIVE_INFINITY;
    }
}
