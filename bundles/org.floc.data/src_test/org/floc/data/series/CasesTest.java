package org.floc.data.series;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

import org.floc.data.CsvWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small files in the forms of real ones, which lie in the folder {@code cases}. */
class CasesTest extends ReaderTestBase {
    private Path sample(String name) throws IOException {
        try (InputStream in = CasesTest.class.getResourceAsStream("cases/" + name)) {
            return file(in.readAllBytes());
        }
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            dates.csv,          2,  2024-03-13T06:00, 1,    Q,     18120
            gbk.csv,            2,  2024-03-13T06:00, 1,    COD,   415
            non-detects.csv,    4,  2024-03-13T00:00, 72,   S_NO,  4
            opc.csv,            3,  2024-03-13T00:00, 2,    Q,     18120
            status.csv,         3,  2024-03-13T00:00, 2,    Q,     18000
            qualifier.csv,      3,  2024-03-13T00:00, 48,   S_NO,  1.75
            inflow.txt,         3,  ,                 24,   Q,     18500
            first-of-month.csv, 12, 2023-01-01T00:00, 8016, ,
            jahr-monat-tag.csv, 4,  2024-01-30T00:00, 72,   Q,     4325
            jan-24.csv,         4,  2024-01-01T00:00, 2184, ,
            year-month.csv,     4,  2023-11-01T00:00, 2208, ,
            nordpool.csv,       48, 2020-03-13T00:00, 47,   ,
            smard.csv,          5,  2024-03-13T00:00, 4,    price, 0.06251
            pence.csv,          4,  2024-03-13T00:00, 3,    price, 0.12
            ore.csv,            4,  2024-03-13T00:00, 3,    price, 0.12
            hour-ending.csv,    24, 2024-07-15T00:00, 23,   price, 0.115
            same-times.csv,     2,  2024-03-13T00:00, 1,    FT101, 755.5
            two-brackets.csv,   2,  2024-03-13T00:00, 24,   S_NH,  32
            two-brackets.csv,   2,  2024-03-13T00:00, 24,   BOD5,  215
            plant.data,         3,  1990-03-01T00:00, 312,  column 2, 37000
            isodate.xlsx,       10, 2024-01-02T00:00, 216,  Q,     1006.5
            nostyles.xlsx,      10, ,                 216,  Q,     1006.5
            sharedname.xlsx,    10, 2024-01-01T00:00, 216,  Q,     1006.5
            strict.xlsx,        10, 2024-01-01T00:00, 216,  Q,     1006.5
            """)
    void eachFileGivesItsRowsAndItsMean(String name, int rows, LocalDateTime start, double hours, String column,
            Double mean) throws IOException {
        SeriesFile file = SeriesReader.read(sample(name));
        assertEquals(rows, file.series().size());
        assertEquals(Optional.ofNullable(start), file.start());
        assertEquals(hours, file.series().time(rows - 1) * 24, 1e-9);
        if (column != null) {
            assertEquals(mean, Arrays.stream(values(file, column)).average().orElseThrow(), 1e-9);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            status.csv      | line 3, column 3 ("Status"): "Comm Fail" (and 1 more) marks a value as bad
            non-detects.csv | "<LOQ" (and 1 more) is below the limit
            hour-ending.csv | taken as the end of its interval
            stop-midway.csv | the first is an empty cell in line 8, at 2024-03-31 06:00
            stop-midway.csv | end at 2024-03-31 05:00, and 0.055 money/kWh is held from then on
            """)
    void whatWasAssumedIsSaid(String name, String warning) throws IOException {
        assertWarns(SeriesReader.read(sample(name)), warning);
    }

    @Test
    void aChineseHeaderKeepsItsWords() throws IOException {
        assertEquals(List.of("时间", "进水流量(m3/h)", "进水COD(mg/L)"), SeriesReader.read(sample("gbk.csv")).layout()
                .columns());
    }

    @Test
    void twoSamplePointsAreTwoSeries() throws IOException {
        SeriesFile file = SeriesReader.read(sample("lab.csv"));
        assertEquals(List.of("COD [g/m3]", "Effluent COD [mg/L]"), headers(file));
        assertEquals(Optional.of(new SourceColumn.Samples(2, 500, 510, 520)), file.columns().get(3).samples());
        assertEquals(List.of(), file.warnings());
    }

    @Test
    void aQuantityForAllValuesGoesOnlyToTheTagThatCanBeIt() throws IOException {
        Path path = sample("historian.csv");
        SeriesFile file = SeriesReader.read(path, SeriesMapping.AUTOMATIC.withColumn("Value", "Q", "m3/h"));
        assertArrayEquals(new double[] {18_000, 18_120, 18_240, 18_240}, values(file, "Q"));
        assertWarns(file, "only \"FT101\" is taken as Q");
        assertRefused(() -> SeriesReader.read(path, SeriesMapping.AUTOMATIC.withColumn("Value", "COD", "")),
                "\"FT101\", \"TT101\", which are not one series");
    }

    @Test
    void theUnitInATitleIsThatOfThePrices() throws IOException {
        SeriesMapping mapping = SeriesMapping.AUTOMATIC.withColumn("DK1", "price", "");
        assertEquals(0.02142, values(SeriesReader.read(sample("nordpool.csv"), mapping), "price")[0], 1e-12);
    }

    @Test
    void aWrittenExportKeepsItsDates() throws IOException {
        SeriesFile export = SeriesReader.read(sample("export.csv"),
                SeriesMapping.AUTOMATIC.withColumn("column 2", "price", "EUR/MWh"));
        CsvWriter.write(folder.resolve("prices.csv"), export.series(), export.clock().orElseThrow());
        SeriesFile written = SeriesReader.read(folder.resolve("prices.csv"));
        double noon = written.clock().orElseThrow().dayAt(LocalDateTime.of(2024, 7, 2, 12, 0));
        assertEquals(0.212, written.series().interpolate(0, noon), 1e-12);
        assertEquals(List.of(), written.warnings());
    }
}
