package org.floc.ui.session;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

import org.eclipse.core.runtime.ILog;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.osgi.util.NLS;
import org.floc.api.study.PlantCheck;
import org.floc.model.Plant;
import org.floc.model.validation.Problem;
import org.floc.ui.internal.Messages;

/** Validates copies of a plant, since a check may read large data files and so runs in the background. */
final class Checker {
    private Checker() {
    }

    /** Copies the plant now. Any thread may then ask for the problems, which point into the plant itself. */
    static Supplier<List<Problem>> of(Plant plant, Path folder) {
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        Plant copy = (Plant) copier.copy(plant);
        copier.copyReferences();
        Map<EObject, EObject> originals = new HashMap<>();
        copier.forEach((original, twin) -> originals.put(twin, original));
        return () -> validate(copy, folder).stream()
                .map(each -> each.about(originals.getOrDefault(each.subject(), plant))).toList();
    }

    private static List<Problem> validate(Plant plant, Path folder) {
        try {
            return PlantCheck.check(plant, folder);
        } catch (RuntimeException e) {
            ILog.of(Checker.class).error(Messages.checking, e);
            return List.of(Problem.error(plant, "", NLS.bind(Messages.checkFailed, e)));
        }
    }
}
