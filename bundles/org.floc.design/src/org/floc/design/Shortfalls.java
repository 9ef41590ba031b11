package org.floc.design;

import java.util.ArrayList;
import java.util.List;

import org.floc.data.Numbers;
import org.floc.engine.Population;

/** What holds back the sludge of a periodic state, and why its effluent is no better. Causes are clauses. */
record Shortfalls(Periodic state, List<Population> populations) {
    /** Below this, in mol/m³, nitrification sours its own water. */
    static final double LEAST_ALKALINITY = 1.5;

    private static final String NITRIFIERS = "X_A";
    private static final String ACCUMULATORS = "X_PAO";
    private static final String PHOSPHATE = "S_PO4";
    /** A lack that leaves nitrifiers this share of their growth has taken half of the safety in their sludge age. */
    private static final double FED = 0.85;
    /** A lack that leaves them more than this share is not named as the cause of anything. */
    private static final double NOTICEABLE = 0.92;
    /** With more nitrate than this, in g/m³, denitrification has not come to its end. */
    private static final double NITRATE_LEFT = 1;

    /**
     * What the effluent would have if its ammonium were nitrified, in mol/m³. Each 14 g take 2 mol, of which
     * denitrification gives one back.
     */
    double alkalinity() {
        return state.effluent("S_ALK") - Math.max(0, state.effluent("S_NH") - 1) / 14;
    }

    boolean isSour() {
        return alkalinity() < LEAST_ALKALINITY;
    }

    boolean isSlowedByAlkalinity() {
        return share("S_ALK") < FED;
    }

    boolean hasLostNitrifiers() {
        return population(NITRIFIERS).isLost();
    }

    /** How badly the nitrifiers lack phosphate, from 0 to 1. */
    double starvation() {
        return lacksAmmonium() ? 0 : Math.max(0, 1 - share(PHOSPHATE) / FED);
    }

    /** Whether the time without air ends before the nitrate does. */
    boolean lacksCarbon() {
        return state.beforeLastAir("S_NO") > NITRATE_LEFT;
    }

    String sourness() {
        return (alkalinity() < 0.05 ? "nitrification spends all the alkalinity"
                : WorkedLine.fill("nitrification leaves only {} mol/m³ of alkalinity", alkalinity()))
                + (share("S_ALK") < NOTICEABLE ? ", which " + slowing("S_ALK") : "");
    }

    String hunger() {
        double stored = state.held("X_PP");
        double precipitated = state.held("X_MeP") / 4.87;
        return WorkedLine.fill("{} the phosphate down to {} g/m³, which {}", precipitated > stored ? "iron takes"
                : population(ACCUMULATORS).isLost() ? "the growth of the sludge takes" : "bio-P takes",
                Math.max(0.001, Numbers.rounded(state.beforeSettling(PHOSPHATE), 1)), slowing(PHOSPHATE));
    }

    /** Why the nitrifiers need more time. */
    String slowness() {
        if (starvation() > 0) {
            return hunger() + ", and nothing else that keeps the permit feeds them";
        }
        if (!hasLostNitrifiers()) {
            return "the nitrifiers do not finish while the air is on";
        }
        return lacksAmmonium() ? "the growth of the sludge leaves the nitrifiers too little ammonium to live on"
                : "the nitrifiers grow too slowly to stay";
    }

    /** Why nitrate is left. */
    String nitrate() {
        return lacksCarbon() ? WorkedLine.fill("denitrification lacks carbon or time, and stops at {} g/m³ of nitrate",
                state.beforeLastAir("S_NO"))
                : WorkedLine.fill(
                        "no time without air follows the nitrification of the last feed, which leaves {} g/m³ of "
                        + "nitrate", state.effluent("S_NO"));
    }

    /** Why phosphate is left. */
    String phosphate() {
        return (population(ACCUMULATORS).isLost() ? "the phosphorus accumulators are washed out, as "
                : WorkedLine.fill("bio-P leaves {} g/m³ of phosphate, as ", state.effluent(PHOSPHATE)))
                + (lacksCarbon() ? "nitrate is never gone and takes the substrate that would be stored"
                        : "there is too little substrate to store while neither air nor nitrate is there");
    }

    /** Why so much of a quantity is left. */
    String cause(String quantity) {
        return switch (quantity) {
            case "S_NH" -> ammonium();
            case "TN" -> nitrogen();
            case "TP" -> phosphorus();
            case "COD" -> WorkedLine.fill("{} g/m³ of the COD is dissolved and inert", state.effluent("S_I"));
            default -> WorkedLine.fill("the decanters carry over {} g/m³ of solids", state.effluent("TSS"));
        };
    }

    /** A sentence on each population that is lost or starved. */
    List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        if (starvation() > 0) {
            remarks.add("The nitrifiers are held back: " + hunger() + ".");
        } else if (hasLostNitrifiers()) {
            remarks.add("The nitrifiers are lost: " + ammonium() + ".");
        }
        if (population(ACCUMULATORS).isLost()) {
            remarks.add("There is no bio-P: " + phosphate() + ".");
        }
        return remarks;
    }

    /** Nitrifiers that thrive always lack it, since they use it up. */
    private boolean lacksAmmonium() {
        return hasLostNitrifiers() && share("S_NH") < Math.min(FED, share(PHOSPHATE));
    }

    private String ammonium() {
        return share(PHOSPHATE) < NOTICEABLE && !lacksAmmonium() ? hunger() : slowness();
    }

    private String nitrogen() {
        double nitrate = state.effluent("S_NO");
        double ammonium = state.effluent("S_NH");
        double organic = state.effluent("TN") - nitrate - ammonium;
        if (nitrate > Math.max(ammonium, organic)) {
            return nitrate();
        }
        return ammonium > organic ? ammonium()
                : WorkedLine.fill("{} g/m³ of the nitrogen is bound in inert matter and in solids", organic);
    }

    private String phosphorus() {
        double bound = state.effluent("TP") - state.effluent(PHOSPHATE);
        return bound < state.effluent(PHOSPHATE) ? phosphate()
                : WorkedLine.fill("{} g/m³ of the phosphorus is in the solids that the decanters carry over", bound);
    }

    private String slowing(String component) {
        return WorkedLine.fill("cuts the nitrifiers' growth to {} %{}", Math.rint(100 * share(component)),
                hasLostNitrifiers() ? " and washes them out" : "");
    }

    /** Of the nitrifiers' growth that a lack of a component leaves; 1 if it hardly slows them. */
    private double share(String component) {
        return population(NITRIFIERS).limits().stream()
                .filter(limit -> limit.component().equals(component) && !limit.isExcess())
                .mapToDouble(Population.Limitation::share).findFirst().orElse(1);
    }

    private Population population(String name) {
        return populations.stream().filter(each -> each.name().equals(name)).findFirst().orElseThrow();
    }
}
