package org.floc.ui.session;

import java.util.Objects;
import java.util.stream.Stream;

import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.ViewPart;
import org.floc.ui.forms.Widgets;
import org.floc.ui.internal.Messages;

/** A view of the active session. Its content is made anew for each, so it never has to handle a switch. */
public abstract class SessionView extends ViewPart {
    private Composite content;

    /** Fills the parent, which has a {@link FillLayout} and is disposed when another session becomes active. */
    protected abstract void createContent(Composite parent, PlantSession session);

    @Override
    public final void createPartControl(Composite parent) {
        parent.setLayout(new FillLayout());
        Sessions.follow(parent, session -> {
            if (content != null) {
                content.dispose();
            }
            content = new Composite(parent, SWT.NONE);
            content.setLayout(new FillLayout());
            // Laid out before it has its size, the content would squeeze scroll bars, of which GTK complains.
            content.setLayoutDeferred(true);
            session.ifPresentOrElse(open -> createContent(content, open),
                    () -> Widgets.placeholder(content, Messages.noPlant));
            parent.layout(true, true);
            content.setLayoutDeferred(false);
        });
    }

    @Override
    public void setFocus() {
        if (Stream.iterate(content.getDisplay().getFocusControl(), Objects::nonNull, Control::getParent)
                .noneMatch(content::equals)) {
            content.setFocus();
        }
    }
}
