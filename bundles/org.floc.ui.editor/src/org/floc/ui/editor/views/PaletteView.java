package org.floc.ui.editor.views;

import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.floc.ui.editor.PlantEditor;
import org.floc.ui.forms.Widgets;
import org.floc.ui.session.PlantSession;
import org.floc.ui.session.SessionView;

/** The palette of the editor in front. */
public final class PaletteView extends SessionView {
    @Override
    protected void createContent(Composite parent, PlantSession session) {
        PlantEditor.of(session).ifPresent(editor -> {
            Composite body = Widgets.scrolling(parent);
            body.setLayout(new FillLayout());
            new Palette(body, editor);
        });
    }
}
