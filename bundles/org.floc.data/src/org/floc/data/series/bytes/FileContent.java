package org.floc.data.series.bytes;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

import org.floc.data.internal.FileBytes;
import org.floc.data.internal.FileLimits;
import org.floc.data.internal.TableNotes;

/** The bytes of a file, which can be gone through more than once. Few are held in memory, and many are read anew. */
public final class FileContent {
    private static final int MOST_HELD = 16 << 20;
    private static final int BLOCK = 1 << 16;

    /** Starts at the first byte each time. */
    public interface Source {
        InputStream open() throws IOException;
    }

    private final Source source;
    private final byte[] held;

    private FileContent(Source source, byte[] held) {
        this.source = source;
        this.held = held;
    }

    /** A pipe can be read only once, so it is held. */
    public static FileContent of(Path file) {
        long size = file.toFile().length();
        if (size > FileLimits.BYTES) {
            throw FileBytes.tooLarge(file, FileLimits.BYTES);
        }
        return size > MOST_HELD && Files.isReadable(file) ? new FileContent(() -> Files.newInputStream(file), null)
                : of(FileBytes.read(file, FileLimits.WORKBOOK_BYTES));
    }

    /** What comes out of a packed file. */
    public static FileContent of(Source source) throws IOException {
        try (InputStream in = source.open()) {
            byte[] bytes = in.readNBytes(MOST_HELD);
            return in.read() < 0 ? of(bytes) : new FileContent(source, null);
        }
    }

    private static FileContent of(byte[] bytes) {
        return new FileContent(() -> new ByteArrayInputStream(bytes), bytes);
    }

    public Optional<byte[]> held() {
        return Optional.ofNullable(held);
    }

    public InputStream open() throws IOException {
        return source.open();
    }

    public byte[] head(int most) throws IOException {
        try (InputStream in = open()) {
            return in.readNBytes(most);
        }
    }

    /** All of a workbook, which cannot be read from front to back. */
    public byte[] whole(int limit, TableNotes report) throws IOException {
        byte[] bytes = held == null ? head(limit + 1) : held;
        if (bytes.length > limit) {
            throw report.refusal("it is over the limit of " + FileBytes.size(limit) + " for a workbook of its kind."
                    + " Save the sheet that you need as CSV.");
        }
        return bytes;
    }

    /** Enough of a text to tell its encoding: its first lines, and later ones that are not all ASCII. */
    public byte[] sample(TableNotes report) throws IOException {
        if (held != null) {
            return held;
        }
        ByteArrayOutputStream sample = new ByteArrayOutputStream();
        byte[] block = new byte[BLOCK];
        try (InputStream in = open()) {
            long size = 0;
            for (int count = in.readNBytes(block, 0, BLOCK); count > 0; count = in.readNBytes(block, 0, BLOCK)) {
                if (size == 0 || sample.size() < MOST_HELD / 4 && !isAscii(block, count)) {
                    // A block may start or end in the middle of a character.
                    String bytes = new String(block, 0, count, StandardCharsets.ISO_8859_1).replace('\r', '\n');
                    int from = size == 0 ? 0 : bytes.indexOf('\n') + 1;
                    int to = bytes.lastIndexOf('\n') + 1;
                    sample.write(block, from, (to == 0 || count < BLOCK ? count : to) - from);
                }
                size += count;
                if (size > FileLimits.BYTES) {
                    throw report.refusal("unpacked, it is over the limit of " + FileBytes.size(FileLimits.BYTES)
                            + ". Keep only the columns and the period that you need.");
                }
            }
        }
        return sample.toByteArray();
    }

    private static boolean isAscii(byte[] block, int count) {
        int all = 0;
        for (int i = 0; i < count; i++) {
            all |= block[i];
        }
        return all >= 0;
    }
}
