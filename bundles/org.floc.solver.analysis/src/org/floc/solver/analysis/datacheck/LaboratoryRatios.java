package org.floc.solver.analysis.datacheck;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.floc.data.Numbers;
import org.floc.model.Influent;
import org.floc.model.Plant;
import org.floc.model.edit.Plants;
import org.floc.solver.analysis.measured.LoggedColumn;
import org.hipparchus.stat.StatUtils;

/**
 * Sets ratios of analyses against what is usual. The ranges of sewage span raw and settled municipal sewage, and are
 * wide on purpose: they are to catch a wrong unit, swapped columns or a sampler that misses the solids.
 */
final class LaboratoryRatios {
    private static final int LEAST_DAYS = 3;
    /** In g/m³. Water with more solids than this is sludge, unless it is an influent. */
    private static final double SLUDGE = 1000;
    /** By this factor a part may exceed its whole through the errors of two analyses, or so many g/m³. */
    private static final double EXCESS = 1.15;
    private static final double LEAST_EXCESS = 1;

    private static final List<Ratio> OF_SEWAGE = List.of(new Ratio("COD", "BOD5", 1.4, 3.5),
            new Ratio("TSS", "COD", 0.15, 0.9), new Ratio("VSS", "TSS", 0.5, 0.95), new Ratio("sCOD", "COD", 0.12, 0.8),
            new Ratio("TKN", "COD", 0.04, 0.25), new Ratio("TN", "COD", 0.04, 0.25),
            new Ratio("S_NH", "TKN", 0.45, 0.92), new Ratio("S_NH", "TN", 0.4, 0.92),
            new Ratio("TP", "COD", 0.006, 0.04), new Ratio("S_PO4", "TP", 0.35, 0.92));
    private static final List<Ratio> OF_SLUDGE = List.of(new Ratio("VSS", "TSS", 0.55, 0.92),
            new Ratio("COD", "VSS", 1.25, 1.7), new Ratio("TKN", "VSS", 0.05, 0.14), new Ratio("TP", "VSS", 0.01, 0.1));
    private static final List<List<String>> PARTS = Stream.of("BOD5 COD", "sCOD COD", "ffCOD sCOD", "VSS TSS",
            "S_NH TKN", "S_NH TN", "TKN TN", "S_NO TN", "S_PO4 TP").map(pair -> List.of(pair.split(" "))).toList();

    private final SiteRecords records;
    private final Plant plant;

    private record Ratio(String over, String under, double low, double high) {
    }

    LaboratoryRatios(SiteRecords records, Plant plant) {
        this.records = records;
        this.plant = plant;
    }

    List<CheckedFigure> figures() {
        List<CheckedFigure> figures = new ArrayList<>();
        records.all().map(LoggedColumn::place).filter(place -> !place.isEmpty()).distinct().forEach(place -> {
            boolean sewage = Plants.element(plant, place).filter(Influent.class::isInstance).isPresent();
            boolean sludge = Stream.of(".TSS", ".VSS").flatMap(end -> records.column(place + end).stream())
                    .anyMatch(solids -> StatUtils.percentile(solids.values(), 50) > SLUDGE);
            (sewage ? OF_SEWAGE : sludge ? OF_SLUDGE : List.<Ratio>of())
                    .forEach(ratio -> figure(place, ratio, sewage).ifPresent(figures::add));
            PARTS.forEach(pair -> excess(place, pair.getFirst(), pair.getLast()).ifPresent(figures::add));
        });
        return figures.isEmpty() ? List.of(CheckedFigure.impossible("Ratios", "No influent or sludge has two analyses, "
                + "such as COD and BOD5, on three days.")) : figures;
    }

    /** The two values of each day that has both, if they come from one file. */
    private List<double[]> pairs(String place, String one, String other) {
        return Stream.of(records.laboratory(), records.online()).map(file -> Stream.of(one, other)
                .flatMap(name -> file.stream().filter(column -> column.path().equals(place + "." + name)))
                .map(SiteRecords::daily).toList()).filter(both -> both.size() == 2).limit(1)
                .flatMap(both -> both.getFirst().keySet().stream().filter(both.getLast()::containsKey)
                        .map(day -> new double[] {both.getFirst().get(day), both.getLast().get(day)})).toList();
    }

    private Optional<CheckedFigure> figure(String place, Ratio ratio, boolean sewage) {
        double[] values = pairs(place, ratio.over, ratio.under).stream().mapToDouble(pair -> pair[0] / pair[1])
                .filter(Double::isFinite).toArray();
        if (values.length < LEAST_DAYS) {
            return Optional.empty();
        }
        double median = StatUtils.percentile(values, 50);
        String name = ratio.over + "/" + ratio.under;
        boolean failed = median < ratio.low || median > ratio.high;
        return Optional.of(new CheckedFigure("ratio." + place + "." + name, name + " of " + place, median, "",
                ratio.low, ratio.high, failed, !failed ? "The median of " + values.length + " days."
                        : place + ": " + name + " is " + DataFault.rough(median) + " in the median of " + values.length
                                + " days, where " + Numbers.format(ratio.low) + " to " + Numbers.format(ratio.high)
                                + " is usual. Check the units and the sampling of both"
                                + (sewage ? ", unless industry explains it." : ".")));
    }

    private Optional<CheckedFigure> excess(String place, String part, String whole) {
        List<double[]> pairs = pairs(place, part, whole);
        long days = pairs.stream().filter(pair -> pair[0] > EXCESS * pair[1] + LEAST_EXCESS).count();
        String note = place + ": " + part + " is well above " + whole + ", of which it is a part, on " + days + " of "
                + pairs.size() + " days. Look for a typing error, swapped columns, or a mass of the ion in place of "
                + "that of N or P.";
        return Optional.of(new CheckedFigure("excess." + place + "." + part + "/" + whole,
                part + " above " + whole + " in " + place, days, "d", 0, 0, true, note)).filter(figure -> days > 0);
    }
}
