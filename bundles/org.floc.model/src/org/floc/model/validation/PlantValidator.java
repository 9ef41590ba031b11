package org.floc.model.validation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

import org.floc.data.InputException;
import org.floc.model.Element;
import org.floc.model.Plant;
import org.floc.model.PluginUnit;
import org.floc.model.edit.Plants;
import org.floc.model.flow.Signals;
import org.floc.model.flow.Wiring;
import org.floc.model.kind.Kinds;
import org.floc.model.kind.StoredUnits;

/** Runs the checks of this package and of the kinds. None stops at its first finding, and none changes the plant. */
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
        new ValueCheck(folder, problems).check(plant);
        new SlipCheck(plant, problems).check();
        new NameCheck(problems).check(plant);
        int before = problems.size();
        new PortCheck(wiring, problems).check(plant);
        // An open port, or a kind that is missing, would show a second time as an undetermined flow.
        if (problems.subList(before, problems.size()).stream().noneMatch(Problem::isError)
                && plant.getElements().stream().noneMatch(Kinds::isMissing)) {
            new FlowCheck(wiring, problems).check(plant);
            new SignalCheck(new Signals(wiring), problems).check(plant);
        }
        new TariffCheck(problems).check(plant.getTariff());
        Plants.all(plant, PluginUnit.class).stream().flatMap(StoredUnits::objections).forEach(problems::add);
        for (Element element : plant.getElements()) {
            try {
                Kinds.of(element).check(element, wiring, problems);
            } catch (InputException e) {
                problems.add(Problem.error(element, "", e.getMessage()));
            }
        }
        return problems;
    }
}
