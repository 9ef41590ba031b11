package org.floc.data.series;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.TimeZone;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.floc.data.Column;
import org.floc.data.TimeSeries;
import org.floc.data.series.cells.NumberCell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextTablesTest extends ReaderTestBase {
    private static final TimeSeries CLEAN = new TimeSeries(new double[] {0, 0.5},
            List.of(new Column("Q", "m3/d"), new Column("COD", "g/m3")), new double[][] {{1200, 2400}, {410.5, 390}});
    private static final String GERMAN =
            "Datum;Zufluss [m³/h];CSB\r\n13.3.2024 0:00;50;410,5\r\n13.3.2024 12:00;100;390";

    @ParameterizedTest
    @ValueSource(strings = {
        "time [d],Q [m3/d],COD [g/m3]¶0,1200,410.5¶0.5,2400,390¶",
        "TIME;FLOW;COD\r0;1200;410,5\r0,5;2400;390",
        "t\tq\tcod\r\n0\t1.200\t410,5\r\n0,5\t2.400\t390\r\n\u001A",
        "t;Q;COD¶0;1\u00A0200;410,5¶0,5;2 400,0;3,9E2",
        "t,Q,COD¶0,\"1,200\",410.5¶0.5,\"2,400\",390",
        "t,Q,COD¶0,1200,\"410,5\"¶\"0,5\",2400,390",
        "| t | Q | COD |¶|---|---|---|¶| 0 | 1200 | 410.5 |¶| 0.5 | 2400 | 390 |",
        "# t [h]   Q [m3/h]  COD¶  0  50 410.5¶ 12 100\t390",
        "Date Time Q COD¶2024-03-01 00:00 1200 410.5¶2024-03-01 12:00 2400 390",
        "sep=;¶Plant 7¶Exported;2024-05-01¶¶t;Q;COD;¶h;m3/h;mg/l;¶0;50;410.5;¶;;;¶ ¶12;100;390;¶Total;150;800.5;",
        "Site,12,¶Parameter,Flow,¶t,Q,COD¶Elapsed,Venturi,Sampler¶[d],[m3/d],[mg/L]¶0,1200,410.5¶0.5,2400,390¶The end",
        ",Q,COD,t,Remark¶0,1200,410.5,0,\"pump 2,¶then off\"¶1,2400,390,0.5",
        "t,Q,COD¶0,1200,410.5¶# joined¶t,Q,COD¶0.5,2400,390",
        "t,Q,COD¶7.5,2400,390¶7,1200,¶7,,410.5¶7.5,2400,390",
        "t,Q,COD¶d,m3\u00A0(dag),mg/l¶0,1200,410.5¶0.5,2400,390",
        "t Q COD¶0,0 1200,0 410,5¶0,5 2400,0 390,0",
        "time_min,flow_m3_h,cod_mg_l¶0,50,410.5¶720,100,390",
        "Time (s),Influent flow (m³/h),\"COD, mg O2/L\"¶0,50,410.5¶43200,100,390",
        "#1¶double tab1(2,3) # the inlet (time Q COD)¶0 1200 410.5¶0.5 2400 390¶double tab2(1,2)¶0 1",
        "<html><table><tr><th>t<th>Q [m<sup>3</sup>/d]<th>COD<tr><td>0<td>1&nbsp;200<td><b>410.5</b></tr>"
                + "<tr><td>0.5</td><td>2400</td><td>390</td></table>",
        "<?xml?><Table><Row><Cell><Data>t</Data></Cell><Cell ss:Index=\"3\"><Data>Q</Data></Cell><Cell>COD</Cell></Row>"
                + "<Row><Cell ss:MergeAcross=\"1\">0</Cell><Cell>1200</Cell><Cell>410.5</Cell></Row>"
                + "<Row><Cell>0.5</Cell><Cell/><Cell>2400</Cell><Cell>390</Cell></Row></Table>",
        "```csv¶t,Q,COD¶0,１２００,410.5¶0.5,2400,390¶```"})
    void everySpellingGivesTheCleanSeries(String text) {
        assertSame(CLEAN, read(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void encodingAndPackingChangeNothing(String encoding) throws IOException {
        assertSame(CLEAN, SeriesReader.read(file(GERMAN.getBytes(encoding))));
        assertSame(CLEAN, SeriesReader.read(file(gzip(GERMAN.getBytes(encoding), 1))));
    }

    @ParameterizedTest
    @CsvSource({"Shift_JIS, 日時, 流入水量", "Big5, 時間, 進流水量", "EUC-KR, 일시, 유량", "windows-1251, Дата, Расход",
        "windows-1250, Data, Przepływ"})
    void aCodePageIsToldByItsWords(String encoding, String time, String flow) throws IOException {
        Path path = file((time + "," + flow + "\n2024-03-13,5").getBytes(encoding));
        assertEquals(List.of(time, flow), SeriesReader.read(path).layout().columns());
    }

    @Test
    void aCodePageThatIsNotToldIsAskedFor() throws IOException {
        Path path = file("Date,Παροχή\n2024-03-13,5".getBytes("windows-1253"));
        assertWarns(SeriesReader.read(path), "Give its encoding");
        assertEquals(List.of("Παροχή"), headers(SeriesReader.read(path,
                SeriesMapping.AUTOMATIC.withEncoding("cp1253"))));
    }

    @Test
    void aFileTooLargeToHoldIsReadWithTheEncodingOfItsLastLines() throws IOException {
        String remark = "," + "x".repeat(90_000) + "\n";
        byte[] bytes = ("Tag,t,Value,Note\n" + IntStream.range(0, 200).mapToObj(row -> "A," + row + ",1" + remark)
                .collect(Collectors.joining()) + "Süd,199,2,").getBytes("windows-1252");
        assertEquals(List.of("A", "Süd"), headers(SeriesReader.read(file(bytes))));
        assertEquals(List.of("A", "Süd"), headers(SeriesReader.read(file(gzip(bytes, 1)))));
    }

    @Test
    void localeAndTimeZoneChangeNothing() {
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            Locale.setDefault(Locale.of("tr", "TR"));
            TimeZone.setDefault(TimeZone.getTimeZone("America/New_York"));
            assertSame(CLEAN, read("TIME,INFLOW,COD¶10 MAR 2024 00:00,1200,410.5¶10 MAR 2024 12:00,2400,390"));
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
    }

    @Test
    void tellsHowTheFileWasUnderstood() {
        SeriesFile file = SeriesReader.read(file(("Bericht\n" + GERMAN).getBytes(StandardCharsets.UTF_16)));
        FileLayout layout = file.layout();
        assertEquals(List.of("text", "UTF-16BE", "semicolon", 2, 0, 3, ",", "day-first"), List.of(layout.format(),
                layout.encoding(), layout.separator(), layout.headerLine(), layout.unitsLine(), layout.firstDataLine(),
                file.decimalMark(), file.dateOrder()));
        assertEquals(new FileLayout.Line(3, List.of("13.3.2024 0:00", "50", "410,5")), layout.preview().get(2));
        assertEquals(new SourceColumn("Zufluss [m³/h]", SourceColumn.Role.QUANTITY, "Q", "m³/h", "m3/d", 0),
                file.columns().get(1));
        assertEquals(List.of(), file.warnings());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Bad", "NaN", "n/a", "#DIV/0!", "-", "I/O Timeout", "-9999", "3.4028235E38", "inf"})
    void gapsAreFilledInTimeAndReported(String mark) {
        SeriesFile file = read("t,COD¶0,?¶1,10¶2,?¶5,50¶6,?".replace("?", mark));
        assertArrayEquals(new double[] {10, 10, 20, 50, 50}, values(file, "COD"));
        assertEquals(3, file.columns().get(1).gapsFilled());
        assertWarns(file, "column 2 (\"COD\"): 3 gaps in 5 rows");
    }

    @Test
    void aValueBelowTheDetectionLimitIsHalfOfIt() {
        SeriesFile file = read("t;TP¶0;<0,2¶1;0,4");
        assertArrayEquals(new double[] {0.1, 0.4}, values(file, "TP"));
        assertWarns(file, "half the limit");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            t,Q¶0,21.477¶1,30.044.50                  | line 3, column 2   | is not a number
            t,Q¶0,5¶1,ca. 7                           | line 3, column 2   | is not a number
            t,Q¶0,5¶1,(7)                             | line 3, column 2   | is not a number
            t,Q¶0,5¶1,7²                              | line 3, column 2   | is not a number
            t,Q¶0,5¶1,1e999                           | line 3, column 2   | is not a number
            t;Q¶0;1.200¶1;900                         | line 2, column 2   | decimals or thousands
            t,Q¶0,"1,200"¶1,900                       | line 2, column 2   | decimals or thousands
            t,Q,COD¶0,5,1¶1,5,5,1                     | line 3, column 4   | has 4 cells
            t,Q,COD¶0,5,1¶1,5                         | line 3, column 3   | ends before this column
            t Flow rate COD¶0 5 1                     | line 2, column 3   | has 3 cells
            t,Q¶0,5¶,6¶2,7                            | line 3, column 1   | time is missing
            t,Q¶x,5¶1,6¶2,7                           | line 2, column 1   | is not a time
            t,Q,COD¶0,5,1¶t,COD,Q¶1,1,5               | line 3, column 1   | a table with other columns
            t,Q,Note¶0,5,"a¶1,6,b¶2,7,c               | line 2             | quotation mark
            t,Q,Note¶0,5,"a¶1,6,b¶2,7,"c¶3,8,d        | line 2             | quotation mark
            t,Q¶1,5¶0,6¶1,7                           | line 4, column 1   | that of line 2
            Q,COD¶5,1¶6,2                             | line 1             | no column holds dates
            t,Q [barrels]¶0,5                         | column 2           | not known as a unit of Q
            time [ticks],Q¶0,5                        | column 1           | not a unit of time
            t,Q,Flow¶0,5,6                            | and column 3       | both would be Q
            t,Q¶                                      | data               | no row with a time
            t,Q¶0,Bad                                 | data               | no column of numbers
            ~~                                        | data               | empty
            """)
    void damageAndAmbiguityAreRefusedWithTheirPlace(String text, String place, String cause) {
        assertRefused(() -> read(text), place, cause);
    }

    @Test
    void decimalsAreRoundedAsJavaRoundsThem() {
        Random random = new Random(4);
        for (int trial = 0; trial < 20_000; trial++) {
            String text = random.nextLong() / (1L << random.nextInt(20, 63)) + "."
                    + (random.nextLong() >>> random.nextInt(20, 63));
            assertEquals(Double.parseDouble(text), NumberCell.parse(text).value(), 0, text);
        }
    }
}
