package org.floc.engine.influent;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

import org.floc.kinetics.Biology;
import org.floc.kinetics.Content;
import org.floc.kinetics.KineticModel;

/** Writes the {@link Characterisation} of some samples, whose mean is this water. */
record Characteriser(Fractions fractions, Samples samples, double[] water) {
    Characterisation describe(List<String> warnings) {
        Biology biology = fractions.biology();
        Map<Total, Double> known = samples.amounts(0);
        double[] given = samples.given(0);
        List<Characterisation.Part> parts = new ArrayList<>();
        for (int k = 0; k < water.length; k++) {
            if (fractions.isPartOf(Content.COD, k) && (water[k] > 0 || fractions.share(k) > 0)) {
                parts.add(part(k, Total.COD, Double.isNaN(given[k]) ? reason(k, known) : Optional.of("It is given."),
                        "No analysis decides it, so it follows the model's usual fractions."));
            }
        }
        biology.index(KineticModel.Role.MINERALS).ifPresent(k -> parts.add(part(k, Total.TSS,
                Double.isNaN(given[k]) ? ofMinerals(known) : Optional.of("It is given."),
                "Without VSS, only TSS beyond that of the organic matter is mineral.")));
        Map<String, Double> totals = new LinkedHashMap<>();
        Stream.of(Total.values()).filter(total -> total != Total.FILTERED || !known.containsKey(Total.FLOCCULATED))
                .forEach(total -> totals.put(total.attribute().getName(), fractions.assay().measure(total, water)));
        return new Characterisation(List.copyOf(parts), Collections.unmodifiableMap(totals), parameters(),
                List.copyOf(warnings));
    }

    private Characterisation.Part part(int component, Total whole, Optional<String> reason, String otherwise) {
        double all = fractions.assay().measure(whole, water);
        return new Characterisation.Part(fractions.biology().componentNames().get(component), water[component],
                all > 0 ? water[component] * fractions.assay().weight(whole, component) / all : 0, reason.isPresent(),
                reason.orElse(otherwise));
    }

    private Optional<String> reason(int component, Map<Total, Double> known) {
        Assay assay = fractions.assay();
        boolean bod = known.containsKey(Total.BOD5) && known.containsKey(Total.COD);
        Optional<String> split = CodSplit.splitting(known).map(Total::label);
        if (fractions.isPinned(component)) {
            return Optional.of("Its fraction is given.");
        }
        if (assay.isSoluble(component) && assay.isInert(component)) {
            return Optional.of("It is nine tenths of the effluent's filtered COD.")
                    .filter(text -> known.containsKey(Total.EFFLUENT));
        }
        if (assay.isSoluble(component)) {
            return split.map(by -> "It is the degradable part of the soluble COD, which follows from " + by + ".");
        }
        if (assay.isInert(component)) {
            return Optional.of("It is the particulate COD that BOD5 shows not to be degradable.").filter(text -> bod);
        }
        return bod ? Optional.of("It is part of the degradable COD, which follows from BOD5, less what is soluble.")
                : split.map(by -> "It has its usual share of the particulate COD, which follows from " + by + ".");
    }

    private static Optional<String> ofMinerals(Map<Total, Double> known) {
        return known.containsKey(Total.TSS) && known.containsKey(Total.VSS)
                ? Optional.of("It is TSS less VSS and the ash of the other components.")
                : Optional.of("It is the mineral solids less the ash of the other components.")
                        .filter(text -> known.containsKey(Total.MINERALS));
    }

    private Map<String, Double> parameters() {
        return samples.mean().flatMap(mean -> mean.missedSolids().flatMap(mean::solidsContent))
                .map(change -> Map.of(change.getKey(), change.getValue())).orElse(Map.of());
    }
}
