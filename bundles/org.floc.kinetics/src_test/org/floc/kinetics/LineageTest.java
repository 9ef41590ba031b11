package org.floc.kinetics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

import org.floc.data.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LineageTest {
    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private static String refusal(Path file) {
        return assertThrows(InputException.class, () -> KineticModel.read(file)).getMessage();
    }

    @Test
    void linesReplaceTheirNamesakesAndAllElseIsAdded() throws IOException {
        write("base/tiny.kinetics", ModelReaderTest.TEXT);
        Path file = write("mine.kinetics", """
                [model]
                extends = base\\tiny.kinetics
                [parameters]
                b = 0.25
                mu = 4 [1/d]
                [process Growth]
                S = -3
                [process Decay]
                rate = b * X
                X = -1
                balance = S
                """);
        KineticModel model = KineticModel.read(file);
        assertEquals(file.toString(), model.name());
        assertEquals(new Parameter("mu", 4, "1/d", 0, "Growth"), model.parameters().getFirst());
        assertEquals(Map.of("X", 100.0), model.seed());
        assertEquals(-3 * 4 * 0.5 * 100 + 0.25 * 100,
                new Beaker(model.with(Map.of()), 10).formation("S", Map.of("X", 100.0, "S", 10.0, "O", 2.0)), 1e-9);
    }

    @Test
    void textCanExtendAShippedModelThatExtendsAnother() {
        KineticModel model = KineticModel.parse("[model]\nextends = asm3e\n[parameters]\nmu_A = 0.5", "mine");
        assertEquals(Beaker.shipped("asm3e").with(Map.of()).componentNames(), model.with(Map.of()).componentNames());
        assertEquals(0.5, model.parameter("mu_A").orElseThrow().value());
    }

    @Test
    void aFaultIsBlamedOnTheFileThatHoldsIt() throws IOException {
        Path base = write("tiny.kinetics", ModelReaderTest.TEXT);
        Path file = write("mine.kinetics", "[model]\nextends = tiny.kinetics\n[process Growth]\nNH = 1");
        assertTrue(refusal(file).startsWith(file + ", line 3: process \"Growth\": it breaks N"), refusal(file));
        write("tiny.kinetics", ModelReaderTest.TEXT.replace("M(S, 10)", "M(Z, 10)"));
        assertTrue(refusal(file).startsWith(base + ", line 16: "), refusal(file));
    }

    @ParameterizedTest
    @CsvSource({"asm9, ships with Floc", "../asm1, ships with Floc", "gone.kinetics, is missing",
        "mine.kinetics, in a circle"})
    void aBaseThatCannotBeHadIsRefused(String base, String cause) throws IOException {
        Path file = write("mine.kinetics", "[model]\nextends = " + base);
        assertTrue(refusal(file).startsWith(file + ", line 2: extends: ") && refusal(file).contains(cause),
                refusal(file));
    }

    @Test
    void textWithoutAFolderOpensNoFile() throws IOException {
        String text = "[model]\nextends = " + write("tiny.kinetics", ModelReaderTest.TEXT);
        assertTrue(assertThrows(InputException.class, () -> KineticModel.parse(text, "text")).getMessage()
                .contains("read from a folder"));
    }
}
