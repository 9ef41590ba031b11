package org.floc.engine.influent;

import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.data.Numbers;
import org.floc.kinetics.Biology;
import org.floc.kinetics.Content;
import org.floc.kinetics.Formula;
import org.floc.kinetics.KineticModel;

/**
 * Says why the components of a sample do not give one of its totals back, and what would help.
 *
 * @param given the components that were not left to the totals
 */
record Shortfall(Fractions fractions, Map<Total, Double> totals, double[] water, boolean[] given) {
    String of(Total total) {
        String start = total.label() + " is given as " + Numbers.format(totals.get(total)) + " g/m³, but ";
        String result = " The run has " + Numbers.format(Numbers.rounded(measure(total), 6)) + " g/m³";
        boolean divided = totals.containsKey(Total.COD) || totals.containsKey(Total.BOD5);
        if (total == Total.MINERALS) {
            return start + "TSS and VSS, or the components, say otherwise." + result + ". Clear minerals.";
        }
        if (divided && (total == Total.TSS || total == Total.VSS)) {
            return start + ofSolids(total, result);
        }
        if (total.isFurther()) {
            return start + (divided ? "the COD cannot be divided so in " + fractions.biology().model().name() + "."
                    + result + ". " + remedy(total)
                    : "there is no COD to divide." + result + ". Give cod, or leave this out.");
        }
        return start + ofOthers(total, result);
    }

    private String ofSolids(Total total, String result) {
        Total splitting = CodSplit.splitting(totals).orElseThrow();
        if (CodSplit.isFiltered(totals)) {
            return "the " + splitting.label() + " leaves " + Numbers.format(Numbers.rounded(
                    measure(Total.COD) - measure(splitting), 4)) + " g/m³ of COD to the solids, colloids included."
                    + result + ". " + solidsContent(total).map(change -> "To meet both, set kinetics."
                            + change.getKey() + " to " + Numbers.format(change.getValue()) + ".")
                            .orElse("Check both analyses, or leave one out.");
        }
        if (total != splitting && measure(total) > totals.get(total)) {
            return "VSS and the ash of the other components come to more." + result + ". Check both analyses.";
        }
        return "the fractions and components that are given fix the solids." + result
                + ". Leave a soluble and a particulate fraction empty, for " + total.label() + " to decide.";
    }

    private String ofOthers(Total total, String result) {
        Biology biology = fractions.biology();
        String model = biology.model().name();
        int ammonium = biology.index(KineticModel.Role.AMMONIUM).orElse(-1);
        if (total == Total.AMMONIUM && ammonium >= 0 && given[ammonium]) {
            return biology.componentNames().get(ammonium) + " is given too." + result + ". Give only one.";
        }
        if (total == Total.AMMONIUM && ammonium >= 0) {
            return model + " ties " + Numbers.format(measure(Total.TKN) - measure(total))
                    + " g/m³ of organic nitrogen to the COD." + result + ", which keeps the load of nitrogen. "
                    + "To meet both, change the nitrogen contents among the kinetic parameters.";
        }
        if (measure(total) > totals.get(total)) {
            return "the other components hold more." + result + ".";
        }
        if (total == Total.TP && !biology.carries(total.name())) {
            return model + " carries no phosphorus. Leave it out, or choose a kinetic model that does.";
        }
        return "no component of " + model + " is left to take it." + result + ".";
    }

    private String remedy(Total total) {
        Assay assay = fractions.assay();
        if (total != Total.FILTERED && total != Total.FLOCCULATED
                && fractions.sum(Content.COD, k -> assay.isInert(k) ? fractions.share(k) : 0) == 0) {
            return "It has no inert COD, so leave this out or choose another kinetic model.";
        }
        return "Check it against the other analyses, and leave the fractions that it decides empty.";
    }

    /** VSS, or else TSS, if a filtered COD has left the components too far from it. */
    Optional<Total> missedSolids() {
        return Stream.of(Total.VSS, Total.TSS).filter(totals::containsKey).filter(total -> CodSplit.isFiltered(totals)
                && Math.abs(measure(total) - totals.get(total)) > Fractionation.AGREEMENT * totals.get(total))
                .findFirst();
    }

    /** The parameter for the solids in slow substrate, if the model has one, and the value that meets a total. */
    Optional<Map.Entry<String, Double>> solidsContent(Total total) {
        Biology biology = fractions.biology();
        return IntStream.range(0, water.length).filter(k -> water[k] > 0 && !fractions.assay().isInert(k)).boxed()
                .flatMap(k -> Optional.ofNullable(biology.components().get(k).contents().get(Content.SOLIDS))
                        .map(Formula::toString).flatMap(text -> biology.model().parameter(text.strip()))
                        .map(parameter -> Map.entry(parameter.name(), Numbers.rounded(biology.value(parameter.name())
                                + (totals.get(total) - measure(total)) / water[k], 3))).stream())
                .filter(change -> change.getValue() > 0).findFirst();
    }

    private double measure(Total total) {
        return fractions.assay().measure(total, water);
    }
}
