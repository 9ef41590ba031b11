package org.floc.data.series;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColumnsTest extends ReaderTestBase {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Flow (MGD)              | 1     | Q [m3/d]                     | 3785.411784
            flow_mgd                | 1     | Q [m3/d]                     | 3785.411784
            Q in L/s                | 10    | Q [m3/d]                     | 864
            Q_in_m3h                | 10    | Q [m3/d]                     | 240
            Q / m³ h⁻¹              | 10    | Q [m3/d]                     | 240
            NH₄-N                   | 30    | S_NH [g/m3]                  | 30
            SNH                     | 30    | S_NH [g/m3]                  | 30
            xbh                     | 30    | X_BH [g/m3]                  | 30
            PO4-P [µg/L]            | 500   | S_PO4 [g/m3]                 | 0.5
            Total nitrogen          | 40    | TN [g/m3]                    | 40
            SS                      | 200   | TSS [g/m3]                   | 200
            Temp °F                 | 50    | temperature [degC]           | 10
            T (K)                   | 283.15| temperature [degC]           | 10
            T                       | 12    | temperature [degC]           | 12
            Alkalinity [mg CaCO3/L] | 250.2 | S_ALK [mol/m3]               | 5
            Alkalinity (mg/L)       | 250.2 | S_ALK [mol/m3]               | 5
            Price [€/MWh]           | -20   | price [money/kWh]            | -0.02
            X_PHB [kg/m3]           | 2     | X_PHB [g/m3]                 | 2000
            Effluent COD [mg/L]     | 40    | Effluent COD [mg/L]          | 40
            COD (filtered)          | 40    | sCOD [g/m3]                  | 40
            COD [kg/d]              | 40    | COD in kg/d [kg/d]           | 40
            mg/L COD influent       | 40    | COD [g/m3]                   | 40
            TSS (g/L) SM 2540 D     | 0.2   | TSS [g/m3]                   | 200
            Flow (FT101) (m3/h)     | 10    | Q [m3/d]                     | 240
            Nitrate mg/L (as N)     | 4     | S_NO [g/m3]                  | 4
            Total P (lab) [mg/L]    | 6     | TP [g/m3]                    | 6
            进水氨氮（mg/L）          | 30    | S_NH [g/m3]                  | 30
            出水COD(mg/L)            | 30    | 出水COD [mg/L]                | 30
            Flow (max) [m3/h]       | 10    | Flow (max) [m3/h]            | 10
            TIN                     | 8     | TIN                          | 8
            Si                      | 8     | Si                           | 8
            h                       | 8     | h                            | 8
            """)
    void headersGiveQuantityAndUnit(String header, String cell, String expected, double value) {
        SeriesFile file = read("t," + header + "¶0," + cell);
        assertEquals(List.of(expected), headers(file));
        assertEquals(value, file.series().value(0, 0), 1e-9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t,Flow¶0,5                      | no unit and is taken as m3/d
            t,Q,TN¶0,21.477,1.5¶1,950,2     | three digits after it
            t,S_ALK¶0,350                   | mg CaCO3/L
            t,Temp¶0,68                     | °F or K
            t,COD¶0,-4                      | negative
            t,NO3¶0,4                       | not of the whole ion
            time,COD¶0,4                    | time in days
            t,COD,TN¶0,4,                   | want of numbers: "TN"
            t,COD,Level¶0,4,1 m             | want of numbers: "Level"
            t,COD¶0,4¶1,4¶1,5¶2,5           | read as a jump
            t,COD¶1,4¶0,5                   | line 3: the rows are not in the order
            t,TN¶0,1¶1,1¶2,1¶3,1¶4,1¶5,1¶9,1| line 8: it comes 4 d after
            t,TN,Status¶0,4,Good¶1,0,Bad    | line 3, column 3 ("Status"): "Bad"
            0,4¶1,5                         | no header
            """)
    void assumptionsAndImplausibleValuesAreReported(String text, String warning) {
        assertWarns(read(text), warning);
    }

    @Test
    void groupsTellEqualHeadersApart() {
        SeriesFile file = read(",Influent,,Effluent,¶t,COD,TSS,COD,TSS¶0,400,200,40,10");
        assertEquals(List.of("COD [g/m3]", "TSS [g/m3]", "Effluent COD", "Effluent TSS"), headers(file));
        assertEquals(List.of("Q [m3/d]", "Effluent COD"), headers(read(",Influent,Effluent¶t,Q,COD¶0,400,40")));
    }

    @Test
    void aCommentOrADeclarationIsNoHeader() {
        assertEquals(List.of("column 2"), headers(read("#1¶double tab(2,2)¶0 1¶1 3")));
        assertEquals(List.of("column 2"), headers(read("# made by hand¶0 1¶1 3")));
    }

    @Test
    void theShortBenchmarkLayoutIsCompleted() {
        SeriesFile file = read("0 69.5 28.17 202.32 51.2 31.56 30 6.95 10.59 18446");
        assertEquals(List.of(69.5, 211.2675, 7.0, 0.0, 18_446.0),
                List.of("S_S", "TSS", "S_ALK", "X_BA", "Q").stream().map(name -> values(file, name)[0]).toList());
    }

    @Test
    void aMappingOverridesWhatIsFound() {
        String text = "No;Clock;FT101;Q;COD¶1;0;1.200;7;x1¶2;6;900;8;x2";
        SeriesMapping mapping = SeriesMapping.AUTOMATIC.withTime("Clock", "h").withDecimalMark(",")
                .withColumn("ft101", "Q", "m3/h").withColumn("column 1", SeriesMapping.IGNORE, "")
                .withColumn("COD", SeriesMapping.IGNORE, "");
        SeriesFile file = read(text, mapping);
        assertHours(file, 0, 6);
        assertEquals(List.of("Q [m3/d]", "Q (column 4)"), headers(file));
        assertArrayEquals(new double[] {28_800, 21_600}, values(file, "Q"));
        assertEquals(List.of(), file.warnings());
        assertRefused(() -> read(text, mapping.withColumn("FT110", "TN", "")), "Did you mean \"FT101\"?");
        assertRefused(() -> read(text, mapping.withColumn("ft101", "Q", "kg")), "column 3", "unit of Q");
        assertRefused(() -> read("t;Q¶0;1.5", SeriesMapping.AUTOMATIC.withDecimalMark(",")), "line 2, column 2");
        assertRefused(() -> mapping.withDateOrder("dayfirst"), "Did you mean \"day-first\"?");
    }

    @Test
    void aRefusedFileStillShowsItsLayout() {
        FileLayout layout = SeriesReader.layout(file("Q,COD,COD¶5,1,x2"), SeriesMapping.AUTOMATIC);
        assertEquals(List.of("Q", "column 2", "column 3"), layout.columns());
    }
}
