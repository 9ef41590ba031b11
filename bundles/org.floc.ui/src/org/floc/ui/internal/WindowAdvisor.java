package org.floc.ui.internal;

import java.util.Optional;

import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.floc.ui.Views;
import org.floc.ui.files.Documents;
import org.floc.ui.files.PageEditor;
import org.floc.ui.forms.Typing;
import org.floc.ui.session.PlantSession;
import org.floc.ui.session.Sessions;

/** Keeps the active session, the title and the commands of the window in step with the editor in front. */
public final class WindowAdvisor extends WorkbenchWindowAdvisor implements IPartListener2 {
    private static IStatusLineManager statusLine;

    WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        super(configurer);
    }

    /** The window's own, which shows whichever part is active. */
    public static IStatusLineManager statusLine() {
        return statusLine;
    }

    @Override
    public void preWindowOpen() {
        IWorkbenchWindowConfigurer configurer = getWindowConfigurer();
        statusLine = configurer.getActionBarConfigurer().getStatusLineManager();
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        configurer.setInitialSize(new Point(Math.min(screen.width, 1600), Math.min(screen.height, 1000)));
        configurer.setShowCoolBar(true);
        configurer.setShowStatusLine(true);
        configurer.setShowProgressIndicator(true);
        configurer.setTitle(Messages.product);
        configurer.getWindow().getPartService().addPartListener(this);
    }

    @Override
    public void postWindowOpen() {
        new WindowCommands(getWindowConfigurer().getWindow());
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        partBroughtToTop(part);
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        if (part.getPart(false) instanceof IEditorPart editor) {
            Sessions.activate(Optional.ofNullable(editor.getAdapter(PlantSession.class)));
            arrangeLater();
        }
    }

    /** Recent files and unsaved work may have changed while a page was hidden. */
    @Override
    public void partVisible(IWorkbenchPartReference part) {
        if (part.getPart(false) instanceof PageEditor page) {
            page.refill();
        }
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        arrangeLater();
    }

    /** Waits, since the workbench is in the middle of changing its parts. */
    private static void arrangeLater() {
        Display.getCurrent().asyncExec(() -> {
            IWorkbench workbench = PlatformUI.getWorkbench();
            if (!workbench.isClosing() && !workbench.isStarting() && Views.page() != null) {
                if (Views.page().getEditorReferences().length == 0) {
                    Documents.welcome();
                }
                Perspective.show(Sessions.active().isPresent());
            }
        });
    }

    @Override
    public boolean preWindowShellClose() {
        Typing.commit();
        return true;
    }
}
