package org.floc.engine;

import java.util.List;
import java.util.stream.IntStream;

import org.eclipse.emf.ecore.EObject;
import org.floc.data.Numbers;
import org.floc.data.Suggestions;
import org.floc.engine.equations.Compression;
import org.floc.kinetics.Biology;
import org.floc.kinetics.KineticModel;
import org.floc.model.AlphaModel;
import org.floc.model.Blower;
import org.floc.model.BlowerPoint;
import org.floc.model.Diffuser;
import org.floc.model.Element;
import org.floc.model.Influent;
import org.floc.model.Limit;
import org.floc.model.NamedValue;
import org.floc.model.Plant;
import org.floc.model.Vessel;
import org.floc.model.edit.Entries;
import org.floc.model.meta.Labels;
import org.floc.model.validation.Problem;

/** What a plant names in its kinetic model is there, and what is often typed in a wrong unit looks right. */
record ComponentCheck(Biology biology, List<Problem> problems) {
    /** In mol/m³. Sewage has 2 to 15; the same in mg CaCO₃/L is fifty times that. */
    private static final double MOST_ALKALINITY = 50;
    /** In per cent. Blowers have 50 to 85; a flow in m³/min gives a sixtieth of that. */
    private static final double LEAST_EFFICIENCY = 20;

    void check(Plant plant) {
        for (Element element : plant.getElements()) {
            if (element instanceof Influent influent) {
                checkComponents(influent, influent.getConcentrations());
                checkComponents(influent, influent.getFractions());
                if (influent.getCod() == null && influent.getTn() == null && influent.getConcentrations().isEmpty()
                        && Labels.isBlank(influent.getSeries())) {
                    problems.add(Problem.warning(influent, "cod",
                            "it is clean water. Give its COD, TN and TP, its components, or a data file."));
                }
            } else if (element instanceof Vessel vessel) {
                checkComponents(vessel, vessel.getInitial());
            } else if (element instanceof Blower blower) {
                blower.getMap().forEach(this::checkEfficiency);
            } else if (element instanceof Diffuser diffuser && diffuser.getAlphaModel() == AlphaModel.SOLUBLE_COD) {
                checkSubstrate(diffuser);
            }
        }
        for (Limit limit : plant.getPermit().getLimits()) {
            if (limit.getQuantity() == null || !biology.quantities().contains(limit.getQuantity())) {
                problems.add(unknown(limit, "quantity", String.valueOf(limit.getQuantity()), biology.quantities()));
            }
        }
    }

    private void checkComponents(Element owner, List<NamedValue> entries) {
        Entries.numbers(entries).forEach((name, value) -> {
            if (!biology.componentNames().contains(name)) {
                problems.add(unknown(owner, name, name, biology.componentNames()));
            } else if (name.equals(biology.model().roles().get(KineticModel.Role.ALKALINITY))
                    && value > MOST_ALKALINITY) {
                problems.add(Problem.warning(owner, name, name + " is " + Numbers.format(value)
                        + " mol/m³, which is implausible. If it is in mg CaCO₃/L, divide it by 50."));
            }
        });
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
        double[] bod = biology.weights("BOD5");
        if (IntStream.range(0, bod.length).noneMatch(k -> bod[k] > 0 && !biology.components().get(k).settles())) {
            problems.add(Problem.error(diffuser, "alphaModel", biology.model().name() + " has no soluble component "
                    + "with a BOD5, so α cannot follow it. Set alphaModel to constant."));
        }
    }

    private Problem unknown(EObject subject, String field, String name, List<String> known) {
        return Problem.error(subject, field,
                biology.model().name() + " has no component \"" + name + "\". " + Suggestions.hint(name, known));
    }
}
