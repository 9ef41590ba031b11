package org.floc.ui.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.floc.model.Element;
import org.floc.model.EndOfPhase;
import org.floc.model.Kinetics;
import org.floc.model.LibraryJob;
import org.floc.model.Permit;
import org.floc.model.Phase;
import org.floc.model.Plant;
import org.floc.model.Study;
import org.floc.model.Tariff;
import org.floc.model.io.PlantFiles;
import org.floc.ui.CommandHandler;
import org.floc.ui.StatusLine;
import org.floc.ui.Views;
import org.floc.ui.editor.commands.AutoLayout;
import org.floc.ui.editor.editparts.DiagramViewer;
import org.floc.ui.editor.pages.JobsPage;
import org.floc.ui.editor.pages.KineticsPage;
import org.floc.ui.editor.pages.PermitPage;
import org.floc.ui.files.Documents;
import org.floc.ui.files.PlantDocument;
import org.floc.ui.forms.Typing;
import org.floc.ui.forms.Widgets;
import org.floc.ui.session.PlantSession;
import org.floc.ui.session.SessionEvent;

/** A plant on four pages: the diagram, the kinetics, the permit and tariff, and the job library. */
public final class PlantEditor extends MultiPageEditorPart {
    private static final int DIAGRAM = 0;
    private static final int KINETICS = 1;
    private static final int PERMIT = 2;
    private static final int JOBS = 3;

    private PlantDocument document;
    private DiagramViewer viewer;
    private DiskNotice notice;

    /** The editor of a session. */
    public static Optional<PlantEditor> of(PlantSession session) {
        return Stream.of(Views.page().getEditorReferences()).map(reference -> reference.getEditor(false))
                .filter(PlantEditor.class::isInstance).map(PlantEditor.class::cast)
                .filter(editor -> editor.session() == session).findFirst();
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        super.init(site, input);
        document = (PlantDocument) input;
        AutoLayout.complete(session().plant());
        setPartName(input.getName());
    }

    public PlantSession session() {
        return document.session();
    }

    public DiagramViewer viewer() {
        return viewer;
    }

    /** Brings the diagram to the front of this editor. */
    public DiagramViewer showDiagram() {
        if (getActivePage() != DIAGRAM) {
            setActivePage(DIAGRAM);
        }
        return viewer;
    }

    boolean isShowingDiagram() {
        return getActivePage() == DIAGRAM;
    }

    @Override
    protected Composite createPageContainer(Composite parent) {
        Composite column = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(column);
        notice = new DiskNotice(column, document);
        Composite pages = new Composite(column, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(pages);
        return pages;
    }

    @Override
    protected void createPages() {
        Widgets.flatten((CTabFolder) getContainer());
        viewer = new DiagramViewer(getContainer(), session());
        setPageText(addPage(viewer.canvas()), Messages.diagram);
        for (String title : List.of(Messages.kinetics, Messages.permitAndTariff, Messages.jobs)) {
            Composite page = new Composite(getContainer(), SWT.NONE);
            page.setLayout(new FillLayout());
            setPageText(addPage(page), title);
        }
        new CanvasCommands(this).install();
        new CanvasMenu(this).install();
        keepFittedUntilTouched();
        session().listen(getContainer(), change -> {
            if (change.isEdit() || change == SessionEvent.FILE) {
                setPartName(session().title());
                firePropertyChange(PROP_TITLE);
                firePropertyChange(PROP_DIRTY);
            } else if (change == SessionEvent.REVEAL) {
                reveal(session().selection().get(0), session().revealedField());
            }
        });
    }

    /** The canvas gets its final size only some time after it is made. */
    private void keepFittedUntilTouched() {
        FigureCanvas canvas = viewer.canvas();
        Listener fit = event -> canvas.getDisplay().asyncExec(() -> {
            if (!canvas.isDisposed()) {
                viewer.fit();
            }
        });
        canvas.addListener(SWT.Resize, fit);
        for (int type : new int[] {SWT.MouseDown, SWT.MouseWheel, SWT.KeyDown}) {
            canvas.addListener(type, event -> canvas.removeListener(SWT.Resize, fit));
        }
    }

    @Override
    protected void pageChange(int index) {
        if (index != DIAGRAM && getControl(index) instanceof Composite page && page.getChildren().length == 0) {
            if (index == KINETICS) {
                new KineticsPage(page, session());
            } else if (index == PERMIT) {
                new PermitPage(page, session());
            } else {
                new JobsPage(page, session());
            }
            page.layout(true, true);
        }
        super.pageChange(index);
    }

    private void reveal(EObject subject, String field) {
        EObject section = subject;
        while (section.eContainer() != null && !(section.eContainer() instanceof Plant)) {
            section = section.eContainer();
        }
        if (section instanceof Study) {
            Views.activate(Views.STUDIES);
        } else if (subject instanceof Phase || subject instanceof EndOfPhase || field.equals("phases")) {
            Views.activate(Views.CYCLE);
        } else {
            getSite().getPage().activate(this);
            setActivePage(section instanceof Kinetics ? KINETICS : section instanceof LibraryJob ? JOBS
                    : section instanceof Permit || section instanceof Tariff ? PERMIT : DIAGRAM);
            if (section instanceof Element) {
                Views.show(Views.PROPERTIES);
            }
        }
    }

    @Override
    public boolean isDirty() {
        return session().isDirty();
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        Typing.commit();
        if (session().file().isEmpty()) {
            doSaveAs();
        } else if (!document.isChangedOnDisk() || !Files.exists(session().file().get()) || MessageDialog.openConfirm(
                getSite().getShell(), Messages.save, NLS.bind(Messages.overwrite, session().title()))) {
            save(session().file().get());
        }
        // Keeps the editor open if it was to be closed after saving.
        monitor.setCanceled(isDirty());
    }

    @Override
    public void doSaveAs() {
        Typing.commit();
        Documents.askTarget(Messages.saveAs, session(), PlantFiles.EXTENSION).ifPresent(this::save);
    }

    private void save(Path file) {
        CommandHandler.guarded(() -> {
            document.saveAs(file);
            StatusLine.say(NLS.bind(Messages.saved, file));
        });
        notice.check();
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == PlantSession.class && document != null ? type.cast(session()) : super.getAdapter(type);
    }

    @Override
    public void dispose() {
        if (document != null) {
            document.close();
        }
        super.dispose();
    }
}
