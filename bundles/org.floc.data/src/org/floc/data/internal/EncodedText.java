package org.floc.data.internal;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;

import org.floc.data.InputException;

/** Bytes known to be text, with their encoding. The text starts after the byte-order mark, if there is one. */
public final class EncodedText {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    /** UTF-32LE comes before UTF-16LE, whose mark is the start of its own. */
    private static final List<Charset> MARKED = List.of(StandardCharsets.UTF_8, Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"), StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE);
    private static final int SAMPLE = 4096;

    private final byte[] bytes;
    private final int start;
    private final Charset charset;

    private EncodedText(byte[] bytes, int start, Charset charset) {
        this.bytes = bytes;
        this.start = start;
        this.charset = charset;
    }

    /** Keeps the array, and refuses binary content with a message that starts with the name. */
    public static EncodedText of(byte[] bytes, String name) {
        EncodedText text = detect(bytes);
        String sample = new String(bytes, text.start, Math.min(SAMPLE, bytes.length - text.start), text.charset);
        int controls = 0;
        for (char c : sample.toCharArray()) {
            controls += c < ' ' && !Character.isWhitespace(c) ? 1 : 0;
        }
        if (sample.indexOf(0) >= 0 || controls > 1 + sample.length() / 50) {
            throw new InputException(name + " is not a text file. Check that it is the right file, or save it as"
                    + " UTF-8 text.");
        }
        return text;
    }

    public Charset charset() {
        return charset;
    }

    /** The length of the byte-order mark. */
    public int start() {
        return start;
    }

    /** Whether it is taken as Windows-1252 only because it is not Unicode. */
    public boolean isGuessed() {
        return WINDOWS_1252.equals(charset);
    }

    public EncodedText as(Charset other) {
        return new EncodedText(bytes, start, other);
    }

    /** The first line with bytes that the encoding does not have. */
    public OptionalInt faultyLine() {
        int fault = fault();
        return fault < 0 ? OptionalInt.empty()
                : OptionalInt.of((int) (new String(bytes, start, fault - start, charset) + "?").lines().count());
    }

    public String string() {
        return new String(bytes, start, bytes.length - start, charset);
    }

    private static EncodedText detect(byte[] bytes) {
        for (Charset charset : MARKED) {
            byte[] mark = "\uFEFF".getBytes(charset);
            if (bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
                return new EncodedText(bytes, mark.length, charset);
            }
        }
        // In UTF-16, every other byte of mostly Latin text is zero.
        int length = Math.min(SAMPLE, bytes.length);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) > length / 4) {
            return new EncodedText(bytes, 0,
                    zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        EncodedText unicode = new EncodedText(bytes, 0, StandardCharsets.UTF_8);
        return unicode.fault() < 0 ? unicode : unicode.as(WINDOWS_1252);
    }

    /** The place of the first byte that cannot be decoded, or -1. */
    private int fault() {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes).position(start);
        CharBuffer out = CharBuffer.allocate(SAMPLE);
        CoderResult result;
        do {
            result = decoder.decode(in, out.clear(), true);
        } while (result.isOverflow());
        return result.isError() ? in.position() : -1;
    }
}
