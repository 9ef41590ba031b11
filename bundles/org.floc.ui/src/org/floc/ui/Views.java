package org.floc.ui;

import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;

/** The views that have a place in the perspective. */
public final class Views {
    public static final String PALETTE = "org.floc.ui.editor.palette";
    public static final String PROPERTIES = "org.floc.ui.editor.properties";
    public static final String OUTLINE = "org.floc.ui.editor.outline";
    public static final String CYCLE = "org.floc.ui.editor.cycle";
    public static final String PROBLEMS = "org.floc.ui.problems";
    /** A tall, narrow place, shared with the properties. */
    public static final String STUDIES = "org.floc.ui.results.studies";
    /** A wide place under the diagram. */
    public static final String RESULTS = "org.floc.ui.results.results";

    private Views() {
    }

    public static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    public static boolean isInstalled(String id) {
        return PlatformUI.getWorkbench().getViewRegistry().find(id) != null;
    }

    /** Brings a view to the front, if it is installed, and leaves the focus where it is. */
    public static void show(String id) {
        open(id, IWorkbenchPage.VIEW_VISIBLE);
    }

    /** Brings a view to the front, if it is installed, and gives it the focus. */
    public static void activate(String id) {
        open(id, IWorkbenchPage.VIEW_ACTIVATE);
    }

    private static void open(String id, int mode) {
        try {
            if (isInstalled(id)) {
                page().bringToTop(page().showView(id, null, mode));
            }
        } catch (PartInitException e) {
            ILog.of(Views.class).log(e.getStatus());
        }
    }
}
