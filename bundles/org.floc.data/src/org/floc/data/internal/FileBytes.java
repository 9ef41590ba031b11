package org.floc.data.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.floc.data.InputException;
import org.floc.data.Numbers;

/** Reads a whole file up to a limit, and says in the user's words why it cannot. */
public final class FileBytes {
    private FileBytes() {
    }

    public static byte[] read(Path file, int maxBytes) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + " is a folder. Name a file inside it.");
        }
        try {
            if (Files.size(file) > maxBytes) {
                throw tooLarge(file, maxBytes);
            }
            // A pipe has no size, so the limit is kept while reading as well.
            try (InputStream in = Files.newInputStream(file)) {
                byte[] bytes = in.readNBytes(maxBytes);
                if (in.read() >= 0) {
                    throw tooLarge(file, maxBytes);
                }
                return bytes;
            }
        } catch (NoSuchFileException e) {
            throw new InputException(file + " does not exist. Check the name and the folder.", e);
        } catch (AccessDeniedException e) {
            throw new InputException(file + " cannot be read: permission is denied.", e);
        } catch (IOException e) {
            throw new InputException(file + " cannot be read: " + e.getMessage(), e);
        }
    }

    /** A size as a message gives it. */
    public static String size(long bytes) {
        return bytes < 1 << 20 ? bytes + " bytes" : Numbers.format(bytes / (double) (1 << 20)) + " MB";
    }

    public static InputException tooLarge(Path file, int maxBytes) {
        return new InputException(file + " is too large: the limit is " + size(maxBytes)
                + ". Check that it is the right file, or make it smaller.");
    }
}
