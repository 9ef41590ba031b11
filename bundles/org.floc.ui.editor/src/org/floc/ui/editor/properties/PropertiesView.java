package org.floc.ui.editor.properties;

import org.eclipse.swt.widgets.Composite;
import org.floc.ui.session.PlantSession;
import org.floc.ui.session.SessionView;

/** The forms of what is selected, or of the plant. Several elements of one kind are edited together. */
public final class PropertiesView extends SessionView {
    @Override
    protected void createContent(Composite parent, PlantSession session) {
        new PropertySheet(parent, session);
    }
}
