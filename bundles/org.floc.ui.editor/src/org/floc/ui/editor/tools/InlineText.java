package org.floc.ui.editor.tools;

import java.util.Objects;
import java.util.function.Function;

import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.floc.data.InputException;
import org.floc.model.Element;
import org.floc.model.FlocPackage;
import org.floc.model.Note;
import org.floc.ui.StatusLine;
import org.floc.ui.editor.Messages;
import org.floc.ui.editor.commands.ShapeEdits;
import org.floc.ui.editor.drawing.Sticky;
import org.floc.ui.editor.editparts.DiagramViewer;
import org.floc.ui.forms.AttributeField;
import org.floc.ui.forms.Typing;
import org.floc.ui.session.Edit;

/** Edits the name of an element, or the text of a note, where it stands. */
public final class InlineText {
    private final DiagramViewer viewer;
    private final Text text;
    private final Function<String, Edit> edit;
    private final String before;
    private boolean closed;

    private InlineText(DiagramViewer viewer, int style, String value, Function<String, Edit> edit) {
        this.viewer = viewer;
        this.edit = edit;
        before = Objects.requireNonNullElse(value, "");
        text = new Text(viewer.canvas(), style | SWT.BORDER);
        text.setText(before);
        text.selectAll();
        text.addListener(SWT.FocusOut, event -> {
            commit();
            close();
        });
        text.addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.ESC) {
                close();
            } else if (event.character == SWT.CR && (event.stateMask & SWT.SHIFT) == 0) {
                event.doit = false;
                commit();
            }
        });
        Typing.register(text, () -> !text.getText().equals(before), this::commit, this::close);
    }

    /** Does nothing for what has neither a name nor a text. Enter ends it; in a note, Shift+Enter starts a line. */
    public static void open(DiagramViewer viewer, EObject object) {
        if (object instanceof Element element) {
            Point centre = viewer.toCanvas(viewer.sheet().glyphs().get(element).caption().getCenter());
            Text text = new InlineText(viewer, SWT.CENTER, element.getName(),
                    name -> ShapeEdits.rename(viewer.plant(), element, name)).text;
            int height = text.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
            show(text, new Rectangle(centre.x - 75, centre.y - height / 2, 150, height));
        } else if (object instanceof Note note) {
            Rectangle box = Sticky.of(note).box();
            Text text = new InlineText(viewer, SWT.MULTI | SWT.WRAP, note.getText(),
                    typed -> Edit.set(Messages.editNote,
                    note, FlocPackage.Literals.NOTE__TEXT, AttributeField.storable(typed.replace("\r\n", "\n")))).text;
            show(text, new Rectangle(viewer.toCanvas(box.getLocation()),
                    box.getSize().scale(viewer.zoom()).union(new Dimension(180, 60))));
        }
    }

    private static void show(Text text, Rectangle at) {
        text.setBounds(at.x, at.y, at.width, at.height);
        text.setFocus();
    }

    private void commit() {
        try {
            if (!closed && !text.getText().equals(before)) {
                viewer.session().execute(edit.apply(text.getText()));
                StatusLine.say("");
            }
            close();
        } catch (InputException e) {
            StatusLine.refuse(e.getMessage());
        }
    }

    private void close() {
        if (!closed) {
            closed = true;
            if (text.isFocusControl()) {
                viewer.canvas().forceFocus();
            }
            text.setVisible(false);
            text.getDisplay().asyncExec(text::dispose);
        }
    }
}
