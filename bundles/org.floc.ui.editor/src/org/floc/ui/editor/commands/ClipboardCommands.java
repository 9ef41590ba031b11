package org.floc.ui.editor.commands;

import java.util.ArrayList;
import java.util.List;

import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.floc.model.FlocPackage;
import org.floc.ui.StatusLine;
import org.floc.ui.editor.Messages;
import org.floc.ui.session.PlantSession;

/** Copies and pastes through the system's clipboard. */
public final class ClipboardCommands {
    private ClipboardCommands() {
    }

    public static void copy(PlantSession session, List<EObject> objects) {
        String text = Clipping.of(session.plant(), session.folder(), objects).text();
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        try {
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        } finally {
            clipboard.dispose();
        }
    }

    public static void paste(PlantSession session) {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        try {
            if (clipboard.getContents(TextTransfer.getInstance()) instanceof String text
                    && text.contains(FlocPackage.eNS_URI)) {
                insert(session, new Clipping(text), new Dimension());
            } else {
                StatusLine.refuse(Messages.nothingToPaste);
            }
        } finally {
            clipboard.dispose();
        }
    }

    /** Copies within the plant, and leaves the clipboard alone. */
    public static void duplicate(PlantSession session, List<EObject> objects, Dimension shift) {
        insert(session, Clipping.of(session.plant(), session.folder(), objects), shift);
    }

    private static void insert(PlantSession session, Clipping clipping, Dimension shift) {
        List<EObject> pasted = new ArrayList<>();
        session.execute(clipping.paste(session.plant(), session.folder(), shift, pasted));
        session.select(pasted);
    }
}
