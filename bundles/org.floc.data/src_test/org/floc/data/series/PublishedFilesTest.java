package org.floc.data.series;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Other people's files, which are not part of the project. The expected figures stand in their last lines. */
class PublishedFilesTest extends ReaderTestBase {
    private static Path shared(String name) {
        Path data = Path.of(System.getProperty("floc.shared", "../shared"), "data");
        assumeTrue(Files.isDirectory(data), "The reference data are absent: " + data);
        return data.resolve(name);
    }

    @ParameterizedTest
    @CsvSource({"Fuerstenwalde.txt, 177, 29568, temperature, 15.6",
        "boulder_ammonia.csv.gz, 25908, 2158.9166667, AB3.Z6.DO.mg.L, 2.64619611167892",
        "softsensor_lab_data.csv, 80, 1063, LS, 13.2",
        "tilburg_evaluation_dynamic_influent.csv, 8315, 2160, Q, 45348.804",
        "tilburg_evaluation_online_dataset.csv, 8639, 2159.75, temperature, 19.2800217326552",
        "wwdata_201301.txt, 8640, 719.9166667, CODsol_line3, 61.71875"})
    void plantFilesAreReadToTheirLastRow(String name, int rows, double hours, String column, double last) {
        SeriesFile file = SeriesReader.read(shared("plants/" + name));
        assertEquals(rows, file.series().size());
        assertEquals(hours, file.series().time(rows - 1) * 24, 1e-6);
        assertEquals(last, values(file, column)[rows - 1]);
    }

    @Test
    void theLaboratoryWorkbookIsReadSheetBySheet() {
        Path path = shared("plants/tilburg_train_val_test_lab_dataset.xlsx");
        SeriesFile influent = SeriesReader.read(path);
        assertEquals(LocalDateTime.of(2021, 5, 5, 0, 0), influent.start().orElseThrow());
        assertEquals(73_916.07, values(influent, "Q")[0]);
        assertWarns(influent, "gaps in 272 rows");
        assertEquals(58_184.06, values(SeriesReader.read(path, SeriesMapping.AUTOMATIC.withSheet("effluent")), "Q")[0]);
    }

    @Test
    void aYearOfPricesHasEveryHourOnce() {
        SeriesFile file = SeriesReader.read(shared("prices/entsoe_FR_2022.csv"));
        assertHours(file, IntStream.range(0, 8760).asDoubleStream().toArray());
        assertEquals(0.10025, values(file, "price")[7249], 1e-12);
        assertEquals(0.10015, values(file, "price")[7250], 1e-12);
        assertEquals(0, file.columns().get(1).gapsFilled());
    }

    @Test
    void theHeaderlessBenchmarkInfluentEqualsTheFullOne() {
        assertSame(SeriesReader.read(shared("bsm1/dry.csv")).series(),
                SeriesReader.read(shared("bsm1/dryinfluent.ascii")));
    }

    @Test
    void theDamagedInfluentIsRefused() {
        Path path = shared("plants/damaged_rain_influent.csv");
        assertRefused(() -> SeriesReader.read(path), "line 998, column 16", "30.044.50");
    }
}
