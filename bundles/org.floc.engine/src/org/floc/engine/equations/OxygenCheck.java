package org.floc.engine.equations;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

import org.eclipse.emf.ecore.EObject;
import org.floc.data.Numbers;
import org.floc.engine.influent.Feed;
import org.floc.kinetics.Biology;
import org.floc.kinetics.KineticModel;
import org.floc.model.Aeration;
import org.floc.model.BatchReactor;
import org.floc.model.Element;
import org.floc.model.Plant;
import org.floc.model.Reactor;
import org.floc.model.SaturationLaw;
import org.floc.model.edit.Plants;
import org.floc.model.flow.PhaseActivity;
import org.floc.model.validation.Problem;

/** Nothing holds, or is to hold, more oxygen than air can give to water of the influents' mean temperature. */
record OxygenCheck(Assembly assembly, List<Problem> problems) {
    /** At this share of saturation, air transfers a tenth of what it is rated for. */
    static final double REACHABLE = 0.9;
    static final String BEYOND_REACH = "90 % of saturation. No aeration holds that, and the oxygen and the energy that "
            + "are reported for it have no basis. Lower the set point.";
    /** Probes and tables of saturation differ by less than this factor. */
    private static final double SUPERSATURATED = 1.1;

    void check(Plant plant) {
        if (assembly.inlets.isEmpty()) {
            return;
        }
        for (Inlet inlet : assembly.inlets) {
            double[] mean = inlet.feed().meanRow();
            checkContent(Plants.element(plant, inlet.name()).orElseThrow(),
                    Arrays.copyOfRange(mean, Feed.COMPONENTS, mean.length), Oxygenation.STANDARD_SATURATION
                            * Saturation.ratio(SaturationLaw.BENSON_KRAUSE, mean[Feed.TEMPERATURE], 20));
        }
        double usual = Temperatures.mean(assembly.inlets.stream().map(Inlet::feed).toList());
        for (Reactor reactor : Plants.all(plant, Reactor.class)) {
            BiologyTerms terms = assembly.terms(assembly.models.of(reactor));
            double celsius = Temperatures.held(reactor).orElse(usual);
            double saturation = reactor.getOxygenSaturation()
                    * Saturation.ratio(Saturation.law(reactor), celsius, reactor.getReferenceTemperature());
            if (terms.biology.index(KineticModel.Role.OXYGEN).isPresent()) {
                checkContent(reactor, terms.initial(reactor, terms.seed()), saturation);
                checkSetPoints(reactor, saturation, celsius);
            }
        }
    }

    private void checkContent(Element element, double[] contents, double saturation) {
        Biology biology = assembly.models.of(element);
        String name = biology.model().roles().get(KineticModel.Role.OXYGEN);
        double held = name == null ? 0 : biology.measure(name, contents);
        if (held > SUPERSATURATED * saturation) {
            problems.add(Problem.warning(element, name, name + " is " + Numbers.format(held) + " g/m³, but its water "
                    + "is saturated with oxygen at " + Numbers.format(Numbers.rounded(saturation, 3)) + ". Lower it."));
        }
    }

    private void checkSetPoints(Reactor reactor, double saturation, double celsius) {
        Map<EObject, Double> setPoints = new LinkedHashMap<>();
        if (reactor instanceof BatchReactor batch) {
            batch.getPhases().stream().filter(phase -> PhaseActivity.of(phase).aerates()).forEach(
                    phase -> setPoints.put(phase.getOxygenSetPoint() == null ? reactor : phase,
                            Objects.requireNonNullElse(phase.getOxygenSetPoint(), reactor.getOxygenSetPoint())));
        } else {
            setPoints.put(reactor, reactor.getOxygenSetPoint());
        }
        setPoints.forEach((owner, setPoint) -> {
            if (reactor.getAeration() != Aeration.KLA && setPoint > REACHABLE * saturation) {
                assembly.pastSaturation.add(reactor);
                problems.add(Problem.warning(owner, "oxygenSetPoint", "oxygen saturation is "
                        + Numbers.format(Numbers.rounded(saturation, 3)) + " g/m³ at "
                        + Numbers.format(Numbers.rounded(celsius, 3)) + " °C, so its set point of "
                        + Numbers.format(setPoint) + " is above " + BEYOND_REACH));
            }
        });
    }
}
