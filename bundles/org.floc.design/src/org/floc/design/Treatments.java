package org.floc.design;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The changes that treat what the {@link Shortfalls} of a trial has found. Each list has the mildest first. */
record Treatments(TriedDesign trial) {
    private static final double SHIFT = 0.05;
    /** Of the reaction time. At the least, the air comes on when the store has filled the reactor. */
    private static final double LEAST_ANOXIC = 0.1;
    private static final double MOST_ANOXIC = 0.6;
    private static final double LARGER = 1.2;
    private static final double MOST_ENLARGEMENT = 3;
    private static final double MOST_THINNING = 1.6;
    /** In g of COD for each g of nitrogen. */
    private static final double CARBON_FOR_NITRATE = 6;
    /** In g of hydroxide for each g. */
    private static final double METAL_FOR_PHOSPHORUS = 4;
    /** What a dose of alkali is to leave above the least, in mol/m³. */
    private static final double SPARE_ALKALINITY = 0.3;
    /** No dose is worth its while against less nitrate or phosphate than this, in g/m³. */
    private static final double LEAST_NITRATE = 0.3;
    private static final double LEAST_PHOSPHATE = 0.03;

    DesignChange alkali() {
        return alkali(Shortfalls.LEAST_ALKALINITY + SPARE_ALKALINITY - trial.diagnosis().alkalinity());
    }

    /** Water that is not sour can still slow the nitrifiers, and alkali is then to be had before volume. */
    List<DesignChange> moreAlkali() {
        return hasAmmonium() && trial.diagnosis().isSlowedByAlkalinity() ? List.of(alkali(1), alkali(2)) : List.of();
    }

    /** What leaves the nitrifiers more phosphate. */
    List<DesignChange> phosphate() {
        String cause = trial.diagnosis().hunger();
        List<DesignChange> changes = new ArrayList<>();
        double metal = now().of(Remedy.METAL);
        if (metal > 0) {
            changes.add(new DesignChange("Less iron", now().with(Remedy.METAL, Math.floor(0.75 * metal)), "S_NH",
                    cause));
            changes.add(new DesignChange("No iron", now().with(Remedy.METAL, 0), "S_NH", cause));
        }
        changes.addAll(moreAir("Less bio-P: ", "S_NH", cause));
        if (metal == 0) {
            DoubleStream.of(0.25, 0.5, 1, 2, 4).forEach(dose -> changes.add(new DesignChange("Phosphate dosed",
                    now().plus(Remedy.PHOSPHATE, dose), "S_NH", cause)));
            // Where the sewage is poor in it, less bio-P leaves too little, and a dose alone only feeds bio-P.
            Remedies aired = isClocked() ? now().plus(Remedy.ANOXIC, shifts(-1, -2, -3, -4, -5).min().orElse(0))
                    : now().with(Remedy.AERATED_FILL, 1).plus(Remedy.ANOXIC, shifts(-1, -2).min().orElse(0));
            DoubleStream.of(0.5, 1, 2, 4).forEach(dose ->
                    changes.add(new DesignChange("Less bio-P, and phosphate dosed",
                    aired.plus(Remedy.PHOSPHATE, dose), "S_NH", cause)));
        }
        return changes;
    }

    /** What gives nitrifiers more time to grow. Where the water decides the volume, older sludge takes none. */
    List<DesignChange> time() {
        String cause = trial.diagnosis().slowness();
        List<DesignChange> changes = new ArrayList<>(moreAir("More air: ", "S_NH", cause));
        enlarged(Remedy.OLDER).forEach(share -> changes.add(new DesignChange("Older sludge", now()
                .with(Remedy.OLDER, share),
                "S_NH", cause)));
        return changes;
    }

