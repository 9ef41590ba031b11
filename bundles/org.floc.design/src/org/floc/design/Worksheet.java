package org.floc.design;

import java.util.ArrayList;
import java.util.List;

/** Collects the steps of a calculation as it is made, so that what is shown is what was used. */
final class Worksheet {
    private final List<WorkedLine> steps = new ArrayList<>();
    private String topic = "";

    void topic(String next) {
        topic = next;
    }

    /** Notes a value, and returns it. The numbers go into the braces of the formula. */
    double put(String name, double value, String unit, String formula, Object... numbers) {
        steps.add(new WorkedLine(topic, name, value, unit, WorkedLine.fill(formula, numbers)));
        return value;
    }

    List<WorkedLine> steps() {
        return List.copyOf(steps);
    }
}
