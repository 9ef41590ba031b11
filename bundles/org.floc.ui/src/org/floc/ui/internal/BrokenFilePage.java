package org.floc.ui.internal;

import java.nio.file.Path;

import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.floc.data.InputException;
import org.floc.model.io.PlantFiles;
import org.floc.ui.files.Documents;
import org.floc.ui.files.PageEditor;
import org.floc.ui.forms.Widgets;
import org.floc.ui.theme.Theme;
import org.floc.ui.theme.Tone;

/** Stands in for a plant that cannot be read, and says why. */
public final class BrokenFilePage extends PageEditor {
    public static final String ID = "org.floc.ui.brokenFile";

    @Override
    protected void fill(Composite column) {
        Path file = Path.of(getEditorInput().getToolTipText());
        Widgets.label(column, NLS.bind(Messages.cannotOpen, getEditorInput().getName()), Tone.TEXT)
                .setFont(Theme.font(1.5, SWT.BOLD));
        Text reason = Theme.paint(new Text(column, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY), Tone.ERROR, Tone.SURFACE);
        reason.setText(reason(file));
        Widgets.label(column, Messages.brokenAdvice, Tone.MUTED);
        Widgets.button(Widgets.row(column), Messages.tryAgain, () -> {
            Documents.open(file);
            if (Documents.find(file).isPresent()) {
                getSite().getPage().closeEditor(this, false);
            }
        });
    }

    private static String reason(Path file) {
        try {
            PlantFiles.load(file);
            return "";
        } catch (InputException e) {
            return e.getMessage();
        }
    }
}
