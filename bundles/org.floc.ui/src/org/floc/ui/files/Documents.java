package org.floc.ui.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PartInitException;
import org.floc.data.InputException;
import org.floc.examples.Example;
import org.floc.model.Plant;
import org.floc.model.io.PlantFiles;
import org.floc.ui.Views;
import org.floc.ui.internal.BrokenFilePage;
import org.floc.ui.internal.Messages;
import org.floc.ui.internal.Perspective;
import org.floc.ui.session.PlantSession;

/** Opens plants in the editor. */
public final class Documents {
    public static final String EDITOR = "org.floc.ui.editor.plant";
    private static final String WELCOME = "org.floc.ui.editor.welcome";
    private static final List<DraftFolder> ABANDONED = new ArrayList<>();

    private Documents() {
    }

    /** Opens an empty plant with a permit. */
    public static PlantDocument create() {
        return create(NewPlant.create());
    }

    /** Opens a plant that has no file yet. */
    public static PlantDocument create(Plant plant) {
        DraftFolder draft = DraftFolder.create();
        return show(new PlantDocument(plant, draft.scratch(), draft));
    }

    /** Opens a file or brings its tab to the front. One that cannot be read opens as an explanation, giving nothing. */
    public static Optional<PlantDocument> open(Path path) {
        Path file = path.toAbsolutePath().normalize();
        PlantDocument document;
        try {
            document = find(file).orElseGet(() -> PlantDocument.load(file));
        } catch (InputException e) {
            ILog.of(Documents.class).info(e.getMessage());
            showPage(new PageInput(String.valueOf(file.getFileName()), file.toString()), BrokenFilePage.ID);
            return Optional.empty();
        }
        return Optional.of(show(document));
    }

    /** Opens an unsaved copy of an example, with its data files. */
    public static PlantDocument open(Example example) {
        DraftFolder draft = DraftFolder.create();
        try {
            return show(new PlantDocument(PlantFiles.load(example.copyTo(draft.scratch())), draft.scratch(), draft));
        } catch (IOException e) {
            draft.discard();
            throw Saving.cannotWrite(draft.scratch(), e);
        }
    }

    /** Asks for files, and opens them. */
    public static void browse() {
        FileDialog dialog = dialog(SWT.OPEN | SWT.MULTI, Messages.openPlant);
        if (dialog.open() != null) {
            Stream.of(dialog.getFileNames()).forEach(name -> open(Path.of(dialog.getFilterPath()).resolve(name)));
        }
    }

    /** Asks where to write a file, whose name will have the extension. */
    public static Optional<Path> askTarget(String title, PlantSession session, String extension) {
        FileDialog dialog = dialog(SWT.SAVE, title);
        dialog.setFilterExtensions("*" + extension);
        dialog.setOverwrite(true);
        session.file().ifPresent(file -> dialog.setFilterPath(file.getParent().toString()));
        dialog.setFileName(session.title().replaceFirst("\\.floc$", "").replaceAll("[\\\\/:*?\"<>|]", "-") + extension);
        String chosen = dialog.open();
        if (chosen == null || chosen.toLowerCase(Locale.ROOT).endsWith(extension)) {
            return Optional.ofNullable(chosen).map(Path::of);
        }
        return Optional.of(Path.of(chosen + extension)).filter(file -> !Files.exists(file) || MessageDialog.openConfirm(
                dialog.getParent(), title, NLS.bind(Messages.replaceFile, file)));
    }

    private static FileDialog dialog(int style, String title) {
        FileDialog dialog = new FileDialog(Views.page().getWorkbenchWindow().getShell(), style);
        dialog.setText(title);
        dialog.setFilterExtensions("*" + PlantFiles.EXTENSION, "*");
        RecentFiles.list().stream().findFirst().ifPresent(file -> dialog.setFilterPath(file.getParent().toString()));
        return dialog;
    }

    public static void welcome() {
        showPage(new PageInput(Messages.welcome, ""), WELCOME);
    }

    /** Unsaved work that a crash left behind. It stays on offer, also at later starts, until it is dealt with. */
    public static List<DraftFolder> abandoned() {
        ABANDONED.addAll(DraftFolder.claimAbandoned());
        return List.copyOf(ABANDONED);
    }

    /** Opens unsaved work. Where its file can be read, that is one undo away. */
    public static PlantDocument restore(DraftFolder draft) {
        Plant plant = PlantFiles.load(draft.snapshot());
        ABANDONED.remove(draft);
        Optional<PlantDocument> saved = draft.file().filter(Files::isRegularFile).flatMap(Documents::open);
        if (saved.isPresent()) {
            saved.get().replace(Messages.restore, plant);
            saved.get().keep();
            draft.discard();
            return saved.get();
        }
        PlantDocument document = new PlantDocument(plant, draft.file().map(Path::getParent).orElse(draft.scratch()),
                draft);
        document.session().markUnsaved();
        return show(document);
    }

    public static void discard(DraftFolder draft) {
        ABANDONED.remove(draft);
        draft.discard();
    }

    /** The open plant that has this file. */
    public static Optional<PlantDocument> find(Path file) {
        return Stream.of(Views.page().getEditorReferences()).map(reference -> reference.getEditor(false))
                .filter(Objects::nonNull).map(IEditorPart::getEditorInput).filter(PlantDocument.class::isInstance)
                .map(PlantDocument.class::cast).filter(each -> each.session().file().equals(Optional.of(file)))
                .findFirst();
    }

    private static PlantDocument show(PlantDocument document) {
        Perspective.show(true);
        openEditor(document, EDITOR);
        return document;
    }

    private static void showPage(PageInput input, String editor) {
        IEditorPart front = Views.page().getActiveEditor();
        if (openEditor(input, editor) == front && front instanceof PageEditor page) {
            page.refill();
        }
    }

    private static IEditorPart openEditor(IEditorInput input, String editor) {
        try {
            return Views.page().openEditor(input, editor);
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }
}
