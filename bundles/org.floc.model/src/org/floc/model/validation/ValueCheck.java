package org.floc.model.validation;

import java.nio.file.Path;
import java.util.List;

import org.eclipse.emf.ecore.EObject;
import org.floc.data.Numbers;
import org.floc.model.Kinetics;
import org.floc.model.NamedValue;
import org.floc.model.Plant;
import org.floc.model.Settler;
import org.floc.model.io.DataPaths;
import org.floc.model.meta.Attribute;

/** Every number is in its range, every file is there, and attributes that depend on each other agree. */
record ValueCheck(Path folder, List<Problem> problems) {
    void check(Plant plant) {
        plant.eAllContents().forEachRemaining(object -> {
            for (Attribute attribute : Attribute.of(object.eClass())) {
                if (attribute.ignoredBecause(object).isEmpty()) {
                    check(object, attribute);
                }
            }
            checkTogether(object);
        });
    }

    private void check(EObject object, Attribute attribute) {
        Object value = object.eGet(attribute.feature());
        if (value instanceof Number number) {
            attribute.range().objection(number.doubleValue(), attribute.unit()).ifPresent(
                    reason -> problems.add(Problem.error(object, attribute.name(), attribute.name() + " " + reason)));
        } else if (attribute.isFile() && value instanceof String path && !path.isBlank()) {
            DataPaths.objection(folder, path).ifPresent(
                    reason -> problems.add(Problem.error(object, attribute.name(), reason)));
        }
    }

    private void checkTogether(EObject object) {
        if (object instanceof Settler settler && settler.getFeedLayer() > settler.getLayers()) {
            problems.add(Problem.error(settler, "feedLayer", "it is fed at layer " + settler.getFeedLayer()
                    + ", but has only " + settler.getLayers() + ". Feed it higher up, or add layers."));
        }
        if (object instanceof Settler settler && settler.getFlocculant() <= settler.getHindered()) {
            problems.add(Problem.warning(settler, "flocculant",
                    "nothing settles, because flocculant is not above hindered. See whether the two are swapped."));
        }
        if (object instanceof NamedValue entry && !(entry.eContainer() instanceof Kinetics) && entry.getValue() < 0) {
            problems.add(Problem.error(entry.eContainer(), String.valueOf(entry.getName()), entry.getName() + " is "
                    + Numbers.format(entry.getValue()) + ", but must be at least 0."));
        }
    }
}
