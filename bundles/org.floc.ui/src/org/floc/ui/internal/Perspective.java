package org.floc.ui.internal;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.floc.ui.Views;

/** The palette on the left, forms on the right, and what needs width under the diagram. */
public final class Perspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        fill(layout.createFolder("palette", IPageLayout.LEFT, 0.13f, editors), Views.PALETTE);
        fill(layout.createFolder("forms", IPageLayout.RIGHT, 0.715f, editors), Views.PROPERTIES, Views.STUDIES,
                Views.OUTLINE);
        fill(layout.createFolder("wide", IPageLayout.BOTTOM, 0.54f, editors), Views.PROBLEMS, Views.CYCLE,
                Views.RESULTS);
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
