package org.floc.data.series;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tables of historians and laboratories: tags, places, units and flags in columns of their own. */
class LongTablesTest extends ReaderTestBase {
    private static final String TAGS = "Tag,Time,Value¶A,2024-03-13 00:00,1¶A,2024-03-13 02:00,3¶B,2024-03-13 01:00,9";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            Date,Where,COD¶2024-03-13,A 1,4¶2024-03-13,B 1,3¶2024-03-14,A 1,5¶2024-03-14,B 1,2    | A 1 COD  | 4 5
            Date,Basin,DO¶2024-03-13,1,2¶2024-03-13,2,3¶2024-03-14,1,2.5¶2024-03-14,2,3.5         | 2 DO     | 3 3.5
            Date,Kind,COD¶2024-03-13,Raw influent,400¶2024-03-14,Effluent,30¶2024-03-15,raw influent,410 | COD | 400 410
            Date,Weather,COD¶2024-03-13,dry,400¶2024-03-14,rain,300                               | COD      | 400 300
            Date,Site,COD¶2024-03-13,North,400¶2024-03-14,North,300                               | COD      | 400 300
            Time,Price,Zone¶2024-03-13 06:00,1,Off-peak¶2024-03-13 07:00,2,Peak                   | price    | 1 2
            Date,COD,Event¶2024-03-13,4,¶2024-03-14,5,inlet blocked¶2024-03-15,6,¶2024-03-16,7,   | COD      | 4 5 6 7
            id,Time,Value¶7,2024-03-13,1¶7,2024-03-15,2¶8,2024-03-14,9                            | 7        | 1 2
            Date,Fraction,Analyte,Result¶2024-03-13,Dissolved,COD,90¶2024-03-13,Total,TN,50       | sCOD     | 90
            Date,Analyte,Result¶2024-03-13,TP,4 mg/L¶2024-03-14,tp.,500 µg/L                      | TP       | 4 0.5
            Date,Price [$/MWh],Quality¶2024-03-13,$40.0,192.0¶2024-03-14,$0,0.0                   | price    | 0.04
            Date,COD,COD Q,TN¶2024-03-13,5,<,40¶2024-03-14,410,,41                                | COD      | 2.5 410
            Date,Flow [m3/h],Unit¶2024-03-13,5,L/s¶2024-03-14,6,m3/h                              | Q        | 432 144
            Datum;Tag;CSB¶13.03.2024;Mi;400¶14.03.2024;Do;300                                     | COD      | 400 300
            Datum;Ort;Parameter;Wert¶13.3.2024;Zulauf;CSB;5¶;;TN;3¶;Ablauf;CSB;1¶14.3.2024;Zulauf;TN;4 | TN  | 3 4
            tagid,intvalue,floatvalue,t_stamp¶1,NULL,7.5,1710288000000¶2,3,NULL,1710288000000     | 1        | 7.5
            Date,Analyte,Result,Unit¶2024-03-13,TP,5,mg/L¶2024-03-13,TP,90,kg/d¶2024-03-14,TP,600,ug/L | TP  | 5 0.6
            Date,Analyte,Result,MDL¶2024-03-13,TP,ND,0.2¶2024-03-14,TP,4,0.2                      | TP       | 0.1 4
            Date,COD,Qual,TP¶2024-03-13,400,<,0.2¶2024-03-14,410,,4                               | TP       | 0.1 4
            Date,TP,Qualifier,TN,Qualifier¶2024-03-13,0.2,U,5,¶2024-03-14,4,,6,J                  | TP       | 0.1 4
            Date,TP¶2024-03-13,0.2 U¶2024-03-14,n.n.¶2024-03-15,>9¶2024-03-16,0.4L                | TP | 0.1 0.1 9 0.2
            Date,Flow [m3/d]¶2024-03-13,5¶2024-03-14,ND¶2024-03-15,7                              | Q        | 5 7
            Date,TN,TN status,TP,Pump status¶2024-03-13,0,Bad,1,Fault¶2024-03-14,5,Good,2,OK      | TP       | 1 2
            Date,TN,TN status,TP,Pump status¶2024-03-13,0,Bad,1,Fault¶2024-03-14,5,Good,2,OK      | TN       | 5
            Date,TN,Quality¶2024-03-13,4,0¶2024-03-14,0,0x80000000¶2024-03-15,6,1073741824        | TN       | 4 6
            Date,TN,Quality¶2024-03-13,4,24¶2024-03-14,5,216                                      | TN       | 5
            Date,TN,Status¶2024-03-13,4,0¶2024-03-14,5,1                                          | Status   | 0 1
            Tag,Time,Value,Good¶A,2024-03-13,4,True¶A,2024-03-14,0,False                          | A        | 4
            """)
    void eachValueGoesToItsOwnSeriesAsItsFlagsSay(String text, String column, String expected) {
        SeriesFile file = SeriesReader.readAsMeasured(file(text), SeriesMapping.AUTOMATIC);
        assertArrayEquals(Stream.of(expected.split(" ")).mapToDouble(Double::parseDouble).toArray(),
                Arrays.stream(values(file, column)).filter(Double::isFinite).toArray(), 1e-12);
    }

    @Test
    void aLaboratorysExportIsReadByTheDateOfSampling() {
        SeriesFile file = read("""
                Sample ID,Sample Point,Date Received,Date Sampled,Analyte,Qualifier,Result,Units,MDL,Dilution
                L-1,Influent,03/14/2024,03/13/2024,COD,,500,mg/L,5,2
                L-1,Influent,03/14/2024,03/13/2024,Ammonia as N,,35,mg/L,0.1,1
                L-2,Final Effluent,03/14/2024,03/13/2024,Ammonia as N,U,ND,mg/L,0.1,1
                L-3,Influent,03/21/2024,03/20/2024,Ammonia as N,,36000,ug/L,0.1,1
                """);
        assertEquals(Optional.of(LocalDateTime.of(2024, 3, 13, 0, 0)), file.start());
        assertEquals(List.of("COD [g/m3]", "S_NH [g/m3]", "Final Effluent Ammonia as N [mg/L]"), headers(file));
        assertArrayEquals(new double[] {35, 36}, values(file, "S_NH"));
        assertEquals(0.05, file.series().value(2, 0));
        assertWarns(file, "(\"Date Sampled\"): it is taken as the time, and not \"Date Received\"");
        assertWarns(file, "end at 2024-03-13 00:00, and 500 g/m3 is held from then on, to 2024-03-20 00:00");
    }

    @Test
    void aMappingNamesTagsAndLeavesThemOut() {
        assertEquals(List.of("Tag", "Time", "Value", "A", "B"),
                SeriesReader.layout(file(TAGS), SeriesMapping.AUTOMATIC).columns());
        SeriesFile file = read(TAGS, SeriesMapping.AUTOMATIC.withColumn("A", "Q", "m3/h")
                .withColumn("B", "ignore", ""));
        assertHours(file, 0, 2);
        assertArrayEquals(new double[] {24, 72}, values(file, "Q"));
        assertRefused(() -> read(TAGS, SeriesMapping.AUTOMATIC.withColumn("C", "Q", "")), "\"A\", \"B\"");
    }

    @Test
    void ignoringTheColumnOfTagsDoesNotMergeThem() {
        assertEquals(List.of("A", "B"), headers(read(TAGS, SeriesMapping.AUTOMATIC.withColumn("Tag", "ignore", ""))));
        assertEquals(List.of("Value"), headers(read(TAGS, SeriesMapping.AUTOMATIC.withColumn("Tag", "text", ""))));
    }

    @Test
    void theAdviceOnRepeatedTimesLeadsToTheRightSeries() {
        String text = "Date,K,COD¶2024-03-13,7,400¶2024-03-13,8,30";
        assertRefused(() -> read(text), "line 2 (2024-03-13 00:00)", "column 2", "to \"tag\"");
        assertEquals(List.of("7 COD", "8 COD"), headers(read(text,
                SeriesMapping.AUTOMATIC.withColumn("K", "tag", ""))));
    }

    @Test
    void oneRepeatedDayAmongManyIsNamedAndDoesNotStopTheFile() {
        SeriesFile file = read("Date,COD¶" + IntStream.rangeClosed(10, 31).mapToObj(day -> "2024-03-" + day + ",400¶")
                .collect(Collectors.joining()) + "2024-03-11,410");
        assertEquals(410, values(file, "COD")[1]);
        assertWarns(file, "line 24, column 1 (\"Date\"): the time is that of line 3 (2024-03-11 00:00)");
    }

    @Test
    void flagsThatAreNotKnownAreNamed() {
        assertWarns(read("Date,TN,Flag¶2024-03-13,4,OK¶2024-03-14,5,Zq"), "not known what \"Zq\" says");
        assertEquals(List.of(), read("Date,TN,Flag¶2024-03-13,4,Zq¶2024-03-14,5,Zq").warnings());
    }
}