    /** What takes neither a chemical nor volume. */
    List<DesignChange> cycle() {
        List<DesignChange> changes = new ArrayList<>();
        if (hasAmmonium()) {
            changes.addAll(moreAir("More air: ", nitrogen(), trial.diagnosis().cause("S_NH")));
        }
        double nutrient = now().of(Remedy.PHOSPHATE);
        if (trial.excess("TP") > 0 && nutrient > 0) {
            DoubleStream.of(1, 2).forEach(times -> changes.add(new DesignChange("Less phosphate dosed",
                    now().with(Remedy.PHOSPHATE, Math.max(0, nutrient - times * toRemove("TP"))), "TP",
                    "the sludge does not take all of it")));
        }
        if (!trial.state().closed()) {
            shifts(1, -1, 2, -2).forEach(shift -> changes.add(new DesignChange("Another time without air",
                    now().plus(Remedy.ANOXIC, shift), "TP", "the sludge does not come to a periodic state")));
        }
        for (String quantity : List.of("TN", "TP")) {
            if (trial.excess(quantity) > 0) {
                if (!trial.sizing().isBuilt() && cycleNow().feeds() < cycleNow().kind().mostFeeds) {
                    changes.add(change("One more feed", now().plus(Remedy.FEEDS, 1), quantity));
                }
                if (cycleNow().fillsUnderAir()) {
                    changes.add(change("Filled without air", now().with(Remedy.AERATED_FILL, 0), quantity));
                }
                shifts(1, 2).forEach(shift -> changes.add(change("Longer without air",
                        now().plus(Remedy.ANOXIC, shift), quantity)));
                shifts(-2).forEach(shift -> changes.add(change("Longer with air", now().plus(Remedy.ANOXIC, shift),
                        quantity)));
            }
        }
        return changes;
    }

    /** Volume helps nitrifiers that lack time, and dilutes the last feed. It makes up for no lack of carbon. */
    List<DesignChange> volume() {
        List<DesignChange> changes = new ArrayList<>();
        if (hasAmmonium() && (!trial.sizing().isBuilt() || trial.sizing().isYounger())) {
            enlarged(Remedy.OLDER).forEach(share -> changes.add(new DesignChange("Older sludge",
                    now().with(Remedy.OLDER, share), nitrogen(), trial.diagnosis().slowness())));
        }
        if (hasAmmonium() && !trial.sizing().isBuilt() && cycleNow().turn() < turns().getLast()) {
            changes.add(new DesignChange("A longer cycle", now().plus(Remedy.TURN, 1), nitrogen(),
                    trial.diagnosis().slowness()));
        }
        if (trial.excess("TN") > 0 && !trial.diagnosis().lacksCarbon() && !trial.sizing().isBuilt()) {
            enlarged(Remedy.ROOMIER).forEach(share -> changes.add(change("A smaller exchange",
                    now().with(Remedy.ROOMIER, share), "TN")));
            if (cycleNow().turn() > turns().getFirst()) {
                changes.add(change("A shorter cycle", now().plus(Remedy.TURN, -1), "TN"));
            }
        }
        return changes;
    }

    /** Each aims at a tenth below the target, so that few rounds are needed. */
    List<DesignChange> doses() {
        List<DesignChange> changes = new ArrayList<>();
        if (trial.excess("TP") > 0 && effluent("S_PO4") > LEAST_PHOSPHATE && now().of(Remedy.PHOSPHATE) == 0) {
            double metal = Math.max(now().of(Remedy.METAL) / 4, METAL_FOR_PHOSPHORUS * toRemove("TP"));
            // The first iron only takes what bio-P would have stored, so it can take enough for all the phosphorus.
            double all = METAL_FOR_PHOSPHORUS * trial.sizing().phosphorus();
            DoubleStream.of(metal, 2 * metal, 4 * metal, all, 2 * all).sorted()
                    .filter(dose -> dose == metal || dose > metal && now().of(Remedy.METAL) + dose <= 2 * all)
                    .forEach(dose -> changes.add(change("Iron dosed", now().plus(Remedy.METAL, Math.ceil(dose)),
                            "TP")));
        }
        if (trial.excess("TN") > 0 && effluent("S_NO") > LEAST_NITRATE) {
            Remedies fed = now().plus(Remedy.CARBON, Math.ceil(CARBON_FOR_NITRATE * toRemove("TN")));
            changes.add(change("Carbon dosed", fed, "TN"));
            shifts(2).forEach(shift -> changes.add(change("Carbon dosed, and longer without air",
                    fed.plus(Remedy.ANOXIC, shift), "TN")));
        }
        return changes;
    }

    /** Thinner sludge leaves fewer solids in the effluent. It is offered only where a little of it will do. */
    List<DesignChange> thinner() {
        double bound = effluent("TP") - effluent("S_PO4");
        return Stream.of("TSS", "TP").filter(quantity -> trial.excess(quantity) > 0 && !trial.sizing().isBuilt())
                .flatMap(quantity -> {
                    double solids = "TP".equals(quantity) ? bound : effluent(quantity);
                    double factor = (1 + now().of(Remedy.ROOMIER)) * solids / (solids - toRemove(quantity));
                    return factor < 1 || factor > MOST_THINNING ? Stream.of()
                            : Stream.of(new DesignChange("Thinner sludge",
                            now().with(Remedy.ROOMIER, factor - 1), quantity, trial.diagnosis().cause("TSS")));
                }).toList();
    }

