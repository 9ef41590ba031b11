package org.floc.ui.files;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;

/**
 * The input of an editor that shows a page and no plant. Equal inputs share a tab.
 *
 * @param subject what the page is about, such as the path of a file
 */
public record PageInput(String name, String subject) implements IEditorInput {
    @Override
    public String getName() {
        return name;
    }

    @Override
    public String getToolTipText() {
        return subject;
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return null;
    }

    @Override
    public boolean exists() {
        return false;
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return null;
    }

    @Override
    public IPersistableElement getPersistable() {
        return null;
    }
}
