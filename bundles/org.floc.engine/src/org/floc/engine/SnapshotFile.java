package org.floc.engine;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.zip.CRC32;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;

import org.floc.data.AtomicFile;
import org.floc.data.InputException;
import org.floc.data.TextFile;

/**
 * A {@link Snapshot} as JSON. Numbers have all their digits; NaN is null, and infinity is 1e999. The checksum is of the
 * names and the values, so it does not depend on the encoding, the line ends or the layout.
 */
final class SnapshotFile {
    private static final int FORMAT = 1;
    private static final String MARK = "flocState";
    private static final Pattern BEGINNING = Pattern.compile("\\s*\\{\\s*\"" + MARK + "\"\\s*:\\s*(\\d{1,9})");
    private static final int MOST_BYTES = 200 << 20;
    /** So many bytes hold the mark in any encoding. */
    private static final int HEAD = 256;

    private SnapshotFile() {
    }

    static void write(Snapshot snapshot, Path file) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonWriter out = new JsonWriter(text)) {
            out.setIndent("  ");
            out.beginObject().name(MARK).value(FORMAT).name("checksum").value(checksum(snapshot.content)).name("run");
            write(snapshot.content, out);
            out.endObject();
        }
        AtomicFile.write(file, (text + "\n").getBytes(StandardCharsets.UTF_8));
    }

    private static void write(Memory.Value value, JsonWriter out) throws IOException {
        switch (value) {
            case Memory.Doubles(double[] values) -> out.jsonValue(values.length == 1 ? spelt(values[0]) : Arrays
                    .stream(values).mapToObj(SnapshotFile::spelt).collect(Collectors.joining(", ", "[", "]")));
            case Memory.Texts(List<String> values) when values.size() == 1 -> out.value(values.getFirst());
            case Memory.Texts(List<String> values) -> {
                out.beginArray();
                for (String each : values) {
                    out.value(each);
                }
                out.endArray();
            }
            case Memory.Part(Map<String, Memory.Value> values) -> {
                out.beginObject();
                for (Map.Entry<String, Memory.Value> each : values.entrySet()) {
                    write(each.getValue(), out.name(each.getKey()));
                }
                out.endObject();
            }
        }
    }

    private static String spelt(double value) {
        return Double.isNaN(value) ? "null" : Double.toString(value).replace("Infinity", "1e999");
    }

    static boolean isOne(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(HEAD), StandardCharsets.ISO_8859_1).replace("\0", "")
                    .contains('"' + MARK + '"');
        }
    }

    static Snapshot read(Path file) {
        String text = TextFile.read(file, MOST_BYTES);
        Matcher beginning = BEGINNING.matcher(text);
        if (!beginning.lookingAt()) {
            throw new InputException(file + ": it is " + (text.isBlank() ? "empty" : "no saved state of a plant")
                    + ". Name a file to which Floc has saved the end of a run.");
        }
        if (Integer.parseInt(beginning.group(1)) > FORMAT) {
            throw new InputException(file + ": it has format " + beginning.group(1) + ", but this Floc reads saved "
                    + "states up to format " + FORMAT + ". Use a newer Floc.");
        }
        try (JsonReader in = new JsonReader(new StringReader(text))) {
            Memory.Part whole = part(in);
            if (in.peek() == JsonToken.END_DOCUMENT && whole.values().get("run") instanceof Memory.Part run
                    && new Memory.Texts(List.of(checksum(run))).equals(whole.values().get("checksum"))) {
                return new Snapshot(run);
            }
            throw damaged(file, "has been changed since it was saved", null);
        } catch (IOException | IllegalStateException | NumberFormatException e) {
            throw damaged(file, "is cut short or damaged", e);
        }
    }

    private static InputException damaged(Path file, String how, Exception cause) {
        return new InputException(file + ": this saved state " + how + ". Use a whole copy, or save the run again.",
                cause);
    }

    private static Memory.Part part(JsonReader in) throws IOException {
        Memory.Part part = new Memory.Part();
        in.beginObject();
        while (in.hasNext()) {
            part.values().put(in.nextName(), in.peek() == JsonToken.BEGIN_OBJECT ? part(in) : list(in));
        }
        in.endObject();
        return part;
    }

    /** A list of one item has no brackets. */
    private static Memory.Value list(JsonReader in) throws IOException {
        List<String> texts = new ArrayList<>();
        DoubleStream.Builder numbers = DoubleStream.builder();
        if (in.peek() == JsonToken.BEGIN_ARRAY) {
            in.beginArray();
            while (in.hasNext()) {
                item(in, texts, numbers);
            }
            in.endArray();
        } else {
            item(in, texts, numbers);
        }
        return texts.isEmpty() ? new Memory.Doubles(numbers.build().toArray()) : new Memory.Texts(List.copyOf(texts));
    }

    private static void item(JsonReader in, List<String> texts, DoubleStream.Builder numbers) throws IOException {
        switch (in.peek()) {
            case STRING -> texts.add(in.nextString());
            case NULL -> {
                in.nextNull();
                numbers.add(Double.NaN);
            }
            default -> numbers.add(Double.parseDouble(in.nextString()));
        }
    }

    private static String checksum(Memory.Part content) {
        StringBuilder all = new StringBuilder();
        spell(content, all);
        CRC32 sum = new CRC32();
        sum.update(all.toString().getBytes(StandardCharsets.UTF_8));
        return HexFormat.of().toHexDigits((int) sum.getValue());
    }

    /** Numbers go by their bits, which no version of Java or of the JSON library spells differently. */
    private static void spell(Memory.Value value, StringBuilder all) {
        switch (value) {
            case Memory.Doubles(double[] values) ->
                Arrays.stream(values).forEach(each -> all.append(Double.doubleToLongBits(each)).append(','));
            case Memory.Texts(List<String> values) -> values.forEach(each -> all.append(each).append('"'));
            case Memory.Part(Map<String, Memory.Value> values) ->
                values.forEach((name, each) -> spell(each, all.append(name).append(':')));
        }
        all.append(';');
    }
}
