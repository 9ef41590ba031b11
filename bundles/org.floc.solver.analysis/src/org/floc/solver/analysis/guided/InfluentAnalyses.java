package org.floc.solver.analysis.guided;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

import org.floc.api.study.PlantCase;
import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.floc.data.Table;
import org.floc.engine.influent.Feed;
import org.floc.model.Influent;
import org.floc.model.Outfall;
import org.floc.model.OutfallKind;
import org.floc.model.edit.Plants;
import org.floc.solver.analysis.calibration.HeldOut;
import org.floc.solver.analysis.datacheck.SiteRecords;
import org.floc.solver.analysis.measured.LoggedColumn;

/**
 * Gives each influent the means of its laboratory analyses in the fitted period, from which the engine derives the
 * model's components. A mean is weighted by the flow of its days where that was measured.
 */
final class InfluentAnalyses {
    /** The attribute for each quantity, the most basic first. */
    private static final List<List<String>> ATTRIBUTES = Stream.of("COD cod", "TN tn", "TKN tkn", "TP tp",
            "S_NH ammonium", "BOD5 bod5", "TSS tss", "VSS vss", "ISS minerals", "ffCOD flocculatedCod",
            "sCOD filteredCod", "effluentSCOD effluentFilteredCod").map(pair -> List.of(pair.split(" "))).toList();
    /** A drawn value that was not analysed keeps its proportion to the first of its family that was. */
    private static final List<List<String>> FAMILIES = List.of(List.of("tn", "tkn", "ammonium"),
            List.of("cod", "bod5", "tss", "vss", "flocculatedCod", "filteredCod"));

    private final SiteRecords records;
    private final HeldOut period;
    private final PlantCase plant;
    private final Map<String, String> changes = new LinkedHashMap<>();
    private final List<List<Object>> rows = new ArrayList<>();

    /** The fixed paths stay as they are. */
    InfluentAnalyses(SiteRecords records, HeldOut period, PlantCase plant, List<String> fixed,
            Consumer<String> warnings) {
        this.records = records;
        this.period = period;
        this.plant = plant;
        for (Influent influent : Plants.all(plant.plant(), Influent.class)) {
            String name = influent.getName() + ".";
            Map<String, Double> means = new LinkedHashMap<>();
            ATTRIBUTES.stream().filter(pair -> !fixed.contains(name + pair.getLast()))
                    .forEach(pair -> column(name, pair.getFirst()).flatMap(column -> mean(column, name))
                            .ifPresent(mean -> means.put(name + pair.getLast(), mean)));
            Map<String, Double> wanted = new LinkedHashMap<>(means);
            List<String> outdated = new ArrayList<>();
            for (List<String> family : FAMILIES) {
                List<String> drawn = family.stream().map(each -> name + each)
                        .filter(path -> drawn(path) > 0 && !fixed.contains(path)).toList();
                Optional<Double> factor = drawn.stream().filter(means::containsKey).findFirst()
                        .map(path -> means.get(path) / drawn(path));
                factor.ifPresent(by -> drawn.forEach(path -> wanted.putIfAbsent(path, by * drawn(path))));
                if (factor.isEmpty() && means.containsKey(name + "tkn") != means.containsKey(name + "tn")) {
                    drawn.stream().filter(path -> path.matches(".*\\.tk?n")).forEach(outdated::add);
                }
            }
            adopt(wanted, means.keySet(), outdated, warnings);
        }
    }

    /** As overrides. An empty one takes a drawn value away. */
    Map<String, String> changes() {
        return changes;
    }

    /** Empty if nothing was analysed. */
    Optional<Table> table() {
        return Optional.of(new Table(Column.plain("analysis", "drawn", "found", "unit", "outcome"), rows))
                .filter(table -> !rows.isEmpty());
    }

    private Optional<LoggedColumn> column(String influent, String quantity) {
        return records.column(influent + quantity).or(() -> Plants.all(plant.plant(), Outfall.class).stream()
                .filter(end -> "effluentSCOD".equals(quantity) && end.getKind() == OutfallKind.EFFLUENT)
                .flatMap(end -> records.column(end.getName() + ".sCOD").stream()).findFirst());
    }

    private Optional<Double> mean(LoggedColumn column, String influent) {
        Map<Long, Double> days = SiteRecords.daily(column.keeping(
                row -> column.days()[row] >= Math.max(-1, period.start()) && column.days()[row] < period.split()));
        Map<Long, Double> flows = records.column(influent + "flow").map(SiteRecords::daily)
                .filter(known -> known.keySet().containsAll(days.keySet())).orElseGet(TreeMap::new);
        return Optional.of(days.keySet().stream().mapToDouble(day -> days.get(day) * flows.getOrDefault(day, 1.0)).sum()
                / days.keySet().stream().mapToDouble(day -> flows.getOrDefault(day, 1.0)).sum())
                .filter(Double::isFinite);
    }

    /** NaN if the plant leaves it out. */
    private double drawn(String path) {
        return plant.quantity(path).value().orElse(Double.NaN);
    }

    /** One after the other, so that a single analysis that contradicts the rest does not take them with it. */
    private void adopt(Map<String, Double> wanted, Set<String> measured, List<String> outdated,
            Consumer<String> warnings) {
        Map<String, String> trial = new LinkedHashMap<>(changes);
        Stream.concat(outdated.stream(), wanted.keySet().stream()).forEach(path -> trial.put(path, ""));
        boolean taken = false;
        for (String path : wanted.keySet()) {
            double value = Numbers.rounded(wanted.get(path), 4);
            String outcome = measured.contains(path) ? "taken" : "scaled with the analyses";
            try {
                double[][] without = quality(trial);
                trial.put(path, Numbers.exact(value));
                // The influent's data file, or its components, may leave a total nothing to decide.
                if (Arrays.deepEquals(without, quality(trial))) {
                    trial.remove(path);
                    outcome = "changes nothing";
                }
                taken |= trial.containsKey(path);
            } catch (InputException e) {
                trial.put(path, "");
                outcome = "contradicts the others";
                warnings.accept(path + " = " + Numbers.format(value) + " is not taken from the laboratory. "
                        + e.getMessage());
            }
            rows.add(Stream.of(List.<Object>of(path), Table.cells(new double[] {drawn(path), value}),
                    List.<Object>of("g/m3", outcome)).flatMap(List::stream).toList());
        }
        if (taken) {
            trial.entrySet().removeIf(each -> each.getValue().isEmpty() && Double.isNaN(drawn(each.getKey())));
            changes.putAll(trial);
        }
    }

    private double[][] quality(Map<String, String> overrides) {
        return plant.with(overrides).flowsheet(warning -> { }).meanFeeds().stream().map(Feed::meanRow)
                .toArray(double[][]::new);
    }
}
