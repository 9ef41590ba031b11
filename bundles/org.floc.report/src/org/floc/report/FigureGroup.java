package org.floc.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

import org.floc.api.result.Result;
import org.floc.engine.Metric;

/**
 * Figures that are read together, as every front shows them.
 *
 * @param note says what they include; often empty
 */
public record FigureGroup(String title, List<Metric> figures, String note) {
    private static final List<String> PROCESS = List.of("sludgeAge", "sludgeAge.aerobic", "MLSS", "MLVSS",
            "foodToMass",
            "retentionTime", "exchangeRatio", "oxygenUptakeRate", "sludgeProduction", "carbonDose", "removal.COD",
            "removal.TN", "removal.TP");
    private static final List<String> ENERGY = List.of("energyPerDay", "energyPerM3", "costPerDay", "costPerM3");
    private static final List<String> GAS = List.of("methane", "biogas", "gasPower", "gasHeat", "heatDemand",
            "netEnergyPerDay", "OCI.BSM2");
    private static final List<String> TOTALS = List.of("judgedDays", "energy", "energy.aeration", "energy.pumping",
            "energy.mixing", "energy.other", "cost", "oxygen", "air", "aerationShare", "overflow", "EQI", "OCI", "CI");
    private static final String OF_SLUDGE_AGE = "The sludge age is the solids in reactors and settlers, over those "
            + "that leave in a day with waste sludge and effluent. MLSS and the retention time are of full reactors.";
    private static final String OF_ENERGY = "Energy is that of aeration, mixers and the pumps that are drawn, but not "
            + "of a batch reactor's own filling, decanting and wasting. Cost is that of this electricity alone. A m³ "
            + "is one of water treated.";
    private static final String OF_GAS = "The plant's energy and cost take no credit for the gas. The net energy does, "
            + "and so does the cost index of BSM2.";

    /**
     * Sorts figures of a result into groups, none of them empty. Those of a simulation have fixed places. What a solver
     * has found besides comes first if the solver has put it first.
     */
    public static List<FigureGroup> of(Result result, List<Metric> figures) {
        Map<String, Metric> left = new LinkedHashMap<>();
        figures.forEach(figure -> left.put(figure.key(), figure));
        List<FigureGroup> groups = new ArrayList<>();
        if (result.metric("judgedDays").isPresent()) {
            groups.add(take("Process", PROCESS, left.containsKey("sludgeAge") ? OF_SLUDGE_AGE : "", left));
            groups.add(take("Energy and cost", ENERGY, OF_ENERGY, left));
            groups.add(take("Digestion", GAS, OF_GAS, left));
            groups.add(take("Over the judged period", TOTALS, "", left));
        }
        boolean leads = groups.isEmpty() || !figures.isEmpty() && left.containsKey(figures.getFirst().key());
        groups.add(leads ? 0 : groups.size(),
                new FigureGroup(leads ? "Figures" : "Other figures", List.copyOf(left.values()), ""));
        return groups.stream().filter(group -> !group.figures.isEmpty()).toList();
    }

    private static FigureGroup take(String title, List<String> keys, String note, Map<String, Metric> left) {
        return new FigureGroup(title, keys.stream().map(left::remove).filter(Objects::nonNull).toList(), note);
    }
}
