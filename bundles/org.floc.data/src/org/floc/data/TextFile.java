package org.floc.data;

import java.nio.file.Path;
import org.floc.data.internal.EncodedText;
import org.floc.data.internal.FileBytes;

/** Reads text however an editor saved it. */
public final class TextFile {
    private TextFile() {
    }

    /**
     * Decodes UTF-8 or UTF-16, with or without a byte-order mark, and anything else as Windows-1252. The mark is
     * dropped; line ends are kept.
     *
     * @throws InputException naming the file, if it is missing, a folder, unreadable, binary or too large
     */
    public static String read(Path file, int maxBytes) {
        return EncodedText.of(FileBytes.read(file, maxBytes), file.toString()).string();
    }
}
