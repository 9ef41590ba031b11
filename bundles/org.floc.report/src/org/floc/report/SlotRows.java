package org.floc.report;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

import org.floc.api.result.Schedule;

/** The slots of a schedule, as every chart of one stacks them. */
public final class SlotRows {
    /** Puts sbr9 before sbr10. */
    private static final Comparator<String> BY_NUMBER =
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

    private SlotRows() {
    }

    /** By reactor, each in the order of time. The map is the caller's. */
    public static Map<String, List<Schedule.Slot>> of(List<Schedule.Slot> slots) {
        return slots.stream().sorted(Comparator.comparingDouble(Schedule.Slot::start)).collect(
                Collectors.groupingBy(Schedule.Slot::reactor, () -> new TreeMap<>(BY_NUMBER), Collectors.toList()));
    }
}
