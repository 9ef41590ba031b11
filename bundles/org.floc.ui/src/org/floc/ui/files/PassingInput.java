package org.floc.ui.files;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;

/** An editor's input that the workbench neither lists nor opens again at the next start. */
public interface PassingInput extends IEditorInput {
    @Override
    default <T> T getAdapter(Class<T> type) {
        return null;
    }

    @Override
    default boolean exists() {
        return false;
    }

    @Override
    default ImageDescriptor getImageDescriptor() {
        return null;
    }

    @Override
    default IPersistableElement getPersistable() {
        return null;
    }
}
