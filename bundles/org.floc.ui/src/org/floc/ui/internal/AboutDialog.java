package org.floc.ui.internal;

import java.util.List;

import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.floc.ui.forms.Widgets;
import org.floc.ui.theme.Theme;
import org.floc.ui.theme.Tone;
import org.osgi.framework.FrameworkUtil;

/** The name, version and licence of the product. */
final class AboutDialog extends Dialog {
    AboutDialog(Shell parent) {
        super(parent);
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(Messages.about);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = Theme.paint(new Composite(parent, SWT.NONE), Tone.TEXT, Tone.SURFACE);
        GridDataFactory.fillDefaults().applyTo(area);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(24, 24).spacing(20, 8).applyTo(area);
        Label logo = Widgets.label(area, "", Tone.TEXT);
        logo.setImage(Theme.icon("floc"));
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).span(1, 4).applyTo(logo);
        Widgets.label(area, Messages.product, Tone.TEXT).setFont(Theme.font(2, SWT.BOLD));
        Widgets.label(area, NLS.bind(Messages.version, FrameworkUtil.getBundle(AboutDialog.class).getVersion(),
                Runtime.version().feature()), Tone.MUTED);
        for (String text : List.of(Messages.purpose, Messages.licence)) {
            GridDataFactory.fillDefaults().hint(380, SWT.DEFAULT).applyTo(Widgets.label(area, text, Tone.TEXT));
        }
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, IDialogConstants.CLOSE_LABEL, true);
    }
}
