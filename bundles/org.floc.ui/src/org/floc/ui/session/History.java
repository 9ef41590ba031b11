package org.floc.ui.session;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.floc.model.Diagram;
import org.floc.model.Plant;
import org.floc.model.Position;
import org.floc.model.Route;

/** The edits of a plant, each kept as EMF's record of what it changed. */
final class History {
    private record Step(String label, ChangeDescription changes, SessionEvent kind) {
    }

    private final Plant plant;
    private final Deque<Step> done = new ArrayDeque<>();
    private final Deque<Step> undone = new ArrayDeque<>();
    private Step saved;
    private boolean neverSaved;

    History(Plant plant) {
        this.plant = plant;
        // The recorder takes any changed object that has neither a container nor a resource for one that was deleted.
        new ResourceImpl().getContents().add(plant);
    }

    /** Empty if the edit changed nothing. An edit that throws leaves the plant as it was. */
    Optional<SessionEvent> execute(Edit edit) {
        Diagram diagram = plant.getDiagram();
        ChangeRecorder recorder = new ChangeRecorder(plant);
        ChangeDescription changes;
        try {
            edit.change().run();
            changes = recorder.endRecording();
        } catch (RuntimeException e) {
            recorder.endRecording().apply();
            throw e;
        } finally {
            recorder.dispose();
        }
        if (changes.getObjectChanges().isEmpty()) {
            return Optional.empty();
        }
        boolean drawing = changes.getObjectChanges().keySet().stream()
                .allMatch(changed -> changed == diagram || changed instanceof Position || changed instanceof Route);
        done.push(new Step(edit.label(), changes, drawing ? SessionEvent.DIAGRAM : SessionEvent.PLANT));
        undone.clear();
        return Optional.of(done.peek().kind());
    }

    Optional<SessionEvent> undo() {
        return reverse(done, undone);
    }

    Optional<SessionEvent> redo() {
        return reverse(undone, done);
    }

    private static Optional<SessionEvent> reverse(Deque<Step> from, Deque<Step> to) {
        return Optional.ofNullable(from.poll()).map(step -> {
            step.changes().applyAndReverse();
            to.push(step);
            return step.kind();
        });
    }

    Optional<String> undoLabel() {
        return Optional.ofNullable(done.peek()).map(Step::label);
    }

    Optional<String> redoLabel() {
        return Optional.ofNullable(undone.peek()).map(Step::label);
    }

    boolean isDirty() {
        return neverSaved || done.peek() != saved;
    }

    void markSaved() {
        saved = done.peek();
        neverSaved = false;
    }

    void markUnsaved() {
        neverSaved = true;
    }
}
