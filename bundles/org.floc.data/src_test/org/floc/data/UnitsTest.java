package org.floc.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitsTest {
    /** The factors are those of NIST Special Publication 811. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4.5 1/h            | 1/d         | 108
            4,5 /h             | 1/d         | 108
            4.5h⁻¹             | 1/d         | 108
            2 per hour         | 1/d         | 48
            1 L/s              | m3/d        | 86.4
            10 M3/H            | m3/d        | 240
            1 MGD              | m3/d        | 3785.411784
            2 ML/d             | m3/d        | 2000
            100 SCFM           | m3/h        | 169.901079552
            68 °F              | degC        | 20
            293.15 K           | degC        | 20
            −3 deg C           | degC        | -3
            1.5 bar            | kPa         | 150
            1 psi              | kPa         | 6.894757293168
            3 mg N/L           | g/m3        | 3
            3 g m-3            | g N/m3      | 3
            250.2 mg/L as CaCO3| mol/m3      | 5
            120 mL/g           | m3/g        | 0.00012
            5 W/m³             | kW/m3       | 0.005
            3.6 MJ             | kWh         | 1
            2 kgO2/kWh         | kg/kWh      | 2
            1 g/(m3 h)         | g/m3/d      | 24
            80 EUR/MWh         | money/kWh   | 0.08
            1.5 %/ft           | %/m         | 4.921259842520
            90 min             | h           | 1.5
            0,446              | m           | 0.446
            18.446             | m           | 18.446
            1e3                | ''          | 1000
            4.57 gCOD/gN       | g COD/g N   | 4.57
            7 widgets          | widgets     | 7
            7                  | widgets     | 7
            """)
    void convertsWhatEngineersType(String typed, String unit, double expected) {
        assertEquals(expected, Units.parse(typed, unit), 1e-12 * Math.abs(expected));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "NaN", "Infinity", "1e999", "0x10", "5f", "5d", "1.2.3", "1 000", "1,234.5", "5-",
        "-1e31",
        "5 m m", "5 kg", "five", "5 m/"})
    void refusesWhatIsNoLength(String typed) {
        assertThrows(InputException.class, () -> Units.parse(typed, "m"));
    }

    @Test
    void saysHowToWriteAnAmbiguousNumber() {
        String message = assertThrows(InputException.class, () -> Units.parse("18,446", "m3/d")).getMessage();
        assertTrue(message.contains("18446") && message.contains("18.446"), message);
    }

    @Test
    void keepsSubstancesAndDimensionsApart() {
        assertThrows(InputException.class, () -> Units.parse("1 g N/g COD", "g COD/g N"));
        assertThrows(InputException.class, () -> Units.parse("1 m", "widgets"));
        assertThrows(InputException.class, () -> Units.parse("1 m", ""));
        assertThrows(InputException.class, () -> Units.convert(1, "g/m3", "mol/m3"));
        assertThrows(InputException.class, () -> Units.convert(1, "furlong", "m"));
    }

    @Test
    void displaysPowersAndDegrees() {
        assertEquals("m³/d m² °C g O2/m³", Units.display("m3/d m2 degC g O2/m3"));
    }

    @Test
    void randomTextGivesANumberOrAMessage() {
        String[] pieces = {"1", "0", ".", ",", "e", "-", " ", "/", "(", ")", "^", "m", "3", "g", "N", "°", "F", "%"};
        Random random = new Random(1);
        int numbers = 0;
        for (int trial = 0; trial < 20_000; trial++) {
            StringBuilder text = new StringBuilder("2");
            random.ints(random.nextInt(9), 0, pieces.length).forEach(piece -> text.append(pieces[piece]));
            try {
                assertTrue(Double.isFinite(Units.parse(text.toString(), "g/m3")));
                numbers++;
            } catch (InputException e) {
                assertTrue(e.getMessage().endsWith("."), e.getMessage());
            }
        }
        assertTrue(numbers > 0);
    }
}