    /** Where each treatment of one nutrient spoils another: doses for what is missed, with more time for ammonium. */
    List<DesignChange> together() {
        if (!hasAmmonium() || trial.excess("TP") == 0 || trial.sizing().isBuilt()) {
            return List.of();
        }
        String cause = "no single change helps both the ammonium and the phosphorus";
        Remedies fed = trial.excess("TN") > 0 && effluent("S_NO") > LEAST_NITRATE
                ? now().plus(Remedy.CARBON, Math.ceil(CARBON_FOR_NITRATE * toRemove("TN"))) : now();
        return enlarged(Remedy.OLDER).boxed().flatMap(older -> Stream.of(0.5, 1.0).map(share -> new DesignChange(
                "Older sludge, and doses", fed.with(Remedy.OLDER, older).plus(Remedy.METAL,
                        Math.ceil(share * METAL_FOR_PHOSPHORUS * trial.sizing().phosphorus())), "S_NH", cause)))
                .toList();
    }

    private DesignChange alkali(double mol) {
        return new DesignChange("Alkali dosed", now().plus(Remedy.ALKALI, Math.ceil(10 * mol) / 10), nitrogen(),
                trial.diagnosis().sourness());
    }

    private List<DesignChange> moreAir(String purpose, String against, String cause) {
        List<DesignChange> changes = new ArrayList<>();
        shifts(-1, -2, -3).forEach(shift -> changes.add(new DesignChange(purpose + "shorter mixing",
                now().plus(Remedy.ANOXIC, shift), against, cause)));
        if (isClocked()) {
            shifts(-4, -5).forEach(shift -> changes.add(new DesignChange(purpose + "hardly any mixing",
                    now().plus(Remedy.ANOXIC, shift), against, cause)));
        } else if (!cycleNow().fillsUnderAir()) {
            DoubleStream.concat(DoubleStream.of(0), shifts(-2)).forEach(shift -> changes.add(new DesignChange(
                    purpose + "aerated fill", now().with(Remedy.AERATED_FILL, 1).plus(Remedy.ANOXIC, shift), against,
                    cause)));
        }
        return changes;
    }

    /** Whether ammonium misses its own target, or is much of the nitrogen that does. */
    private boolean hasAmmonium() {
        return trial.excess("S_NH") > 0 || trial.excess("TN") > 0 && effluent("S_NH") > effluent("TN") / 4;
    }

    /** The quantity for which ammonium has to go. */
    private String nitrogen() {
        return trial.excess("S_NH") > 0 ? "S_NH" : "TN";
    }

    /** Those of so many steps in the share without air that stay within its bounds. */
    private DoubleStream shifts(double... steps) {
        double least = isClocked() ? 0 : LEAST_ANOXIC;
        return DoubleStream.of(steps).map(step -> step * SHIFT).filter(shift -> cycleNow().anoxic() + shift
                > least - 1e-6 && cycleNow().anoxic() + shift < MOST_ANOXIC + 1e-6);
    }

    /** A small step, and a large one for where the small one changes nothing. */
    private DoubleStream enlarged(Remedy remedy) {
        return DoubleStream.of(LARGER, LARGER * LARGER).map(factor -> factor * (1 + now().of(remedy)))
                .filter(factor -> factor <= MOST_ENLARGEMENT).map(factor -> factor - 1);
    }

    private double toRemove(String quantity) {
        return trial.excess(quantity) + 0.1 * trial.targets().get(quantity);
    }

    private DesignChange change(String name, Remedies remedies, String against) {
        return new DesignChange(name, remedies, against,
                "TP".equals(against) ? trial.diagnosis().phosphate() : trial.diagnosis().nitrate());
    }

    private double effluent(String quantity) {
        return trial.state().effluent(quantity);
    }

    private List<Double> turns() {
        return Biotreatment.turns(trial.sizing().brief());
    }

    private boolean isClocked() {
        return cycleNow().kind().isClocked();
    }

    private SiteCycle cycleNow() {
        return trial.sizing().season().cycle();
    }

    private Remedies now() {
        return trial.remedies();
    }
}
