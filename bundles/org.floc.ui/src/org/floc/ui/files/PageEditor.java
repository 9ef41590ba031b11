package org.floc.ui.files;

import java.util.stream.Stream;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;
import org.floc.ui.forms.Widgets;

/** An editor that only shows something, and has nothing to save. */
public abstract class PageEditor extends EditorPart {
    private Composite body;

    /** Fills a scrolling column, which has a {@link GridLayout} of one column. */
    protected abstract void fill(Composite column);

    @Override
    public final void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
        setPartName(input.getName());
    }

    @Override
    public final void createPartControl(Composite parent) {
        body = Widgets.scrolling(parent);
        GridLayoutFactory.fillDefaults().margins(36, 22).spacing(0, 10).applyTo(body);
        refill();
    }

    /** Makes the content anew. */
    public final void refill() {
        if (body != null && !body.isDisposed()) {
            Stream.of(body.getChildren()).forEach(Control::dispose);
            fill(body);
            for (Control child : body.getChildren()) {
                GridDataFactory.fillDefaults().grab(true, false).applyTo(child);
            }
            Widgets.reflow(body);
        }
    }

    @Override
    public final void setFocus() {
        body.forceFocus();
    }

    @Override
    public final boolean isDirty() {
        return false;
    }

    @Override
    public final boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public final void doSave(IProgressMonitor monitor) {
        // Never dirty.
    }

    @Override
    public final void doSaveAs() {
        // Not allowed.
    }
}
