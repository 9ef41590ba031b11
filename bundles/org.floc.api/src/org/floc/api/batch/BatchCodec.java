package org.floc.api.batch;

import java.io.BufferedInputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Texts and lists in the files of a batch. These are binary, so that numbers come back to the last bit. */
final class BatchCodec {
    private static final int LONGEST_TEXT = 1 << 26;

    /** Writes one item. */
    interface Writer<T> {
        void write(DataOutput out, T item) throws IOException;
    }

    /** Reads one item. */
    interface Reader<T> {
        T read(DataInput in) throws IOException;
    }

    private BatchCodec() {
    }

    static DataInputStream open(Path file) throws IOException {
        return new DataInputStream(new BufferedInputStream(Files.newInputStream(file)));
    }

    static void text(DataOutput out, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    static String text(DataInput in) throws IOException {
        int length = in.readInt();
        if (length < 0 || length > LONGEST_TEXT) {
            throw new EOFException();
        }
        byte[] bytes = new byte[length];
        in.readFully(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }

    static <T> void list(DataOutput out, List<T> items, Writer<T> writer) throws IOException {
        out.writeInt(items.size());
        for (T item : items) {
            writer.write(out, item);
        }
    }

    static <T> List<T> list(DataInput in, Reader<T> reader) throws IOException {
        return items(in, in.readInt(), reader);
    }

    /** The rest of a list whose length has been read. */
    static <T> List<T> items(DataInput in, int count, Reader<T> reader) throws IOException {
        List<T> items = new ArrayList<>();
        for (int left = count; left > 0; left--) {
            items.add(reader.read(in));
        }
        return Collections.unmodifiableList(items);
    }
}
