package org.floc.ui.internal;

import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.floc.ui.files.Documents;
import org.floc.ui.files.RecentFiles;
import org.floc.ui.forms.Widgets;

/** The items of File > Open Recent. */
public final class RecentMenu extends CompoundContributionItem {
    @Override
    protected IContributionItem[] getContributionItems() {
        return RecentFiles.list().stream().map(file -> new ActionContributionItem(
                Widgets.action(Widgets.literal(file.toString()) + "\t", () -> Documents.open(file))))
                .toArray(IContributionItem[]::new);
    }
}
