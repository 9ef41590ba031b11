package org.floc.ui.editor;

import java.nio.file.Files;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.floc.data.InputException;
import org.floc.ui.StatusLine;
import org.floc.ui.editor.commands.AutoLayout;
import org.floc.ui.files.PlantDocument;
import org.floc.ui.forms.Widgets;
import org.floc.ui.session.PlantSession;
import org.floc.ui.theme.Theme;
import org.floc.ui.theme.Tone;

/** Watches the plant's file. A change is loaded at once if nothing here is unsaved; otherwise a bar asks. */
final class DiskNotice {
    private static final int PERIOD_MILLISECONDS = 1500;

    private final PlantDocument document;
    private final Composite bar;
    private final Label message;
    private final Button load;

    DiskNotice(Composite parent, PlantDocument document) {
        this.document = document;
        bar = Theme.paint(new Composite(parent, SWT.NONE), Tone.TEXT, Tone.SELECTED);
        GridDataFactory.fillDefaults().applyTo(bar);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(10, 5).applyTo(bar);
        message = Theme.paint(new Label(bar, SWT.WRAP), Tone.TEXT, Tone.SELECTED);
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).hint(100, SWT.DEFAULT)
                .applyTo(message);
        load = Widgets.button(bar, Messages.loadIt, this::reload);
        load.setLayoutData(new GridData());
        Widgets.button(bar, Messages.keepMine, () -> {
            document.acceptDisk();
            document.session().markUnsaved();
            check();
        });
        Widgets.show(bar, false);
        poll();
    }

    private void poll() {
        bar.getDisplay().timerExec(PERIOD_MILLISECONDS, () -> {
            if (!bar.isDisposed()) {
                poll();
                check();
            }
        });
    }

    void check() {
        PlantSession session = document.session();
        if (!document.isChangedOnDisk()) {
            show("", false);
        } else if (session.file().filter(Files::exists).isEmpty()) {
            lost(NLS.bind(Messages.fileGone, session.title()));
        } else if (session.isDirty()) {
            show(NLS.bind(Messages.fileChanged, session.title()), true);
        } else {
            reload();
        }
    }

    private void reload() {
        try {
            document.reload(AutoLayout::complete);
            StatusLine.say(NLS.bind(Messages.reloaded, document.getName()));
            show("", false);
        } catch (InputException e) {
            document.acceptDisk();
            lost("");
            StatusLine.refuse(NLS.bind(Messages.unreadable, e.getMessage().lines().findFirst().orElse("")));
        }
    }

    /** The plant in this editor is now the only good copy. */
    private void lost(String text) {
        if (!document.session().isDirty()) {
            document.session().markUnsaved();
        }
        show(text, false);
    }

    private void show(String text, boolean loadable) {
        if (!Widgets.literal(text).equals(message.getText())) {
            message.setText(Widgets.literal(text));
            Widgets.show(load, loadable);
            Widgets.show(bar, !text.isEmpty());
            bar.getParent().layout(true, true);
        }
    }
}
