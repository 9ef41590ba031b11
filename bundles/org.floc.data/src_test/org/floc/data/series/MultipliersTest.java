package org.floc.data.series;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A power of ten beside a unit is applied, refused or warned of, and the number of a meter is none. */
class MultipliersTest extends ReaderTestBase {
    private static final String ROWS = "¶2024-03-13;2¶2024-03-14;3";

    @ParameterizedTest
    @ValueSource(strings = {"Flow 1000 m3/d", "Flow [1000 m3/d]", "Flow (1,000 m³/d)", "Flow 10^3 m3/d",
        "Flow (10³ m³/d)", "Flow x1000 (m3/d)", "Flow (m3/d) x 1000", "Flow (m3/d ×1000)", "Flow (x1000) [m3/d]",
        "Flow thousand m3/d", "Flow (thousands of m3/d)", "Flow (m3/d, in thousands)", "Zufluss in Tsd. m3/d",
        "flow_1000m3_d", "Flow (1e3 m3/d)", "流入量(千m3/日)", "Flow ('000 m3/d)", "Q 1000 m3/d", "Flow¶;1000 m3/d",
        "Flow x1000¶;m3/d", "Flow¶;m3/d x1000", "Flow (million L/d)", "Flow in 1000 m3/d"})
    void thousandsAreThousands(String header) {
        SeriesFile file = read("Date;" + header + ROWS);
        assertEquals(2000, values(file, "Q")[0], 1e-9);
        assertEquals(List.of(), file.warnings());
    }

    @ParameterizedTest
    @ValueSource(strings = {"进水流量（万m3/d）", "进水流量万m³/d", "Flow 万m3/d", "Flow (10⁴m³/d)"})
    void tenThousandsAreTenThousands(String header) {
        assertEquals(20_000, values(read("Date;" + header + ROWS), "Q")[0], 1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Flow FT1000 (m3/h)", "Flow FT 1000 m3/h", "Flow FT-1000 m3/h", "Flow (FT1000) m3/h",
        "Line 10 m3/h", "FIT_1000_m3_h", "Flow meter 1000 m3/h", "Flow (10 min) [m3/h]"})
    void theNumberOfAMeterIsNoMultiplier(String header) {
        SeriesFile file = read("Date;" + header + ROWS, SeriesMapping.AUTOMATIC.withColumn(header, "Q", ""));
        assertEquals(48, values(file, "Q")[0], 1e-9);
        assertEquals(List.of(), file.warnings());
    }

    @ParameterizedTest
    @ValueSource(strings = {"x1000", "mil m3/d", "10^-3 m3/d"})
    void whatIsUnclearIsRefusedByName(String unit) {
        assertRefused(() -> read("Date;Flow (" + unit + ")" + ROWS), '"' + unit + '"', "with its multiplier");
    }

    @Test
    void aMappingDropsNoMultiplierInSilence() {
        SeriesMapping asFlow = SeriesMapping.AUTOMATIC.withColumn("column 2", "Q", "");
        assertEquals(2000, values(read("Date;Pumped 1000 m3/d" + ROWS, asFlow), "Q")[0], 1e-9);
        assertWarns(read("Date;Flow 1000 (m3/d)" + ROWS, asFlow), "with no multiplier");
        assertWarns(read("Date;Flow [1000 m3/d]" + ROWS, SeriesMapping.AUTOMATIC.withColumn("column 2", "Q", "m3/d")),
                "with no multiplier");
    }

    @Test
    void aValueOrAnIntervalIsNoUnit() {
        assertEquals(1000, values(read("hours;Flow¶0;1000 m3/d¶1;1200¶2;1300"), "Q")[0]);
        assertEquals(List.of("Rain (10 min)"), headers(read("Date;Rain (10 min)" + ROWS)));
    }

    @Test
    void pricesMayBeInFinnishCentsOrForAThousandKilowattHours() {
        assertEquals(0.02, values(read("Date;Hinta (snt/kWh)" + ROWS), "price")[0], 1e-12);
        assertEquals(0.002, values(read("Date;Price (EUR/1000 kWh)" + ROWS), "price")[0], 1e-12);
    }
}
