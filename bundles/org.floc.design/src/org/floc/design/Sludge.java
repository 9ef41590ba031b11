package org.floc.design;

import java.util.Map;

import org.floc.api.Catalog;
import org.floc.kinetics.Biology;
import org.floc.kinetics.KineticModel;
import org.floc.kinetics.Parameter;

/**
 * The steady balances of COD, nitrogen and solids at one sludge age and temperature, with the parameters of the kinetic
 * model that the proof then runs. Amounts are in g for each m³ of sewage.
 *
 * @param biomass living heterotrophs, as COD
 * @param residue what their respiration leaves, as COD
 * @param inert the inert solids of the sewage, as COD
 * @param burnt the COD that oxygen or nitrate takes
 */
record Sludge(double biomass, double residue, double inert, double burnt) {
    static final String MODEL = "asm3e";

    static KineticModel model() {
        return Catalog.KINETIC_MODELS.get(MODEL).create();
    }

    static Biology biology() {
        return model().with(Map.of());
    }

    /** Substrate is stored and then grown on, with oxygen for one half and with nitrate for the other. */
    static double growthYield(KineticModel model) {
        return (value(model, "Y_STO_O") * value(model, "Y_H_O") + value(model, "Y_STO_NO") * value(model, "Y_H_NO"))
                / 2;
    }

    static double value(KineticModel model, String parameter) {
        return rate(model, parameter, model.temperature());
    }

    static double rate(KineticModel model, String name, double celsius) {
        Parameter parameter = model.parameter(name).orElseThrow();
        return parameter.value() * Math.exp(parameter.theta() * (celsius - model.temperature()));
    }

    /** @param aerobicAge the days for which the sludge is aerated; it respires little in the rest */
    static Sludge of(KineticModel model, double cod, double dosed, double aerobicAge, double celsius) {
        double food = cod * (1 - model.fractions().get("S_I") - model.fractions().get("X_I")) + dosed;
        double respired = rate(model, "b_H", celsius) * aerobicAge;
        double living = cod * model.fractions().get("X_H");
        double biomass = (growthYield(model) * (food - living) + living) / (1 + respired);
        double residue = value(model, "f_XI") * respired * biomass;
        return new Sludge(biomass, residue, cod * model.fractions().get("X_I"), food - biomass - residue);
    }

    /** How fast a blanket of so many kg/m³ falls, in m/h, by the law of Daigger and Roper that the proof runs. */
    static double settling(double solids, double svi) {
        return 7.8 * Math.exp(-(0.148 + 0.0021 * svi) * solids);
    }

    double solids() {
        return 0.9 * biomass + 0.75 * (residue + inert);
    }

    /** The solids of the nitrifiers that grow on so much nitrogen, and of what their respiration leaves. */
    static double nitrifiers(KineticModel model, double nitrified, double aerobicAge, double celsius) {
        double respired = rate(model, "b_A", celsius) * aerobicAge;
        return value(model, "Y_A") * nitrified * (0.9 + 0.75 * value(model, "f_XI") * respired) / (1 + respired);
    }

    /** The most phosphorus that accumulators store, if they get all the readily degradable COD. */
    static double storable(KineticModel model, double cod, double aerobicAge, double celsius) {
        return value(model, "K_max") * value(model, "Y_PAO_O") * cod * model.fractions().get("S_S")
                / (1 + rate(model, "b_PAO", celsius) * aerobicAge);
    }

    double phosphorus(KineticModel model) {
        return value(model, "i_PBM") * biomass + value(model, "i_PXI") * (residue + inert);
    }

    double nitrogen(KineticModel model) {
        return value(model, "i_NBM") * biomass + value(model, "i_NXI") * (residue + inert);
    }
}
