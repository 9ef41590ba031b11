package org.floc.engine;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.floc.data.Numbers;
import org.floc.data.Suggestions;
import org.floc.engine.equations.Compression;
import org.floc.engine.equations.StreamModels;
import org.floc.kinetics.Biology;
import org.floc.kinetics.KineticModel;
import org.floc.kinetics.Parameter;
import org.floc.model.AlphaModel;
import org.floc.model.Blower;
import org.floc.model.BlowerPoint;
import org.floc.model.Diffuser;
import org.floc.model.Element;
import org.floc.model.Influent;
import org.floc.model.Kinetics;
import org.floc.model.Limit;
import org.floc.model.Plant;
import org.floc.model.Reactor;
import org.floc.model.Vessel;
import org.floc.model.edit.Entries;
import org.floc.model.flow.Signals;
import org.floc.model.flow.Wiring;
import org.floc.model.validation.Problem;
import org.floc.model.validation.Slip;

/** What a plant names in its kinetic model is there, and what is often typed in a wrong unit looks right. */
record ComponentCheck(StreamModels models, List<Problem> problems) {
    /** A rate per hour is a twenty-fourth of the same rate per day. */
    private static final double LEAST_SHARE_OF_RATE = 1.0 / 15;
    /** Solids in kg/m³ are a thousandth of the same in g/m³. */
    private static final double LEAST_SHARE_OF_SEED = 0.01;
    /** In per cent. Blowers have 50 to 85; a flow in m³/min gives a sixtieth of that. */
    private static final double LEAST_EFFICIENCY = 20;

    void check(Plant plant) {
        checkKinetics(plant.getKinetics());
        for (Element element : plant.getElements()) {
            if (element instanceof Influent influent) {
                checkComponents(influent, Entries.numbers(influent.getConcentrations()));
                checkComponents(influent, Entries.numbers(influent.getFractions()));
            } else if (element instanceof Vessel vessel) {
                checkComponents(vessel, InitialContents.components(vessel));
                checkSludge(vessel);
            } else if (element instanceof Blower blower) {
                blower.getMap().forEach(this::checkEfficiency);
            } else if (element instanceof Diffuser diffuser && diffuser.getAlphaModel() == AlphaModel.SOLUBLE_COD) {
                checkSubstrate(diffuser);
            }
        }
        Biology biology = models.effluent();
        for (Limit limit : plant.getPermit().getLimits()) {
            if (limit.getQuantity() == null || !biology.quantities().contains(limit.getQuantity())) {
                problems.add(unknown(limit, "quantity", String.valueOf(limit.getQuantity()), biology,
                        biology.quantities()));
            } else if (!biology.carries(limit.getQuantity())) {
                problems.add(Problem.warning(limit, "quantity", Judgement.Unjudged.text(limit.getQuantity(),
                        PermitJudge.notCarried(biology, limit.getQuantity()))));
            }
        }
    }

    private void checkComponents(Element owner, Map<String, Double> entries) {
        Biology biology = models.of(owner);
        entries.forEach((name, value) -> {
            if (!biology.componentNames().contains(name)) {
                problems.add(unknown(owner, name, name, biology, biology.componentNames()));
            } else if (isAlkalinity(name, biology)) {
                Slip.ALKALINITY.doubt(name, value, "mol/m3")
                        .ifPresent(text -> problems.add(Problem.warning(owner, name, text)));
            }
        });
    }

    private void checkKinetics(Kinetics kinetics) {
        Biology biology = models.source().biology();
        KineticModel model = biology.model();
        for (Parameter rate : model.parameters()) {
            if ("1/d".equals(rate.unit())) {
                Slip.below(LEAST_SHARE_OF_RATE * rate.value(), "1/h")
                        .doubt(rate.name(), biology.value(rate.name()), "1/d")
                        .ifPresent(text -> problems.add(Problem.warning(kinetics, rate.name(), text)));
            }
        }
        Stream.of(model.influent(), model.seed()).flatMap(amounts -> amounts.entrySet().stream())
                .filter(amount -> isAlkalinity(amount.getKey(), biology))
                .filter(amount -> Slip.ALKALINITY.suspect().contains(amount.getValue()))
                .forEach(amount -> problems.add(Problem.warning(kinetics, "model", model.source() + " gives "
                        + amount.getKey() + " as " + Numbers.format(amount.getValue()) + " mol/m³, which is "
                        + "implausibly high. If it is in mg CaCO₃/L, divide it by 50.")));
    }

    private static boolean isAlkalinity(String name, Biology biology) {
        return name.equals(biology.model().roles().get(KineticModel.Role.ALKALINITY))
                && "mol/m3".equals(biology.unit(name));
    }

    private void checkSludge(Vessel vessel) {
        Biology biology = models.of(vessel);
        double[] seed = biology.concentrations(biology.model().seed());
        double solids = biology.measure("TSS", InitialContents.of(vessel, biology, seed));
        if (solids == 0 && InitialContents.solids(vessel).orElse(0) > 0) {
            problems.add(Problem.error(vessel, InitialContents.SOLIDS, "it is to start with some TSS, but has no "
                    + "solids that could be scaled to it. Give it a particulate component, or clear its TSS."));
        } else if (vessel instanceof Reactor && !vessel.getInitial().isEmpty() && solids >= 0
                && solids < LEAST_SHARE_OF_SEED * biology.measure("TSS", seed)) {
            problems.add(Problem.warning(vessel, "initial", "it starts with next to no sludge: "
                    + Numbers.format(solids) + " g/m³ of solids. Give all its initial contents, in g/m³ and not in "
                    + "kg/m³, or none for the model's usual sludge."));
        }
    }

    private void checkEfficiency(BlowerPoint point) {
        double efficiency = Compression.efficiency(point);
        if (point.getPower() > 0 && (efficiency > 100 || efficiency > 0 && efficiency < LEAST_EFFICIENCY)) {
            String text = "the point of its map at " + Numbers.format(point.getFlow()) + " m³/h and "
                    + Numbers.format(point.getPressure()) + " kPa means an efficiency of " + Math.round(efficiency)
                    + " %. Check its units: the pressure is in kPa above the atmosphere.";
            problems.add(efficiency > 100 ? Problem.error(point, "power", text)
                    : Problem.warning(point, "power", text));
        }
    }

    private void checkSubstrate(Diffuser diffuser) {
        Biology biology = new Signals(new Wiring((Plant) diffuser.eContainer())).aerated(diffuser).stream().findFirst()
                .map(models::of).orElse(models.source().biology());
        double[] bod = biology.weights("BOD5");
        if (IntStream.range(0, bod.length).noneMatch(k -> bod[k] > 0 && !biology.components().get(k).settles())) {
            problems.add(Problem.error(diffuser, "alphaModel", biology.model().name() + " has no soluble component "
                    + "with a BOD5, so α cannot follow it. Set alphaModel to constant."));
        }
    }

    private static Problem unknown(EObject subject, String field, String name, Biology biology, List<String> known) {
        return Problem.error(subject, field,
                biology.model().name() + " has no component \"" + name + "\". " + Suggestions.hint(name, known));
    }
}
