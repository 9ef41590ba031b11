package org.floc.ui.files;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Display;
import org.floc.data.InputException;
import org.floc.ui.StatusLine;
import org.floc.ui.internal.Messages;

/** Writes the files that the user asks for, and says how that went. */
public final class Saving {
    /** Writes something to a file. */
    public interface Writer {
        void write(Path file) throws IOException;
    }

    private Saving() {
    }

    /** Tells the status line when it is done, and throws an {@link InputException} if the disk refuses. */
    public static void export(Path file, Writer writer) {
        BusyIndicator.showWhile(Display.getCurrent(), () -> {
            try {
                writer.write(file);
            } catch (IOException e) {
                throw cannotWrite(file, e);
            }
        });
        StatusLine.say(NLS.bind(Messages.exported, file));
    }

    public static byte[] png(ImageData image) {
        ImageLoader loader = new ImageLoader();
        loader.data = new ImageData[] {image};
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        loader.save(bytes, SWT.IMAGE_PNG);
        return bytes.toByteArray();
    }

    static InputException cannotWrite(Path file, IOException cause) {
        String reason = switch (cause) {
            case AccessDeniedException denied -> Messages.writeDenied;
            case NoSuchFileException missing -> Messages.folderMissing;
            case FileSystemException other when other.getReason() != null -> other.getReason();
            default -> cause.getMessage();
        };
        return new InputException(NLS.bind(Messages.cannotWrite, file, reason), cause);
    }
}
