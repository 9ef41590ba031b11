package org.floc.ui.results.pages;

import org.eclipse.swt.widgets.Composite;
import org.floc.ui.results.runs.Runs;
import org.floc.ui.session.PlantSession;
import org.floc.ui.session.SessionView;

/** The results of the plant in front. */
public final class ResultsView extends SessionView {
    @Override
    protected void createContent(Composite parent, PlantSession session) {
        ResultsPanel.create(parent, Runs.of(session));
    }
}
