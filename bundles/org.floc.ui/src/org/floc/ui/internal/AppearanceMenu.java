package org.floc.ui.internal;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.floc.ui.Views;
import org.floc.ui.theme.Appearance;

/** The items of View > Appearance. */
public final class AppearanceMenu extends CompoundContributionItem {
    @Override
    protected IContributionItem[] getContributionItems() {
        return new IContributionItem[] {item(Appearance.SYSTEM, Messages.asSystem),
            item(Appearance.LIGHT, Messages.light), item(Appearance.DARK, Messages.dark)};
    }

    private static IContributionItem item(Appearance appearance, String label) {
        Action action = new Action(label, IAction.AS_RADIO_BUTTON) {
            @Override
            public void run() {
                if (isChecked()) {
                    appearance.choose();
                    MessageDialog.openInformation(Views.page().getWorkbenchWindow().getShell(), Messages.product,
                            Messages.nextStart);
                }
            }
        };
        action.setChecked(Appearance.chosen() == appearance);
        return new ActionContributionItem(action);
    }
}
