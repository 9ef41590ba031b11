package org.floc.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.floc.api.result.Result;
import org.floc.data.Numbers;
import org.floc.data.Table;
import org.floc.engine.Metric;
import org.floc.model.meta.Labels;

/** The few of a result's metrics that a person reads first. */
public record Digest(Result result) {
    private static final int MOST_COMPARED = 10;
    private static final Pattern SHOWN_ELSEWHERE = Pattern.compile("(final|mean|effluent|balance)\\..*|violations");
    private static final Map<String, String> LABELS = Map.ofEntries(Map.entry("EQI", "Effluent quality index"),
            Map.entry("OCI", "Operating cost index"), Map.entry("CI", "Energy of what is controlled"),
            Map.entry("OCI.BSM2", "Operating cost index of BSM2"), Map.entry("gasPower", "Electricity from gas"),
            Map.entry("gasHeat", "Heat from gas"), Map.entry("energy.other", "Energy for other uses"),
            Map.entry("oxygen", "Oxygen transferred"), Map.entry("air", "Air blown"),
            Map.entry("judgedDays", "Judged period"), Map.entry("energy.aeration", "Energy for aeration"),
            Map.entry("energy.pumping", "Energy for pumping"), Map.entry("energy.mixing", "Energy for mixing"),
            Map.entry("onShare", "Share of time switched on"), Map.entry("points", "Points on the front"),
            Map.entry("dominating", "Points that beat the present plant"),
            Map.entry("risk.overflow", "Risk of overflow"), Map.entry("risk.shortage", "Risk of shortage"),
            Map.entry("risk.meanOverflow", "Expected overflow"),
            Map.entry("sludgeAge.aerobic", "Aerobic sludge age"), Map.entry("foodToMass", "F/M, of COD"),
            Map.entry("removal.COD", "Removal of COD"), Map.entry("removal.TN", "Removal of N"),
            Map.entry("removal.TP", "Removal of P"), Map.entry("unjudgedCandidates", "Candidates not judged"));
    /** By the first part of a key: what is said of the figure that the rest names. */
    private static final Map<String, String> VIEWS = Map.of("picked", "as picked", "present", "at present",
            "repeated", "when repeated", "p5", "5th percentile", "p50", "median", "p95", "95th percentile",
            "least", "least", "most", "most", "confirmed", "as confirmed", "planned", "as planned");
    /** By the first part of a key: the words before the rest, which is a name and stays as it is. */
    private static final Map<String, String> MEASURES = Map.ofEntries(Map.entry("peak", "Peak of"),
            Map.entry("lowest", "Lowest"), Map.entry("ISE", "ISE of"), Map.entry("IAE", "IAE of"),
            Map.entry("MSE", "MSE of"), Map.entry("RMSE", "RMSE of"), Map.entry("R2", "R² of"),
            Map.entry("naiveR2", "Naive R² of"), Map.entry("ratio", "Ratio"), Map.entry("fitted", "Fitted"),
            Map.entry("relativeError", "Relative error of"), Map.entry("estimate", "Estimate of"),
            Map.entry("margin", "Margin of"), Map.entry("true", "True"), Map.entry("fallbacks", "Fallbacks of"),
            Map.entry("starts", "Starts by"), Map.entry("air", "Air blown,"), Map.entry("energy", "Energy,"),
            Map.entry("saving", "Saving,"), Map.entry("chance", "Chance of a breach,"));

    /** The warnings that the verdict does not give as its reasons. */
    public List<String> furtherWarnings() {
        List<String> reasons = result.verdict().reasons();
        return result.warnings().stream().filter(warning -> !reasons.contains(warning)).toList();
    }

    /** Every metric, under the key that scripts use. */
    public Table metrics() {
        return Tables.of(List.of("metric", "value", "unit"), result.metrics().stream()
                .map(each -> List.<Object>of(each.key(), each.value(), each.unit())).toList());
    }

    /** All that is not about one place, the effluent or a balance. */
    public List<Metric> figures() {
        return result.metrics().stream().filter(metric -> !SHOWN_ELSEWHERE.matcher(metric.key()).matches()).toList();
    }

    /** The short tables that set figures side by side: the cell of a row and a column is the metric ROW.COLUMN. */
    public Map<String, Table> comparisons() {
        Map<String, Table> tables = new LinkedHashMap<>(result.tables());
        tables.values().removeIf(table -> table.rows().size() > MOST_COMPARED
                || keys(table).noneMatch(key -> result.metric(key).isPresent()));
        return tables;
    }

    /** The {@link #figures} that none of the {@link #comparisons} shows. */
    public List<Metric> uncompared() {
        Set<String> shown = comparisons().values().stream().flatMap(Digest::keys).collect(Collectors.toSet());
        return figures().stream().filter(figure -> !shown.contains(figure.key())).toList();
    }

    private static Stream<String> keys(Table table) {
        return table.rows().stream().flatMap(row -> table.columns().stream().skip(1)
                .map(column -> row.getFirst() + "." + column.name()));
    }

    /** The errors of the balances, but for those of something that is nowhere in the run. */
    public List<Metric> balances() {
        Set<Object> empty = Stream.ofNullable(result.tables().get("balances")).flatMap(table -> table.rows().stream())
                .filter(row -> row.stream().noneMatch(cell -> cell instanceof Double amount && amount != 0))
                .map(List::getFirst).collect(Collectors.toSet());
        return under("balance.").stream().filter(balance -> !empty.contains(balance.key())).toList();
    }

    /** The metrics whose keys start so, keyed by the rest. */
    public List<Metric> under(String prefix) {
        return result.metrics().stream().filter(metric -> metric.key().startsWith(prefix))
                .map(metric -> new Metric(metric.key().substring(prefix.length()), metric.value(), metric.unit()))
                .toList();
    }

    /** Words for a key. A key that is no run of words, such as {@code mu_A}, stays as it is. */
    public static String label(String key) {
        String[] parts = key.split("\\.", 2);
        if (LABELS.containsKey(key)) {
            return LABELS.get(key);
        }
        if (parts.length == 2 && VIEWS.containsKey(parts[0])) {
            return label(parts[1]) + ", " + VIEWS.get(parts[0]);
        }
        if (parts.length == 2 && MEASURES.containsKey(parts[0])) {
            return MEASURES.get(parts[0]) + " " + parts[1];
        }
        return key.matches("[a-z]{3,}([A-Z][a-z]+)*(PerM3)?") ? Labels.words(key).replace(" m3", " m³") : key;
    }

    /** Words for the name of a series, a table, a front or a schedule. */
    public static String title(String name) {
        return Labels.words(name.replace('-', ' '));
    }

    /** Two significant digits, for a share that is unaccounted for or for a time. */
    public static String roughly(double value) {
        return Numbers.format(Numbers.rounded(value, 2));
    }
}
