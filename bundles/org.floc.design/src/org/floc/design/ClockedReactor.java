package org.floc.design;

import java.util.Optional;

import org.floc.api.study.Isolation;
import org.floc.api.study.PlantCase;
import org.floc.data.InputException;
import org.floc.engine.Flowsheet;
import org.floc.model.BatchReactor;
import org.floc.model.Distributor;
import org.floc.model.Influent;
import org.floc.model.Intake;
import org.floc.model.Phase;
import org.floc.model.Plant;
import org.floc.model.Supply;
import org.floc.model.edit.Plants;
import org.floc.model.flow.CycleTraits;
import org.floc.model.flow.PhaseActivity;
import org.floc.model.flow.Wiring;
import org.floc.model.meta.Labels;

/** One reactor of a site without a store by itself, with an equal share of the mean influent and no storm cycle. */
final class ClockedReactor {
    private ClockedReactor() {
    }

    /**
     * Empty unless the reactor has a clock and takes whatever arrives.
     *
     * @throws InputException if its cycle depends on more of the plant than its inflow
     */
    static Optional<PlantCase> alone(PlantCase whole, Flowsheet compiled, String name) {
        Plant plant = whole.plant();
        var reactor = (BatchReactor) Plants.element(plant, name).orElseThrow();
        if (reactor.getCycleTime() == null || reactor.getIntake() != Intake.ARRIVING) {
            return Optional.empty();
        }
        boolean alternates = new Wiring(plant).at(reactor, "in").stream()
                .anyMatch(pipe -> pipe.getSource() instanceof Distributor);
        var fills = reactor.getPhases().stream().filter(phase -> PhaseActivity.of(phase).fills()).toList();
        var traits = new CycleTraits(reactor);
        if (traits.ever(PhaseActivity::drawsLiquor) || traits.ends().findAny().isPresent() || alternates
                && (fills.isEmpty() || fills.stream().anyMatch(phase -> phase.getDuration() == null))) {
            throw new InputException(Labels.place(reactor) + ": the proof runs each reactor by itself, which it cannot "
                    + "do with one that draws liquor, has phases with further ends, or has no fill of a fixed time "
                    + "behind a distributor. Run the plant with the solver periodic, or run its scenarios.");
        }
        Influent influent = Isolation.cutOut(plant, reactor, compiled);
        double share = influent.getFlow() / compiled.batchReactors().size();
        reactor.setStormSensor(null);
        if (alternates) {
            reactor.setIntake(Intake.DRAWN);
            reactor.setFillFlow(share * reactor.getCycleTime() / fills.stream().mapToDouble(Phase::getDuration).sum());
        } else {
            influent.setSupply(Supply.FIXED);
            influent.setFlow(share);
        }
        return Optional.of(PlantCase.of(plant, whole.folder()));
    }
}
