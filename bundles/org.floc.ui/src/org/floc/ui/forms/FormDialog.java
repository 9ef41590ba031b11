package org.floc.ui.forms;

import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.floc.ui.theme.Tone;

/** A dialog of forms that can be resized. Opening it returns at once. Enter stores a field, so it presses no button. */
public abstract class FormDialog extends Dialog {
    protected FormDialog(Shell parent) {
        super(parent);
        setBlockOnOpen(false);
    }

    /** Fills a grid of two columns. */
    protected abstract void fill(Composite area);

    /** A text that tells the user how things stand. */
    protected static Text findings(Composite area) {
        Text text = new Text(area, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
        text.setBackground(Tone.SURFACE.color());
        return text;
    }

    @Override
    protected final boolean isResizable() {
        return true;
    }

    @Override
    protected final Control createContents(Composite parent) {
        return Widgets.paintPanels(super.createContents(parent));
    }

    @Override
    protected final Control createDialogArea(Composite parent) {
        Composite area = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
        GridLayoutFactory.fillDefaults().numColumns(2).extendedMargins(0, 10, 6, 8).spacing(0, 4).applyTo(area);
        fill(area);
        return area;
    }
}
