package org.floc.engine.equations;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

import org.floc.engine.InitialContents;
import org.floc.engine.unit.Water;
import org.floc.kinetics.Biology;
import org.floc.kinetics.Rates;
import org.floc.kinetics.symbolic.Expr;
import org.floc.kinetics.symbolic.Graph;
import org.floc.model.Vessel;

/** One biology in the graph of a plant: what its components hold, and how they react. */
final class BiologyTerms {
    final Biology biology;
    /** The share by which the BOD5 of untreated water is greater. */
    final Expr extraBod;
    private final Graph graph;
    private final Expr plantTemperature;
    private final Map<String, Expr[]> weights = new HashMap<>();
    private final Map<String, Expr[]> contents = new HashMap<>();
    private final Map<Expr, Rates> rates = new HashMap<>();

    BiologyTerms(Biology biology, Expr plantTemperature) {
        this.biology = biology;
        this.plantTemperature = plantTemperature;
        graph = plantTemperature.graph();
        extraBod = graph.parameter(biology.rawBodFactor() - 1);
        Ledger.HELD.stream().skip(1).forEach(item -> contents.put(item, Water.each(biology.model().components().size(),
                k -> graph.factor(Account.weight(biology, item, k)))));
        biology.quantities().forEach(quantity -> weights.put(quantity,
                Arrays.stream(biology.weights(quantity)).mapToObj(graph::factor).toArray(Expr[]::new)));
    }

    int components() {
        return biology.components().size();
    }

    boolean settles(int component) {
        return biology.components().get(component).settles();
    }

    Rates rates(Expr temperature) {
        Rates usual = rates.computeIfAbsent(plantTemperature, key -> new Rates(biology, key));
        return rates.computeIfAbsent(temperature, usual::at);
    }

    double[] seed() {
        return biology.concentrations(biology.model().seed());
    }

    /** What a vessel holds at the start: what it says itself, or else the fallback. */
    double[] initial(Vessel vessel, double[] fallback) {
        return InitialContents.of(vessel, biology, fallback);
    }

    Expr measure(String quantity, Expr[] concentrations) {
        return graph.dot(weights.get(quantity), concentrations);
    }

    /** What a laboratory finds in water of which a part may be untreated. */
    Expr measure(String quantity, Expr[] concentrations, Untreated untreated) {
        Expr plain = measure(quantity, concentrations);
        return "BOD5".equals(quantity) ? plain.plus(untreated.extraBod(concentrations, this)) : plain;
    }

    /** How much of one of the ledger's items there is in one m³ of water with these concentrations. */
    Expr content(String item, Expr[] concentrations) {
        return "water".equals(item) ? graph.one() : graph.dot(contents.get(item), concentrations);
    }
}
