package org.floc.solver.analysis.datacheck;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

import org.floc.solver.analysis.measured.LoggedColumn;

/** What sort of thing a column holds, which decides what would be a fault in it. */
enum SignalKind {
    CONCENTRATION, FLOW, TEMPERATURE,
    /** A set point, a valve, a level, a counter or the like, which may rest or ramp for as long as it likes. */
    OPERATED,
    UNKNOWN;

    private static final Set<String> OF_OPERATION = Set.of("sp", "set", "setpoint", "oxygensetpoint", "sollwert",
            "valve", "position", "opening", "speed", "hz", "level", "volume", "phase", "mode", "state", "status",
            "running", "kla", "counter", "totalizer", "totaliser", "hours", "kwh", "price", "rain", "dose");
    private static final Set<String> OF_FLOW = Set.of("air", "airflow", "outflow", "power", "kw", "scfm", "gpm", "mgd");

    static SignalKind of(LoggedColumn column) {
        List<String> words = words(column);
        if (words.stream().anyMatch(OF_OPERATION::contains)) {
            return OPERATED;
        }
        List<String> quantities = quantities(column);
        if (quantities.contains(ColumnPaths.FLOW) || words.stream().anyMatch(OF_FLOW::contains)
                || isIn(column, "m3/d") || isIn(column, "kW")) {
            return FLOW;
        }
        if (quantities.contains("temperature") || isIn(column, "degC")) {
            return TEMPERATURE;
        }
        return !quantities.isEmpty() || isIn(column, "g/m3") || words.contains("mg") ? CONCENTRATION : UNKNOWN;
    }

    static boolean isOxygen(LoggedColumn column) {
        return quantities(column).contains("S_O");
    }

    /** A set point may be driven by the reading of a probe, which its header then shows. */
    private static List<String> words(LoggedColumn column) {
        return ColumnPaths.words(column.header().substring(column.header().indexOf('!') + 1) + " " + column.quantity())
                .stream().filter(word -> !"oxygensetpoint".equals(word) || column.header().contains(column.path()))
                .toList();
    }

    private static List<String> quantities(LoggedColumn column) {
        return Stream.concat(Stream.of(column.quantity()), words(column).stream()
                .flatMap(word -> Stream.of(word, word.replaceFirst("(?<=\\p{L}{2})\\d+$", ""))))
                .flatMap(word -> ColumnPaths.quantity(word).stream()).toList();
    }

    private static boolean isIn(LoggedColumn column, String unit) {
        return !column.unit().isEmpty() && SiteRecords.converted(column, unit).isPresent();
    }
}
