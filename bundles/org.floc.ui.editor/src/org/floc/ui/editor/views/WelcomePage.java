package org.floc.ui.editor.views;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.floc.examples.Examples;
import org.floc.ui.editor.Messages;
import org.floc.ui.editor.site.SiteWizard;
import org.floc.ui.files.Documents;
import org.floc.ui.files.DraftFolder;
import org.floc.ui.files.PageEditor;
import org.floc.ui.files.RecentFiles;
import org.floc.ui.forms.Widgets;
import org.floc.ui.theme.Theme;
import org.floc.ui.theme.Tone;

/** The first page: unsaved work to take back, ways to start, recent plants, and the examples. */
public final class WelcomePage extends PageEditor {
    @Override
    protected void fill(Composite column) {
        Composite head = new Composite(column, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(16, 0).applyTo(head);
        Label logo = Widgets.label(head, "", Tone.TEXT);
        logo.setImage(Theme.icon("floc"));
        GridDataFactory.swtDefaults().span(1, 2).applyTo(logo);
        Label name = Widgets.label(head, Messages.welcomeTitle, Tone.TEXT);
        name.setFont(Theme.font(2.2, SWT.BOLD));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(name);
        Composite start = Widgets.row(head);
        GridDataFactory.swtDefaults().span(1, 2).applyTo(start);
        Widgets.button(start, Messages.newPlant, Documents::create).setImage(Theme.icon("new"));
        Widgets.button(start, Messages.newSite, SiteWizard::start).setImage(Theme.icon("new"));
        Widgets.button(start, Messages.openPlant, Documents::browse).setImage(Theme.icon("open"));
        Widgets.label(head, Messages.welcomeLine, Tone.MUTED);
        offerDrafts(column);
        listRecent(column);
        Widgets.heading(column, Messages.examples);
        Composite cards = new Composite(column, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).equalWidth(true).spacing(14, 14).applyTo(cards);
        Examples.all().forEach(example -> new ExampleCard(cards, example));
    }

    private void offerDrafts(Composite column) {
        DateTimeFormatter clock = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm").withZone(ZoneId.systemDefault());
        for (DraftFolder draft : Documents.abandoned()) {
            Composite bar = Theme.paint(new Composite(column, SWT.NONE), Tone.TEXT, Tone.SELECTED);
            GridLayoutFactory.fillDefaults().numColumns(3).margins(12, 8).applyTo(bar);
            Label text = Theme.paint(Widgets.label(bar, NLS.bind(Messages.draftOffer, draft.title(),
                    clock.format(draft.time())), Tone.TEXT), Tone.TEXT, Tone.SELECTED);
            GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(text);
            Widgets.button(bar, Messages.restoreDraft, () -> {
                Documents.restore(draft);
                refill();
            });
            Widgets.button(bar, Messages.discardDraft, () -> {
                if (MessageDialog.openConfirm(column.getShell(), Messages.discardDraft,
                        NLS.bind(Messages.discardForGood, draft.title()))) {
                    Documents.discard(draft);
                    refill();
                }
            });
        }
    }

    private static void listRecent(Composite column) {
        List<Path> files = RecentFiles.list();
        if (!files.isEmpty()) {
            Widgets.heading(column, Messages.recent);
            Composite row = Widgets.row(column);
            for (Path file : files) {
                Widgets.button(row, file.getFileName().toString(), () -> Documents.open(file))
                        .setToolTipText(Widgets.literal(file.toString()));
            }
        }
    }
}
