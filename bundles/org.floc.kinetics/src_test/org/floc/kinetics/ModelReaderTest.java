package org.floc.kinetics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.floc.data.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelReaderTest {
    static final String TEXT = """
            [model]
            name = Tiny
            oxygen = O
            [parameters]
            mu = 2 [1/d], theta 0.07  # Growth
            Y = 0.5
            [components]
            O = soluble, COD -1
            S = soluble, COD 1
            X = particulate, COD 1, TSS max(0.9, (Y))
            NH = soluble, N 1
            PO = soluble, P 1
            ALK = soluble [mol/m3], charge -1
            G = gas, N 1
            [terms]
            fed = M(S, 10)
            [process Growth]
            rate = mu * fed * X
            X = 1
            S = -1 / Y
            balance = O
            [seed]
            X = 100
            """;

    private static String refusal(String text) {
        return assertThrows(InputException.class, () -> KineticModel.parse(text, "tiny.kinetics")).getMessage();
    }

    private static double value(String formula) {
        return FormulaParser.parse(formula).value(name -> 3);
    }

    /** Each case replaces one line; a semicolon in it starts another. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1  | name = x                     | 1  | starts with the heading [model]
            4  | [paramters]                  | 4  | Did you mean "parameters"
            4  | [parameters of mine]         | 4  | there is no section [parameters of mine]
            2  | just words                   | 2  | expected NAME = VALUE
            2  | nme = Tiny                   | 2  | Did you mean "name"
            2  | temperature = warm           | 2  | "warm"
            3  | oxygen = G                   | 3  | is no component in the water
            3  | solids = X                   | 3  | the name X is taken
            5  | mu = 2 [1/d] 0.07            | 5  | a parameter is written as
            5  | mu = 2 [1/d], theta 1.07     | 5  | write its logarithm
            6  | mu = 3                       | 6  | given twice
            6  | Y = 1;[parameters];Y = 2     | 8  | given twice
            6  | Y = 0,5                      | 6  | has "," where an operator
            6  | Y = 1 / 0                    | 6  | division by zero
            6  | Y = mu                       | 6  | mu changes with temperature
            6  | Y = Z                        | 6  | "Z" is no parameter
            6  | 2Y = 1                       | 6  | a name starts with a letter
            6  | T = 1                        | 6  | the name T is taken
            9  | S =                          | 9  | a component is written as
            9  | S = solubel, COD 1           | 9  | Did you mean "soluble"
            9  | S = soluble, K 1             | 9  | "K" is no content
            9  | S = soluble, scale 0         | 9  | its scale must be at least
            9  | S = soluble, COD 1, C 0.3    | 17 | it breaks C continuity
            3  | methane = S                  | 3  | "S" is no gas
            3  | pressure = mu                | 3  | "mu" is no term
            16 | fed = S [g/m3] X             | 16 | a reported term is written as
            15 | [unknowns];u=u, to 1;[terms] | 16 | an unknown is written as
            15 | [unknowns];u=u, t 0;[terms]  | 16 | "t" is no bound
            15 | [unknowns];S = S;[terms]     | 16 | the name S is taken
            9  | S = soluble, COD 1, COD 2    | 9  | its COD is given twice
            9  | S = soluble, COD             | 9  | ends where a number or a name
            9  | Y = soluble                  | 9  | the name Y is taken
            16 | fed = fed                    | 16 | or earlier term
            16 | fed = monod(S, 10)           | 16 | there is no function monod
            16 | fed = M(S)                   | 16 | where "," should stand
            16 | fed = (S                     | 16 | where ")" should stand
            16 | fed = 2 S                    | 16 | where an operator
            17 | [process]                    | 17 | a name of its own
            22 | [process Growth]             | 22 | a name of its own
            18 |                              | 17 | needs a line rate = FORMULA
            22 | [process I];rate = 1;[seed]  | 22 | at least one line COMPONENT
            19 | Z = 1                        | 19 | "Z" is no component
            19 | X = S                        | 19 | "S" is no parameter
            20 | S = -1 / (Y - 0.5)           | 17 | division by zero
            21 | balance = O, Z               | 21 | "Z" is no component
            21 | balance = O, S               | 17 | both states S and leaves it to balance
            21 | balance = O, NH, G           | 17 | cannot tell the coefficients under balance apart
            21 | O = -0.9                     | 17 | "Growth": it breaks COD continuity: each unit of its rate destroys
            21 | balance = O;NH = 0.25        | 17 | "Growth": it breaks N continuity: each unit of its rate creates
            21 | balance = O;PO = -2          | 17 | it breaks P continuity: each unit of its rate destroys 2
            21 | balance = O;ALK = 1          | 17 | "Growth": it breaks charge continuity
            23 | X = -1                       | 23 | at least 0
            23 | X = many                     | 23 | "many"
            22 | [influent];G = 1             | 23 | is no component in the water
            """)
    void aFaultIsNamedWithItsFileAndLine(int changed, String replacement, int blamed, String cause) {
        List<String> lines = new ArrayList<>(TEXT.lines().toList());
        lines.set(changed - 1, replacement == null ? "" : replacement.replace(';', '\n'));
        String message = refusal(String.join("\n", lines));
        assertTrue(message.startsWith("tiny.kinetics, line " + blamed + ": ") && message.contains(cause), message);
    }

    @Test
    void emptyAndOutsizedModelsAreRefused() {
        assertTrue(refusal("").contains("has no components"));
        assertTrue(refusal(TEXT.replace("M(S, 10)", "(".repeat(60) + "S" + ")".repeat(60))).contains("nested"));
        assertTrue(refusal(TEXT.replace("M(S, 10)", "S + ".repeat(600) + "S")).contains("Split it into terms"));
        assertTrue(refusal(TEXT + "[components]\n" + lines(500, "C# = soluble")).contains("limit of 500 lines"));
        assertTrue(refusal(TEXT + lines(500, "[process P#]")).contains("limit of 500 processes"));
        assertTrue(refusal(TEXT + "[terms]\n" + lines(2001, "t# = 1")).contains("limit of 2000 lines"));
        assertTrue(refusal(TEXT + "[terms]\n" + lines(100, "t# = " + "S+".repeat(500) + "S"))
                .contains("limit of 100000 characters"));
        assertTrue(refusal(TEXT + lines(5000, " + #")).contains("limit of 10000 characters"));
    }

    private static String lines(int count, String form) {
        return IntStream.range(0, count).mapToObj(i -> form.replace("#", Integer.toString(i)) + "\n")
                .collect(Collectors.joining());
    }

    @Test
    void aChangedParameterMustExistAndKeepContinuity() {
        KineticModel model = KineticModel.parse(TEXT.replace("balance = O", "O = -1"), "tiny.kinetics");
        Function<Map<String, Double>, String> message =
                changes -> assertThrows(InputException.class, () -> model.with(changes)).getMessage();
        assertTrue(message.apply(Map.of("Mu", 1.0)).contains("Did you mean \"mu\""));
        assertTrue(message.apply(Map.of("mu", -1.0)).contains("at least 0"));
        assertTrue(message.apply(Map.of("Y", 0.6)).contains("breaks COD continuity"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + 2 * x - 4 / 8  | 6.5
            8 / 4 / 2 - 1 - 1  | -1
            -x^2               | -9
            1 – x              | -2
            2^x^2              | 512
            (-2)^3 + 4^-0.5    | -7.5
            M(x, 1) - I(x, 1)  | 0.5
            min(x, 2) * max(x, 2) | 6
            log(exp(x)) + sqrt(16) + abs(-1.5e1) | 22
            0 / 0 + M(0, 0)    | 0
            """)
    void formulasFollowTheRulesOfArithmetic(String formula, double expected) {
        assertEquals(expected, value(formula), 1e-12);
    }

    @Test
    void aRateFollowsTemperatureAndSlowsOnlyAsAnUnguardedComponentRunsOut() {
        Beaker beaker = new Beaker(KineticModel.parse(TEXT, "tiny").with(Map.of()), 10);
        DoubleUnaryOperator growth = oxygen -> beaker.formation("X", Map.of("X", 100.0, "S", 10.0, "O", oxygen));
        double full = 2 * Math.exp(-0.7) * 0.5 * 100;
        assertEquals(full, growth.applyAsDouble(0.001), 1e-10);
        assertEquals(full / 2, growth.applyAsDouble(0.0005), 1e-10);
        assertEquals(0, growth.applyAsDouble(-0.1));
    }

    @Test
    void totalsAreWhatALaboratoryFinds() {
        Biology biology = Beaker.shipped("asm3-biop").with(Map.of());
        double[] water = biology.concentrations(Map.of("S_O", 2.0, "S_NO", 5.0, "S_N2", 20.0, "S_NH", 1.0,
                "X_H", 100.0, "X_PP", 10.0));
        assertArrayEquals(new double[] {100, 20, 13, 8, 11.4, 122.3},
                Biology.TOTALS.stream().mapToDouble(total -> biology.measure(total, water)).toArray(), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aFileIsReadAsWindowsSavesIt(String charset, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("tiny.kinetics"), "\ufeff" + TEXT.replace("\n", " \r\n")
                .replace(" = ", "\t=\u00a0").replace("-1", "\u22121"), Charset.forName(charset));
        assertEquals(KineticModel.parse(TEXT, "tiny").parameters(), KineticModel.read(file).parameters());
        assertEquals(-1, KineticModel.read(file).with(Map.of()).coefficient(0, 0), 1e-12);
    }

    @Test
    void aDamagedFileIsRefusedByNameOrCompiles() throws IOException {
        SplittableRandom random = new SplittableRandom(Long.getLong("floc.fuzz.seed", 1));
        int trials = 1500 * Integer.getInteger("floc.fuzz", 1);
        List<String> texts = List.of(TEXT, TEXT, Files.readString(Beaker.file("asm1")));
        String noise = "[]()=,#^*/-+>\n \t0.9eXSTé\0";
        int refused = 0;
        for (int trial = 0; trial < trials; trial++) {
            StringBuilder text = new StringBuilder(texts.get(trial % texts.size()));
            for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                int from = random.nextInt(noise.length());
                text.replace(at, at + random.nextInt(4), noise.substring(from, from + random.nextInt(2)));
            }
            try {
                Biology biology = KineticModel.parse(text.toString(), "fuzz").with(Map.of());
                double[] formed = new Beaker(biology, 15).formation(new double[biology.components().size()]);
                assertTrue(Arrays.stream(formed).noneMatch(Double::isNaN), text::toString);
            } catch (InputException e) {
                assertTrue(e.getMessage().startsWith("fuzz"), e::getMessage);
                refused++;
            }
        }
        assertTrue(refused > trials / 3 && refused < trials * 0.93, refused + " refused");
    }
}
