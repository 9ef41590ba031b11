package org.floc.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.floc.cli.Cli;
import org.floc.examples.Examples;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;

/** What a command line came to, run in this process. */
record Outcome(int status, String out, String err) {
    static final String SBR = "example:sbr-reference";

    static Outcome floc(Object... arguments) {
        return run(false, arguments);
    }

    static Outcome onTerminal(Object... arguments) {
        return run(true, arguments);
    }

    /** One cycle of the reference reactor. */
    static Outcome quickRun(Object plant, Object... options) {
        return floc(Stream.concat(Stream.of("run", plant, "--set", "study.cycles=1"), Stream.of(options)).toArray());
    }

    /** A copy of the reference plant in the folder, with each text replaced by the one after it. */
    static Path plant(Path folder, String... replacements) throws IOException {
        String text = Files.readString(Examples.named(SBR).file());
        for (int i = 0; i < replacements.length; i += 2) {
            assertTrue(text.contains(replacements[i]), replacements[i]);
            text = text.replace(replacements[i], replacements[i + 1]);
        }
        return Files.writeString(folder.resolve("plant.floc"), text);
    }

    static void assertHolds(String text, String... parts) {
        for (String part : parts) {
            assertTrue(text.contains(part), () -> "\"" + part + "\" is not in:\n" + text);
        }
    }

    private static Outcome run(boolean interactive, Object... arguments) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        int status = new Cli(new PrintStream(out, true, StandardCharsets.UTF_8),
                new PrintStream(err, true, StandardCharsets.UTF_8), interactive)
                .run(Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        return new Outcome(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    Outcome done() {
        assertEquals(0, status, err);
        return this;
    }

    /** Standard output, which must be one JSON value and nothing else. */
    JsonElement json() {
        return new GsonBuilder().setStrictness(Strictness.STRICT).create().fromJson(out, JsonElement.class);
    }

    JsonObject object() {
        return done().json().getAsJsonObject();
    }

    /** The objects of a JSON list, by one of their members. */
    static Map<String, JsonObject> by(String member, JsonElement list) {
        return list.getAsJsonArray().asList().stream().map(JsonElement::getAsJsonObject)
                .collect(Collectors.toMap(each -> each.get(member).getAsString(), each -> each));
    }

    double metric(String key) {
        return object().getAsJsonObject("metrics").get(key).getAsDouble();
    }

    /** It ended with this status, no answer, no stack trace, and a message with these parts. */
    void failed(int expected, String... parts) {
        assertEquals(expected, status, err);
        assertEquals("", out);
        assertTrue(err.lines().allMatch(line -> line.startsWith("floc: ")), err);
        assertHolds(err, parts);
    }
}
