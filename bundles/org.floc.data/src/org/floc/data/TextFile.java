package org.floc.data;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;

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

    /**
     * The same for a format that states its encoding, of which nothing is guessed.
     *
     * @param declared finds the code page that a text names, and is asked only if the text is not Unicode
     * @param advice follows "Save it as UTF-8" in the message for a file that is not in its encoding
     */
    public static String read(Path file, int maxBytes, Function<String, Optional<Charset>> declared, String advice) {
        EncodedText text = EncodedText.of(FileBytes.read(file, maxBytes), file.toString());
        EncodedText meant = text.isGuessed() ? text.as(declared.apply(text.string()).orElse(StandardCharsets.UTF_8))
                : text;
        meant.faultyLine().ifPresent(line -> {
            throw new InputException(file + ", line " + line + ": a character is not in the file's encoding, "
                    + meant.charset().name() + ". Save it as UTF-8" + advice + ".");
        });
        return meant.string();
    }
}
