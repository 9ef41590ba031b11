package org.floc.ui.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

import org.eclipse.core.runtime.ILog;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Display;
import org.floc.data.InputException;
import org.floc.model.Plant;
import org.floc.model.io.PlantFiles;
import org.floc.ui.internal.Messages;
import org.floc.ui.session.Edit;
import org.floc.ui.session.PlantSession;
import org.floc.ui.session.SessionEvent;

/** A session with its file and its draft. It is the input of the plant editor. */
public final class PlantDocument implements PassingInput {
    private static final int KEEP_AFTER_MILLISECONDS = 1000;

    /** Tells cheaply that a file has been touched. */
    private record Stamp(long modified, long size) {
        static Stamp of(Path file) {
            return new Stamp(file.toFile().lastModified(), file.toFile().length());
        }
    }

    private final PlantSession session;
    private final DraftFolder draft;
    private final Runnable keeper = this::keep;
    private Stamp stamp;
    private byte[] known = {};
    private boolean closed;

    PlantDocument(Plant plant, Path folder, DraftFolder draft) {
        this.draft = draft;
        session = new PlantSession(plant, folder);
        session.addListener(change -> {
            if (change.isEdit() || change == SessionEvent.FILE) {
                Display.getCurrent().timerExec(KEEP_AFTER_MILLISECONDS, keeper);
            }
        });
    }

    /** @throws InputException if the file is missing or no plant */
    static PlantDocument load(Path file) {
        PlantDocument document = new PlantDocument(PlantFiles.load(file), file.getParent(), DraftFolder.create());
        document.bind(file);
        return document;
    }

    public PlantSession session() {
        return session;
    }

    private void bind(Path file) {
        session.markSaved(file);
        acceptDisk();
        RecentFiles.add(file);
    }

    /** Writes the unsaved state to the draft now, rather than a second after the last edit. */
    void keep() {
        try {
            if (!closed && session.isDirty()) {
                draft.keep(session);
            } else {
                draft.forget();
            }
        } catch (IOException | InputException e) {
            ILog.of(PlantDocument.class).warn(Messages.cannotKeep, e);
        }
    }

    /**
     * Saves under a name, old or new. In a new folder, the paths of data files are adjusted by an edit.
     *
     * @throws InputException if that fails; the plant and any file that was there stay as they were
     */
    public void saveAs(Path chosen) {
        Path file = chosen.toAbsolutePath().normalize();
        if (Documents.find(file).filter(other -> other != this).isPresent()) {
            throw new InputException(NLS.bind(Messages.openElsewhere, file));
        }
        session.execute(new Edit(Messages.adjustPaths, () -> {
            if (!file.getParent().equals(session.folder())) {
                DataFiles.rewrite(session.plant(),
                        stored -> DataFiles.move(stored, session.folder(), file.getParent(), draft.scratch()));
            }
            try {
                PlantFiles.save(session.plant(), file);
            } catch (IOException e) {
                throw Saving.cannotWrite(file, e);
            }
        }));
        bind(file);
        keep();
    }

    /** Whether the file has other content, or none, since it was last read, written or accepted. */
    public boolean isChangedOnDisk() {
        Path file = session.file().orElse(null);
        if (file == null || Stamp.of(file).equals(stamp)) {
            return false;
        }
        Stamp now = Stamp.of(file);
        boolean same = now.size() == known.length && Arrays.equals(known, read(file));
        if (same) {
            stamp = now;
        }
        return !same;
    }

    /** Takes note of the file as it is now, so that saving may replace it. */
    public void acceptDisk() {
        session.file().ifPresent(file -> {
            stamp = Stamp.of(file);
            known = read(file);
        });
    }

    private static byte[] read(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            return new byte[0];
        }
    }

    /**
     * Loads the file again, as an edit: undoing it brings back what was there.
     *
     * @param prepare completes the plant that was read
     * @throws InputException if the file is missing or no plant
     */
    public void reload(Consumer<Plant> prepare) {
        Path file = session.file().orElseThrow();
        Plant read = PlantFiles.load(file);
        prepare.accept(read);
        replace(Messages.reload, read);
        bind(file);
    }

    void replace(String label, Plant other) {
        session.execute(new Edit(label, () -> transfer(other, session.plant())));
    }

    /** The plant and its sections stay the same objects, since forms hold on to them. */
    private static void transfer(EObject from, EObject to) {
        for (EStructuralFeature feature : from.eClass().getEAllStructuralFeatures()) {
            Object value = from.eGet(feature);
            if (value instanceof EObject section) {
                transfer(section, (EObject) to.eGet(feature));
            } else {
                to.eSet(feature, value instanceof List<?> list ? List.copyOf(list) : value);
            }
        }
    }

    /** Ends the session. The user has saved, or has chosen not to. */
    public void close() {
        if (!closed) {
            closed = true;
            session.close();
            draft.discard();
        }
    }

    @Override
    public String getName() {
        return session.title();
    }

    @Override
    public String getToolTipText() {
        return session.file().map(Path::toString).orElse(Messages.notSaved);
    }
}
