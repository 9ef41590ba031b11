package org.floc.solver.analysis.guided;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.floc.kinetics.Biology;
import org.floc.kinetics.Content;
import org.floc.kinetics.KineticModel.Role;

/** The steps that follow the data check, in their order, and which readings and processes belong to each. */
enum CalibrationStep {
    INFLUENT("influent", "Influent", "analyses of the influent, or COD or BOD5 in the plant"),
    SLUDGE("sludge", "Sludge production", "TSS or VSS in the plant"),
    NITRIFICATION("nitrification", "Nitrification", "ammonium or TKN in the plant"),
    DENITRIFICATION("denitrification", "Denitrification", "nitrate or TN in the plant"),
    PHOSPHORUS("phosphorus", "Phosphorus", "phosphate or TP in the plant"),
    OXYGEN("oxygen", "Oxygen transfer", "oxygen, air or the power of aeration as a reading");

    /** A process that turns over this much phosphate for each unit of its rate does more than build cells. */
    private static final double MUCH_PHOSPHATE = 0.1;

    private final String word;
    private final String title;
    private final String needs;

    CalibrationStep(String word, String title, String needs) {
        this.word = word;
        this.title = title;
        this.needs = needs;
    }

    /** As the setting has it. */
    String word() {
        return word;
    }

    /** The data check is step 1. */
    int number() {
        return ordinal() + 2;
    }

    String title() {
        return title;
    }

    String needs() {
        return needs;
    }

    /** What the kinetic model lacks for it, if anything. */
    Optional<String> lack(Biology biology) {
        boolean oxidised = IntStream.range(0, biology.components().size()).anyMatch(k -> isOxidised(biology, k));
        return Optional.ofNullable(switch (this) {
            case INFLUENT -> biology.carries("COD") ? null : "COD";
            case SLUDGE -> biology.carries("TSS") ? null : "solids";
            case NITRIFICATION -> biology.index(Role.AMMONIUM).isPresent() ? null : "ammonium";
            case DENITRIFICATION -> oxidised ? null : "nitrate";
            case PHOSPHORUS -> biology.carries("TP") ? null : "phosphorus";
            case OXYGEN -> biology.index(Role.OXYGEN).isPresent() ? null : "oxygen";
        });
    }

    /** The step that readings of a quantity belong to. */
    static Optional<CalibrationStep> ofQuantity(String quantity, Biology biology) {
        int component = biology.componentNames().indexOf(quantity);
        Predicate<Role> plays = role -> quantity.equals(biology.model().roles().get(role));
        if (plays.test(Role.OXYGEN) || List.of("airFlow", "power", "kla").contains(quantity)) {
            return Optional.of(OXYGEN);
        }
        if (plays.test(Role.SOLIDS) || List.of("TSS", Biology.VSS, "sludge").contains(quantity)) {
            return Optional.of(SLUDGE);
        }
        if (plays.test(Role.AMMONIUM) || "TKN".equals(quantity)) {
            return Optional.of(NITRIFICATION);
        }
        if ("TN".equals(quantity) || component >= 0 && isOxidised(biology, component)) {
            return Optional.of(DENITRIFICATION);
        }
        if (plays.test(Role.PHOSPHATE) || "TP".equals(quantity)) {
            return Optional.of(PHOSPHORUS);
        }
        return Optional.of(INFLUENT).filter(step -> List.of("COD", "BOD5").contains(quantity)
                || component >= 0 && biology.content(Content.COD, component) > 0);
    }

    /** The steps that a process bears on, by what it uses and makes. */
    static Set<CalibrationStep> ofReaction(int reaction, Biology biology) {
        ToDoubleFunction<Role> of = role -> biology.index(role).stream()
                .mapToDouble(k -> biology.coefficient(reaction, k)).sum();
        double[] oxidised = IntStream.range(0, biology.components().size()).filter(k -> isOxidised(biology, k))
                .mapToDouble(k -> biology.coefficient(reaction, k)).toArray();
        boolean breathes = of.applyAsDouble(Role.OXYGEN) < 0;
        if (breathes && DoubleStream.of(oxidised).anyMatch(made -> made > 0)) {
            return Set.of(NITRIFICATION);
        }
        if (Math.abs(of.applyAsDouble(Role.PHOSPHATE)) > MUCH_PHOSPHATE) {
            return Set.of(PHOSPHORUS);
        }
        if (DoubleStream.of(oxidised).anyMatch(made -> made < 0)) {
            return Set.of(DENITRIFICATION);
        }
        return breathes ? Set.of(INFLUENT, SLUDGE, OXYGEN) : Set.of(INFLUENT, SLUDGE);
    }

    /** Nitrate, nitrite and the like, but not what leaves as gas. */
    private static boolean isOxidised(Biology biology, int component) {
        return biology.content(Content.NITROGEN, component) > 0
                && biology.content(Content.COD, component) < -3 * biology.content(Content.NITROGEN, component);
    }
}
