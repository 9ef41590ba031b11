package org.floc.ui.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

import org.eclipse.osgi.util.NLS;
import org.floc.data.InputException;
import org.floc.ui.internal.Messages;

/** What to say when the disk refuses. */
public final class Failures {
    private Failures() {
    }

    public static InputException cannotWrite(Path file, IOException cause) {
        String reason = switch (cause) {
            case AccessDeniedException denied -> Messages.writeDenied;
            case NoSuchFileException missing -> Messages.folderMissing;
            case FileSystemException other when other.getReason() != null -> other.getReason();
            default -> cause.getMessage();
        };
        return new InputException(NLS.bind(Messages.cannotWrite, file, reason), cause);
    }
}
