package org.floc.engine.kinds.digester;

import java.util.Map;
import java.util.Optional;

import org.floc.data.Numbers;
import org.floc.engine.unit.EnergyUse;
import org.floc.engine.unit.MixedVolume;
import org.floc.engine.unit.ModelUnknowns;
import org.floc.engine.unit.PlantTotal;
import org.floc.engine.unit.StreamConversion;
import org.floc.engine.unit.Unit;
import org.floc.engine.unit.UnitContext;
import org.floc.engine.unit.Water;
import org.floc.kinetics.Biology;
import org.floc.kinetics.Content;
import org.floc.kinetics.KineticModel;
import org.floc.kinetics.Rates;
import org.floc.kinetics.symbolic.Expr;
import org.floc.model.Digester;
import org.floc.model.edit.Entries;

/** A heated digester of constant volume, with a converter at either end if its feed is of another model. */
final class DigesterUnit implements Unit {
    /** Of water, in kWh/(m³ K). */
    private static final double HEAT_CAPACITY = 4186.0 / 3600;
    /** Below this pH, methane formers are inhibited by half in ADM1. */
    private static final double SOUR = 6.5;
    /** Rates hold within so many degrees of the temperature that they are stated for. */
    private static final double ALIKE = 4;
    /** In digested sludge, in g/m³. */
    private static final double USUAL_PHOSPHORUS = 400;

    private final UnitContext context;
    private final Digester digester;
    private final MixedVolume liquid;
    private final HeadSpace headSpace;
    private final StreamConversion inlet;
    private final StreamConversion outlet;
    private final Rates rates;
    private final Map<String, Expr> terms;

    DigesterUnit(UnitContext context) {
        this.context = context;
        digester = (Digester) context.element();
        Biology own = context.biology();
        headSpace = new HeadSpace(context);
        inlet = new StreamConversion(context, "inletConverter", context.feedBiology(), own);
        outlet = new StreamConversion(context, "outletConverter", own, context.feedBiology());
        liquid = context.mixedVolume(digester.getVolume(), digester.getInitial().isEmpty() ? usualContents()
                : context.concentrations(Entries.numbers(digester.getInitial())), context.parameter("temperature"));
        rates = context.rates(liquid.temperature());
        terms = rates.terms(liquid.concentrations(), headSpace.gases);
        context.consumeSludge();
    }

    /** The model's seed, with phosphate if that has none and the feed's solids need some. */
    private double[] usualContents() {
        Biology own = context.biology();
        double[] seed = own.concentrations(own.model().seed());
        if (context.feedBiology().carries("TP") && !context.feedBiology().isLike(own) && own.measure("TP", seed) == 0) {
            own.index(KineticModel.Role.PHOSPHATE)
                    .ifPresent(k -> seed[k] = USUAL_PHOSPHORUS / own.content(Content.PHOSPHORUS, k));
        }
        return seed;
    }

    @Override
    public Expr[] outlet(String port) {
        return outlet.apply(liquid.water(context.graph().zero()), terms::get).concentrations();
    }

    @Override
    public Optional<Expr> temperature(String port) {
        return digester.isOutflowCools() ? Optional.of(context.feedTemperature()) : Optional.empty();
    }

    @Override
    public void assemble() {
        Water feed = context.feed();
        Expr[] formed = rates.formation(liquid.concentrations(), headSpace.gases);
        liquid.assemble(inlet.apply(feed, terms::get), formed);
        inlet.assemble(feed, terms::get);
        outlet.assemble(liquid.water(feed.flow()), terms::get);
        ModelUnknowns.report(rates, liquid.concentrations(), headSpace.gases, context);

        Expr methane = headSpace.assemble(liquid, formed, terms);
        report(PlantTotal.METHANE, methane);
        report(PlantTotal.GAS_POWER, methane.times(context.parameter("powerYield")));
        report(PlantTotal.GAS_HEAT, methane.times(context.parameter("heatYield")));
        report(PlantTotal.HEAT_DEMAND, feed.flow().times(liquid.temperature().minus(feed.temperature()))
                .times(HEAT_CAPACITY).plus(context.parameter("heatLoss").times(24)).positive());
        context.energy(EnergyUse.MIXING, liquid.volume().times(context.parameter("mixingPower").times(24)));
        watch();
    }

    private void watch() {
        KineticModel model = context.biology().model();
        if (model.parameters().stream().allMatch(parameter -> parameter.theta() == 0)) {
            Expr apart = liquid.temperature().plus(-model.temperature());
            context.warnIfNegative(apart.max(apart.negate()).negate().plus(ALIKE), 0, "on day {day} it is more than "
                    + Numbers.format(ALIKE) + " K from the " + Numbers.format(model.temperature()) + " °C for which "
                    + model.name() + " states its rates, and those do not follow the temperature. Use a model file "
                    + "with the rates and the temperature of this digester.");
        }
        if (terms.containsKey("pH")) {
            context.warnIfNegative(terms.get("pH").plus(-SOUR), 0.5, "it turns sour from day {day}, with a pH "
                    + "below " + Numbers.format(SOUR) + ", and makes little methane. Give it more volume or a thicker "
                    + "feed, or dose alkali.");
        }
    }

    private void report(PlantTotal total, Expr value) {
        context.probe(total.key(), total.unit(), value);
        context.count(total, value);
    }
}
