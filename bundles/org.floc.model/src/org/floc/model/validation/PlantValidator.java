package org.floc.model.validation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.floc.model.BatchReactor;
import org.floc.model.Plant;
import org.floc.model.edit.Plants;
import org.floc.model.flow.Signals;
import org.floc.model.flow.Wiring;

/** Runs every check of this package. No check stops at its first finding, and none changes the plant. */
public final class PlantValidator {
    private PlantValidator() {
    }

    /** The problems of a plant whose data files are named relative to the folder. */
    public static List<Problem> validate(Plant plant, Path folder) {
        List<Problem> problems = new ArrayList<>(SizeCheck.excess(plant).stream().toList());
        if (!problems.isEmpty()) {
            // Some checks would take very long.
            return problems;
        }
        Wiring wiring = new Wiring(plant);
        Signals signals = new Signals(wiring);
        new ValueCheck(folder, problems).check(plant);
        new SlipCheck(plant, signals, problems).check();
        new NameCheck(problems).check(plant);
        int before = problems.size();
        new PortCheck(wiring, problems).check(plant);
        if (problems.subList(before, problems.size()).stream().noneMatch(Problem::isError)) {
            // An open port would show a second time as an undetermined flow.
            new FlowCheck(wiring, problems).check(plant);
            new SignalCheck(signals, problems).check(plant);
            new HeaderCheck(signals, problems).check(plant);
        }
        new TariffCheck(problems).check(plant.getTariff());
        for (BatchReactor reactor : Plants.all(plant, BatchReactor.class)) {
            new CycleCheck(reactor, wiring, problems).check();
            if (problems.stream().noneMatch(each -> each.isError() && each.element().equals(Optional.of(reactor)))) {
                new IdlePhaseCheck(reactor, signals, problems).check();
            }
        }
        return problems;
    }
}
