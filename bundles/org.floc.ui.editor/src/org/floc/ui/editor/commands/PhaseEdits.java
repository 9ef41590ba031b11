package org.floc.ui.editor.commands;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.floc.api.study.Renaming;
import org.floc.model.BatchReactor;
import org.floc.model.Element;
import org.floc.model.FlocPackage;
import org.floc.model.Phase;
import org.floc.model.PhaseKind;
import org.floc.model.Plant;
import org.floc.model.flow.Phases;
import org.floc.model.meta.Dependencies;
import org.floc.ui.editor.Messages;
import org.floc.ui.session.Edit;

/** Edits of a cycle. */
public final class PhaseEdits {
    private PhaseEdits() {
    }

    public static Edit insert(BatchReactor reactor, int index, PhaseKind kind) {
        return new Edit(Messages.addPhase, () -> reactor.getPhases().add(index, Phases.usual(kind)));
    }

    /** Renames a phase, also where studies and controllers mention it. Without a name it goes by its kind. */
    public static Edit rename(Plant plant, Phase phase, String typed) {
        return new Edit(Messages.rename,
                () -> Renaming.following(plant, phase, () -> phase.setName(typed.isBlank() ? null : typed.strip())));
    }

    /** A phase that could not end as its new kind gets that kind's usual duration. It keeps no idle value. */
    public static Edit changeKind(Plant plant, Phase phase, PhaseKind kind) {
        return new Edit(Messages.changePhase, () -> {
            if (phase.getDuration() == null && !Phases.movesWater(kind)) {
                phase.setDuration(Phases.usual(kind).getDuration());
            }
            Renaming.following(plant, phase,
                    () -> Dependencies.switchTo(phase, FlocPackage.Literals.PHASE__KIND, kind));
        });
    }

    /** Gives every other batch reactor of the plant a copy of this one's cycle. */
    public static Edit share(Plant plant, BatchReactor reactor) {
        return new Edit(Messages.shareCycle, () -> {
            for (Element element : plant.getElements()) {
                if (element instanceof BatchReactor other && other != reactor) {
                    other.getPhases().clear();
                    other.getPhases().addAll(EcoreUtil.copyAll(reactor.getPhases()));
                }
            }
        });
    }
}
