package org.floc.engine.equations;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.floc.engine.unit.Water;
import org.floc.kinetics.Biology;
import org.floc.kinetics.KineticModel;
import org.floc.kinetics.symbolic.Expr;
import org.floc.model.BatchReactor;
import org.floc.model.Reactor;
import org.floc.model.validation.Problem;

/** Carbon and metal salt, dosed into a reactor without any water. A balance counts them with the influent. */
final class Dosing {
    private record Chemical(String attribute, Cycle.Switch inPhase, KineticModel.Role role) {
        double dose(EObject owner) {
            return (Double) owner.eGet(owner.eClass().getEStructuralFeature(attribute));
        }
    }

    private static final List<Chemical> CHEMICALS = List.of(
            new Chemical("carbonDose", Cycle.Switch.CARBON_DOSE, KineticModel.Role.SUBSTRATE),
            new Chemical("metalDose", Cycle.Switch.METAL_DOSE, KineticModel.Role.PRECIPITANT));

    private Dosing() {
    }

    /** What is dosed of each component, in g/d. */
    static Expr[] loads(Reactor reactor, Map<Cycle.Switch, Expr> switches, BiologyTerms terms, Assembly assembly) {
        Expr[] loads = Water.each(terms.components(), k -> assembly.graph.zero());
        for (Chemical chemical : CHEMICALS) {
            if (dosers(reactor, chemical).findAny().isPresent()) {
                Expr dose = reactor instanceof BatchReactor ? switches.get(chemical.inPhase)
                        : assembly.parameter(chemical.dose(reactor));
                terms.biology.index(chemical.role).ifPresent(k -> loads[k] = loads[k].plus(dose.times(1000)));
                if (chemical.role == KineticModel.Role.SUBSTRATE) {
                    assembly.ledger.add(Account.Kind.CARBON, "", dose.times(1000));
                }
            }
        }
        assembly.ledger.add(Account.Kind.INFLUENT, loads, terms);
        return loads;
    }

    static void check(Reactor reactor, Biology biology, List<Problem> problems) {
        CHEMICALS.stream().filter(chemical -> biology.index(chemical.role).isEmpty())
                .forEach(chemical -> dosers(reactor, chemical).forEach(owner -> problems.add(Problem.error(owner,
                        chemical.attribute, biology.model().name() + " has no component for " + chemical.attribute
                                + ". Set it to 0, or choose a model that has one."))));
    }

    private static Stream<? extends EObject> dosers(Reactor reactor, Chemical chemical) {
        return (reactor instanceof BatchReactor batch ? batch.getPhases().stream() : Stream.of(reactor))
                .filter(owner -> chemical.dose(owner) > 0);
    }
}
