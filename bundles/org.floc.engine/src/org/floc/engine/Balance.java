package org.floc.engine;

/**
 * Where the water, COD, N or P of a run went.
 *
 * @param gas what left as gas, also dissolved in the effluent; for COD this includes what oxygen and nitrate burnt
 * @param stored how much more the plant holds than at the start
 * @param heldAtStart what it held then
 */
public record Balance(String item, String unit, double influent, double effluent, double sludge, double overflow,
        double gas, double stored, double heldAtStart) {
    /** What is unaccounted for, as a share of what came in; if next to nothing did, of what was held. */
    public double error() {
        double base = Math.abs(influent) > 1e-6 * Math.abs(heldAtStart) ? influent : heldAtStart;
        double missing = influent - effluent - sludge - overflow - gas - stored;
        return missing == 0 ? 0 : Math.abs(missing / (base == 0 ? 1 : base));
    }
}
