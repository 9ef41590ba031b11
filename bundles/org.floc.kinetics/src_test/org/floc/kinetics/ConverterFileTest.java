package org.floc.kinetics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.zip.CRC32;

import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.kinetics.symbolic.Expr;
import org.floc.kinetics.symbolic.Graph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On the frozen files of version 1, whose numbers can be followed by hand. */
class ConverterFileTest {
    private static final Path FOLDER =
            Path.of(System.getProperty("floc.root"), "bundles", "org.floc.tests", "fixtures", "converter-1");

    private final Graph graph = new Graph();
    private final Biology from = KineticModel.read(FOLDER.resolve("from.kinetics")).with(Map.of());
    private final Biology to = KineticModel.read(FOLDER.resolve("to.kinetics")).with(Map.of());

    private Expr[] constants(double... water) {
        return Arrays.stream(water).mapToObj(graph::constant).toArray(Expr[]::new);
    }

    private ConvertedWater convert(Biology target, Function<String, Expr> vessel, double... water) {
        Conversion conversion = ModelConverter.read(FOLDER.resolve("site.converter")).between(from, target);
        assertEquals(Set.of("T"), conversion.needs());
        return ConvertedWater.of(conversion.apply(constants(water), vessel));
    }

    @Test
    void theFixturesAreAsTheyWereFrozen() throws IOException {
        CRC32 sum = new CRC32();
        for (String name : List.of("base.converter", "site.converter", "from.kinetics", "to.kinetics")) {
            sum.update(String.join("\n", Files.readAllLines(FOLDER.resolve(name))).getBytes(StandardCharsets.UTF_8));
        }
        assertEquals(0xb8175a5fL, sum.getValue());
    }

    /** Nitrate takes 6 of A. The other 40 need 2 of ammonium, and B has 5 of nitrogen to spare. */
    @Test
    void stepsRunInTurnAndWhatIsLeftPassesToItsTwin() {
        ConvertedWater result = convert(to, name -> graph.constant(30), 46, 100, 2, 10, 0, 4);
        assertArrayEquals(new double[] {0.035, 105, 0.013, 1.3 + 3 + 3}, result.water(), 1e-12);
        assertEquals(-2, result.released().get(Content.COD), 1e-12);
        assertEquals(2, result.released().get(Content.NITROGEN), 1e-12);
        assertEquals(List.of(), result.alarms());
    }

    @Test
    void aStepStopsWithItsScarcestInputAtTheParametersInUse() {
        ConvertedWater result = convert(to.model().with(Map.of("share", 0.5)), name -> null, 40, 0, 0, 1, 0, 4);
        assertArrayEquals(new double[] {0.005, 35, 0, 3.9 + 1}, result.water(), 1e-12);
        assertEquals(List.of("Nitrogen is short."), result.alarms());
    }

    @Test
    void theModelFileHasAnUnknownReportedTermsAndAHeadSpace() {
        Map<Column, Expr> reported = new Rates(to, graph.constant(20)).reported(constants(0, 49, 0, 0),
                constants(to.gasSeed()));
        assertEquals(7, reported.get(new Column("u", "g/m3")).number(), 1e-14);
        assertEquals(1, reported.get(new Column("P", "bar")).number());
        assertEquals(4, to.index(KineticModel.Role.METHANE).orElseThrow());
    }

    @Test
    void modelsAreAlikeUnlessTheirWaterDiffers() {
        KineticModel asm1 = KineticModel.shipped("asm1").orElseThrow();
        Biology usual = asm1.with(Map.of());
        assertTrue(usual.isLike(asm1.with(Map.of("mu_A", 0.9, "f_P", 0.1))));
        assertEquals(Optional.of("a unit of X_BH holds 0.08 of nitrogen in one and 0.086 in the other"),
                usual.difference(asm1.with(Map.of("i_XB", 0.086))));
        assertEquals(Optional.of("From has A, which To lacks"), from.difference(to));
    }

    private ConvertedWater run(String text) {
        return ConvertedWater.of(ModelConverter.parse(text, "mine").between(from, to)
                .apply(constants(1, 1, 1, 1, 1, 1), name -> null));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            2  ; version = 2              ; mine: the converter is of version "2"
            2  ;                          ; mine: a converter starts with the heading [converter] and the line version
            3  ; nam = x                  ; line 3: nam: "nam" is not a key of [converter]. Did you mean "name"
            3  ; extends = asm9           ; line 3: extends: no converter "asm9" ships
            6  ;                          ; mine: no step takes Q of From
            9  ; bound = TSS 1            ; line 9: bound: "TSS" is no content that a converter follows
            9  ; bound = N 0              ; line 9: bound: it holds nothing
            9  ; N2 = N 1                 ; line 12: N2: the name N2 is taken
            15 ; take = A                 ; line 14: step "Acceptor", taking A: "A" is no pool, gas or component
            15 ; take = in.ALK            ; line 14: step "Acceptor", taking in.ALK: in.ALK holds no COD
            15 ;                          ; line 14: [step Acceptor] needs a line take
            16 ; balance = in.NO -> N2    ; line 14: step "Acceptor", taking in.B: it breaks N continuity
            16 ; balance = in.A           ; line 14: step "Acceptor", taking in.A: it gives back all that it takes
            16 ; balance = in.NH, bound   ; line 14: step "Acceptor", taking in.A: conservation cannot tell
            20 ; give = 0.9 out.D         ; it breaks COD continuity: each gram that it takes destroys 0.1
            20 ; give = 0,5 out.D         ; line 20: give: products are written with their shares
            20 ; give = out.D, out.D      ; line 20: give: out.D is given twice
            20 ; give = out.shar out.D    ; Did you mean "out.share"
            21 ; balance = N2, out.D      ; line 18: step "Split", taking in.A: it consumes N2
            30 ; pH = 7                   ; line 30: pH: "pH" is no term of the vessel that a formula uses
            30 ;                          ; mine: it needs T of a vessel beside it
            33 ; lost = vessel.pH         ; line 33: lost: "vessel.pH" is no earlier term
            36 ; out.D = vessel.T         ; line 36: out.D: a formula can set only a component of To
            """)
    void aFaultIsNamedWithItsFileAndLine(int changed, String replacement, String cause) throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(FOLDER.resolve("base.converter")));
        lines.set(changed - 1, replacement == null ? "" : replacement);
        String message = assertThrows(InputException.class, () -> run(String.join("\n", lines))).getMessage();
        assertTrue(message.startsWith("mine") && message.contains(cause), message);
    }

    @Test
    void aDamagedFileGivesAMessageOrConserves() throws IOException {
        String whole = Files.readString(FOLDER.resolve("base.converter"));
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 500; trial++) {
            int at = random.nextInt(whole.length() - 4);
            String text = whole.substring(0, at) + "0-,|.*[]=\n (".charAt(random.nextInt(12))
                    + whole.substring(at + random.nextInt(4));
            try {
                ConvertedWater result = run(text);
                assertEquals(2.1, to.measure("TN", result.water()) + result.released().get(Content.NITROGEN), 1e-9);
            } catch (InputException e) {
                assertTrue(e.getMessage().startsWith("mine"), e.getMessage());
            }
        }
    }
}
