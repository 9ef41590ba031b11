package org.floc.engine.influent;

import java.util.EnumMap;
import java.util.Map;
import java.util.stream.IntStream;

import org.floc.kinetics.Biology;
import org.floc.kinetics.Content;
import org.floc.kinetics.KineticModel;

/** What a laboratory would find in untreated water with the components of a model. Immutable. */
final class Assay {
    /** The share of an effluent's filtered COD that came in as inert COD (Roeleveld and van Loosdrecht 2002). */
    static final double INERT_OF_EFFLUENT = 0.9;

    private final Biology biology;
    private final Map<Total, double[]> weights = new EnumMap<>(Total.class);

    Assay(Biology biology) {
        this.biology = biology;
        double[] cod = biology.weights("COD");
        double[] solids = biology.weights("TSS");
        double[] organic = biology.volatileSolids();
        double raw = biology.rawBodFactor();
        int ammonium = biology.index(KineticModel.Role.AMMONIUM).orElse(-1);
        for (Total total : Total.values()) {
            double[] own = Biology.TOTALS.contains(total.name()) ? biology.weights(total.name()) : organic;
            weights.put(total, IntStream.range(0, cod.length).mapToDouble(k -> switch (total) {
                case AMMONIUM -> k == ammonium ? biology.content(Content.NITROGEN, k) : 0;
                case BOD5 -> raw * own[k];
                case MINERALS -> solids[k] - organic[k];
                case FILTERED, FLOCCULATED -> isSoluble(k) ? cod[k] : 0;
                case EFFLUENT -> isSoluble(k) && isInert(k) ? cod[k] / INERT_OF_EFFLUENT : 0;
                default -> own[k];
            }).toArray());
        }
    }

    boolean isSoluble(int component) {
        return !biology.components().get(component).settles();
    }

    boolean isInert(int component) {
        return biology.content(Content.BOD5, component) == 0;
    }

    /** What one unit of a component adds to a total. */
    double weight(Total total, int component) {
        return weights.get(total)[component];
    }

    double measure(Total total, double[] water) {
        double[] own = weights.get(total);
        double sum = 0;
        for (int k = 0; k < own.length; k++) {
            sum += own[k] * water[k];
        }
        return sum;
    }
}
