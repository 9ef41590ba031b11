package org.floc.ui.session;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Display;
import org.floc.api.study.PlantCheck;
import org.floc.model.Plant;
import org.floc.model.validation.Problem;
import org.floc.ui.internal.Messages;

/** Validates copies of a plant in the background, since a check may read large data files. */
final class Checker {
    private final Display display = Display.getCurrent();
    private final Consumer<List<Problem>> receiver;
    private Job latest;

    Checker(Consumer<List<Problem>> receiver) {
        this.receiver = receiver;
    }

    /** The receiver gets the problems on the UI thread, unless another check has been asked for by then. */
    void check(Plant plant, Path folder) {
        cancel();
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        Plant copy = (Plant) copier.copy(plant);
        copier.copyReferences();
        Map<EObject, EObject> originals = new HashMap<>();
        copier.forEach((original, twin) -> originals.put(twin, original));
        latest = new Job(Messages.checking) {
            @Override
            protected IStatus run(IProgressMonitor monitor) {
                List<Problem> found = validate(copy, folder).stream().map(each -> new Problem(each.severity(),
                        originals.getOrDefault(each.subject(), plant), each.field(), each.text())).toList();
                if (!display.isDisposed()) {
                    display.asyncExec(() -> deliver(this, found));
                }
                return Status.OK_STATUS;
            }
        };
        latest.setSystem(true);
        latest.schedule();
    }

    private static List<Problem> validate(Plant plant, Path folder) {
        try {
            return PlantCheck.check(plant, folder);
        } catch (RuntimeException e) {
            ILog.of(Checker.class).error(Messages.checking, e);
            return List.of(Problem.error(plant, "", NLS.bind(Messages.checkFailed, e)));
        }
    }

    private void deliver(Job job, List<Problem> found) {
        if (job == latest) {
            latest = null;
            receiver.accept(found);
        }
    }

    boolean isIdle() {
        return latest == null;
    }

    void cancel() {
        if (latest != null) {
            latest.cancel();
            latest = null;
        }
    }
}
