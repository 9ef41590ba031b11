package org.floc.tests.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;

import org.floc.api.Items;
import org.floc.api.Setting;
import org.floc.api.Settings;
import org.floc.api.study.PathList;
import org.floc.data.InputException;
import org.floc.model.meta.Range;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ItemsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"TN, TP|TN/TP", "TN; TP;|TN/TP", "TN <= 8,5,TP <= 1|TN <= 8,5/TP <= 1",
        "cold, wet; dry|cold, wet/dry", "cold, wet;|cold, wet", "tank.volume: 800, 900|tank.volume: 800, 900",
        "a\\; b.kla, c.kla|a; b.kla/c.kla", "a\\;b.kla: 1..2; c.kla|a;b.kla: 1..2/c.kla"})
    void commasPartAListOnlyWhereTheyCanMeanNothingElse(String text, String items) {
        assertEquals(List.of(items.split("/")), Items.of(text));
    }

    @Test
    void theNameInALonePathCanHoldAComma() {
        assertEquals(Set.of("tank, north.kla"), PathList.read("tank, north.kla").keySet());
        assertEquals(Set.of("tank.kla", "pump.flow"), PathList.read("tank.kla, pump.flow").keySet());
    }

    @Test
    void numbersKeepTheirRepeatsAndAWrongOneNamesItsSetting() {
        assertEquals(List.of(1.0, 1.0, 2.0), weights("1,1,2"));
        assertEquals(List.of(0.5, 2.0), weights("0,5\n2"));
        assertEquals(List.of(), weights(""));
        Expect.fails(InputException.class, () -> weights("1; -1"), "setting weights: ", "at least 0");
    }

    private static List<Double> weights(String text) {
        return Settings.read(List.of(Setting.text("weights", "", "")), Map.of("weights", text), Path.of(""),
                (name, trouble) -> Assertions.fail(trouble)).numbers("weights", "", Range.atLeast(0));
    }
}
