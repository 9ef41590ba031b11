package org.floc.ui.results.studies;

import org.eclipse.swt.widgets.Composite;
import org.floc.ui.results.runs.Runs;
import org.floc.ui.session.PlantSession;
import org.floc.ui.session.SessionView;

/** The studies of the plant in front. */
public final class StudiesView extends SessionView {
    @Override
    protected void createContent(Composite parent, PlantSession session) {
        new StudiesPanel(parent, Runs.of(session)).revealSelection();
    }
}
