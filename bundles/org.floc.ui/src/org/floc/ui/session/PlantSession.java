package org.floc.ui.session;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.floc.api.study.PlantCheck;
import org.floc.api.study.Usage;
import org.floc.data.InputException;
import org.floc.kinetics.KineticModel;
import org.floc.model.Plant;
import org.floc.model.meta.Labels;
import org.floc.model.validation.Problem;
import org.floc.ui.Background;
import org.floc.ui.internal.Messages;

/**
 * An open plant, shared by its editor and every view. Read the plant freely on the UI thread, change it only through
 * {@link #execute}, and hand other threads a copy.
 */
public final class PlantSession {
    private final Plant plant;
    private final History history;
    private final Background checker = new Background(Messages.checking);
    private final ListenerList<Consumer<SessionEvent>> listeners = new ListenerList<>(ListenerList.IDENTITY);
    private Path folder;
    private Path file;
    private List<Problem> problems = List.of();
    private List<EObject> selection = List.of();
    private String revealedField = "";
    private Frame frame;
    /** Null until it is asked for after an edit. */
    private Usage usage;

    /** A plant that has no file yet; its data files are named relative to the folder. */
    public PlantSession(Plant plant, Path folder) {
        this.plant = plant;
        this.folder = folder;
        history = new History(plant);
        check();
    }

    /** The same object for the whole session. */
    public Plant plant() {
        return plant;
    }

    /** Empty until the plant is saved. */
    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    /** What the paths of data files are relative to. An unsaved plant has a folder too. */
    public Path folder() {
        return folder;
    }

    /** The name of the file, or else of the plant. */
    public String title() {
        return file().map(path -> path.getFileName().toString())
                .orElse(Labels.isBlank(plant.getName()) ? Messages.untitled : plant.getName());
    }

    /** Empty if it cannot be read; validation says why. */
    public Optional<KineticModel> kineticModel() {
        try {
            return Optional.of(PlantCheck.kineticModel(plant, folder));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** What acts in the plant as it is now. */
    public Usage usage() {
        if (usage == null) {
            usage = new Usage(plant, folder);
        }
        return usage;
    }

    /** Whether the object is in the plant now. One that was deleted still has a container: the undo history. */
    public boolean holds(EObject object) {
        return EcoreUtil.isAncestor(plant, object);
    }

    /** Makes an edit one step of the undo history. One that changes nothing is dropped; one that throws is undone. */
    public void execute(Edit edit) {
        history.execute(edit).ifPresent(this::edited);
    }

    public void undo() {
        history.undo().ifPresent(this::edited);
    }

    public void redo() {
        history.redo().ifPresent(this::edited);
    }

    /** Empty if there is nothing to undo. */
    public Optional<String> undoLabel() {
        return history.undoLabel();
    }

    public Optional<String> redoLabel() {
        return history.redoLabel();
    }

    private void edited(SessionEvent change) {
        List<EObject> before = selection;
        selection = selection.stream().filter(this::holds).toList();
        if (change == SessionEvent.PLANT) {
            problems = problems.stream().filter(problem -> holds(problem.subject())).toList();
            check();
        }
        fire(change);
        if (!selection.equals(before)) {
            fire(SessionEvent.SELECTION);
        }
    }

    public boolean isDirty() {
        return history.isDirty();
    }

    /** Notes that the file holds the plant as it is now. */
    public void markSaved(Path savedFile) {
        file = savedFile.toAbsolutePath().normalize();
        history.markSaved();
        if (!file.getParent().equals(folder)) {
            folder = file.getParent();
            check();
        }
        fire(SessionEvent.FILE);
    }

    /** Notes that no file holds the plant, however far it is undone. */
    public void markUnsaved() {
        history.markUnsaved();
        fire(SessionEvent.FILE);
    }

    /** Validates again. Edits do so by themselves; this is for when a data file may have changed. */
    public void check() {
        usage = null;
        checker.start(Checker.of(plant, folder), this::setProblems);
    }

    /**
     * What the last finished validation found. It runs in the background, and ends in {@link SessionEvent#PROBLEMS}.
     */
    public List<Problem> problems() {
        return problems;
    }

    /** Whether {@link #problems} are those of the plant as it is now. */
    public boolean isChecked() {
        return !checker.isBusy();
    }

    /** The problem of one attribute, setting or component; an error rather than a warning. */
    public Optional<Problem> problem(EObject subject, String field) {
        return problems.stream().filter(each -> each.subject() == subject && each.field().equals(field)).findFirst();
    }

    private void setProblems(List<Problem> found) {
        problems = found.stream().sorted(Comparator.comparing(Problem::severity)).toList();
        fire(SessionEvent.PROBLEMS);
    }

    /** Elements, links and notes, or whatever a problem has led to, such as a phase or a study. */
    public List<EObject> selection() {
        return selection;
    }

    public void select(List<? extends EObject> objects) {
        if (!selection.equals(objects)) {
            selection = List.copyOf(objects);
            fire(SessionEvent.SELECTION);
        }
    }

    /** Selects an object, and asks whichever part edits it to come forward and show the field (empty for none). */
    public void reveal(EObject subject, String field) {
        select(List.of(subject));
        revealedField = field;
        fire(SessionEvent.REVEAL);
    }

    public String revealedField() {
        return revealedField;
    }

    /** The instant of a run that the diagram shows; empty while it shows the design. */
    public Optional<Frame> frame() {
        return Optional.ofNullable(frame);
    }

    public void showFrame(Frame shown) {
        frame = Objects.requireNonNull(shown);
        fire(SessionEvent.FRAME);
    }

    public void clearFrame() {
        if (frame != null) {
            frame = null;
            fire(SessionEvent.FRAME);
        }
    }

    /** Tells the listener of every change until the session is closed. */
    public void addListener(Consumer<SessionEvent> listener) {
        listeners.add(listener);
    }

    public void removeListener(Consumer<SessionEvent> listener) {
        listeners.remove(listener);
    }

    /** Tells the listener of every change for as long as the widget lives. */
    public void listen(Widget owner, Consumer<SessionEvent> listener) {
        Consumer<SessionEvent> guarded = change -> {
            if (!owner.isDisposed()) {
                listener.accept(change);
            }
        };
        addListener(guarded);
        owner.addListener(SWT.Dispose, event -> removeListener(guarded));
    }

    public void close() {
        checker.cancel();
        if (Sessions.active().orElse(null) == this) {
            Sessions.activate(Optional.empty());
        }
        fire(SessionEvent.CLOSED);
        listeners.clear();
    }

    /** A listener that fails is logged, and keeps no other from hearing. */
    private void fire(SessionEvent change) {
        listeners.forEach(listener -> SafeRunner.run(() -> listener.accept(change)));
    }
}
