package org.floc.engine;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

import org.floc.data.Numbers;
import org.floc.kinetics.Biology;
import org.floc.kinetics.KineticModel;

/**
 * How a living component of the model fares in all reactors together, over the last days of a run.
 *
 * @param name that of the component
 * @param title what the model calls it, such as "Autotrophs"
 * @param concentration its mean at the end, in g/m³
 * @param isLost whether next to none is left
 * @param netGrowth growth less decay, in 1/d, for each gram that there is or might be. It stays where the sludge age is
 *     above the inverse of this. Empty if it grows on stores of its own, which makes that no simple number
 * @param limits what slows its growth by over a twentieth, the worst first
 */
public record Population(String name, String title, double concentration, boolean isLost, OptionalDouble netGrowth,
        List<Limitation> limits) {
    /** What leaves more than this share of the growth is not worth a word in a warning. */
    private static final double GRAVE = 0.75;

    /**
     * A dissolved component that slows growth.
     *
     * @param isExcess whether there is too much of it, and not too little
     * @param share the growth as a share of what it would be without that
     */
    public record Limitation(String component, boolean isExcess, double share) {
        String words() {
            return "to " + Numbers.format(Numbers.rounded(Math.max(100 * share, 0.1), 2)) + " % by "
                    + (isExcess ? "the presence of " : "a lack of ") + component;
        }
    }

    /**
     * What is to be said if it is lost.
     *
     * @param sludgeAge that of the reactors, in days
     * @param isFinal whether it has been seen not to grow back
     */
    String warning(Biology biology, OptionalDouble sludgeAge, double celsius, boolean isFinal) {
        String who = title.isBlank() ? name : title + " (" + name + ")";
        double needed = 1 / Math.max(0, netGrowth.orElse(0));
        if (!isFinal && netGrowth.isPresent() && needed < 0.8 * sludgeAge.orElse(Double.POSITIVE_INFINITY)) {
            return who + " are missing, though they could grow here: the run began with next to none, or lost "
                    + "them on the way. Put some in the initial contents, or start from the steady or periodic "
                    + "state.";
        }
        List<Limitation> grave = limits.stream().filter(limit -> limit.share() < GRAVE).toList();
        StringBuilder text = new StringBuilder(who + " are washed out.");
        if (!grave.isEmpty()) {
            text.append(" Their growth is cut ")
                    .append(grave.stream().map(Limitation::words).collect(Collectors.joining(", and "))).append('.');
        }
        String substrate = biology.model().roles().get(KineticModel.Role.SUBSTRATE);
        if (netGrowth.isEmpty() && grave.stream().anyMatch(limit -> limit.component.equals(substrate))) {
            return text.append(" They live on stores, which they make only where they get to the substrate first, as "
                    + "in a tank or a phase with neither oxygen nor nitrate.").toString();
        }
        if (sludgeAge.isPresent() && needed <= sludgeAge.getAsDouble()) {
            text.append(" The sludge age of ").append(roughly(sludgeAge.getAsDouble()))
                    .append(" d in the reactors is just too short.");
        } else if (Double.isFinite(needed) && sludgeAge.isPresent()) {
            text.append(" At ").append(roughly(celsius)).append(" °C they need a sludge age of over ")
                    .append(roughly(needed)).append(" d, and have ").append(roughly(sludgeAge.getAsDouble()))
                    .append(" d in the reactors.");
        }
        return text.append(grave.isEmpty() ? " Keep the sludge for longer."
                : " If the plant is to keep them, remove that cause" + (Double.isFinite(needed) || netGrowth.isEmpty()
                        ? ", or keep the sludge for longer." : ".")).toString();
    }

    private static String roughly(double value) {
        return Numbers.format(Numbers.rounded(value, 3));
    }
}
