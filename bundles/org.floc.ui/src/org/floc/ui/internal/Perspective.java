package org.floc.ui.internal;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.PlatformUI;
import org.floc.ui.Views;

/** The palette on the left, forms on the right, and what needs width under the diagram. */
public final class Perspective implements IPerspectiveFactory {
    /** The editor area alone, for the welcome page and for explanations. */
    static final String PAGES = "org.floc.ui.pages";
    private static final String PLANT = "org.floc.ui.perspective";

    /** Switches to the views of a plant, or away from them. */
    public static void show(boolean plant) {
        Views.page().setPerspective(
                PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(plant ? PLANT : PAGES));
    }

    @Override
    public void createInitialLayout(IPageLayout layout) {
        if (layout.getDescriptor().getId().equals(PLANT)) {
            String editors = layout.getEditorArea();
            layout.addStandaloneView(Views.PALETTE, false, IPageLayout.LEFT, 0.125f, editors);
            fill(layout.createFolder("forms", IPageLayout.RIGHT, 0.7f, editors), Views.PROPERTIES, Views.STUDIES,
                    Views.OUTLINE);
            fill(layout.createFolder("wide", IPageLayout.BOTTOM, 0.58f, editors), Views.PROBLEMS, Views.CYCLE,
                    Views.RESULTS);
        }
    }

    private static void fill(IFolderLayout folder, String... views) {
        for (String view : views) {
            if (Views.isInstalled(view)) {
                folder.addView(view);
            } else {
                folder.addPlaceholder(view);
            }
        }
    }
}
