package org.floc.ui.session;

import java.util.List;

import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.floc.model.Assignment;
import org.floc.model.edit.Entries;

/**
 * A change to a plant, for {@link PlantSession#execute}. It says only how to go forward: the session records what
 * the change does, and undoes and redoes that.
 *
 * @param label completes "Undo ...", for instance "Add study"
 * @param change runs once, and may change the plant in any way, but nothing else
 */
public record Edit(String label, Runnable change) {
    public static Edit set(String label, EObject owner, EStructuralFeature feature, Object value) {
        return new Edit(label, () -> owner.eSet(feature, value));
    }

    public static <T extends EObject> Edit add(String label, List<T> list, T added) {
        return new Edit(label, () -> list.add(added));
    }

    /** Takes an object out of whatever holds it. */
    public static Edit remove(String label, EObject removed) {
        return new Edit(label, () -> EcoreUtil.remove(removed));
    }

    public static <T extends EObject> Edit move(String label, EList<T> list, T moved, int index) {
        return new Edit(label, () -> list.move(index, moved));
    }

    /** Several edits that are undone as one. */
    public static Edit compound(String label, List<Edit> edits) {
        List<Edit> parts = List.copyOf(edits);
        return new Edit(label, () -> parts.forEach(part -> part.change.run()));
    }

    /** Sets the assignment of this name; blank text removes it, so that the default holds. */
    public static Edit assign(String label, List<Assignment> assignments, String name, String text) {
        return new Edit(label, () -> {
            if (text.isBlank()) {
                assignments.removeIf(each -> name.equals(each.getName()));
            } else {
                Entries.put(assignments, name, text.strip());
            }
        });
    }
}
