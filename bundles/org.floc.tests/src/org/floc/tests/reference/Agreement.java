package org.floc.tests.reference;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Map;
import java.util.stream.Collectors;

import org.floc.api.study.PlantCase;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.engine.Metric;
import org.floc.engine.Monitor;

/** Runs a study, and compares figures with those of another program. */
final class Agreement {
    private Agreement() {
    }

    static Map<String, Double> metrics(PlantCase plant, String study, Map<String, String> overrides) {
        return StudyRunner.run(Request.of(plant, study).with(overrides), Monitor.NONE).metrics().stream()
                .collect(Collectors.toMap(Metric::key, Metric::value));
    }

    /** Every expected figure is met to within a share of itself. */
    static void assertWithin(double share, Map<String, Double> expected, Map<String, Double> found) {
        assertFalse(expected.isEmpty());
        assertAll(expected.entrySet().stream().map(figure -> () -> assertEquals(figure.getValue(),
                found.getOrDefault(figure.getKey(), Double.NaN), share * figure.getValue(), figure.getKey())));
    }
}
