package org.floc.engine;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

import org.floc.engine.equations.Account;
import org.floc.engine.unit.EnergyUse;
import org.floc.engine.unit.PlantTotal;
import org.floc.kinetics.Content;

/**
 * The figures of how a plant was run over a period: its energy and cost, and those by which an engineer tells whether
 * its sludge is believable. One that has no meaning in that period is left out.
 */
record Operation(Flowsheet flowsheet, AccountTotals period, double days, List<Metric> metrics) {
    /** What the OCI of BSM1 counts a kg of sludge and of dosed COD as, in kWh. */
    private static final double SLUDGE_WEIGHT = 5;
    private static final double CARBON_WEIGHT = 3;
    /** What that of BSM2 counts a kg of sludge as. */
    private static final double DIGESTED_SLUDGE_WEIGHT = 3;
    private static final double NOISE = 1e-7;

    /**
     * The water of a reactor, in m³.
     *
     * @param volume for a batch reactor, at the highest level of its mean cycle
     * @param exchanged what that cycle takes in; empty if no cycle has ended
     */
    record Basin(double volume, OptionalDouble exchanged) {
    }

    void addEnergy() {
        List<Metric> uses = Stream.of(EnergyUse.values())
                .filter(use -> use != EnergyUse.OTHER || isCounted(Account.Kind.ENERGY, use.word()))
                .map(EnergyUse::word)
                .map(use -> new Metric("energy." + use, period.get(Account.Kind.ENERGY, use), "kWh")).toList();
        double energy = uses.stream().mapToDouble(Metric::value).sum();
        double sludge = beyondNoise(period.get(Account.Kind.SLUDGE, "TSS") + period.held("TSS"),
                period.get(Account.Kind.SLUDGE_LEAVING, "")) / 1000 / days;
        double carbon = period.get(Account.Kind.CARBON, "") / 1000 / days;
        double cost = period.get(Account.Kind.COST, "");
        add("OCI", energy / days + SLUDGE_WEIGHT * sludge + CARBON_WEIGHT * carbon, "");
        add("oxygen", period.get(Account.Kind.OXYGEN, "") / 1000, "kg");
        addIfCounted(Account.Kind.AIR, "air", period.get(Account.Kind.AIR, ""), "m3");
        add("aerationShare",
                Math.min(1, period.all(Account.Kind.AERATED).filter(time -> time > 0).average().orElse(0) / days), "");
        add("energy", energy, "kWh");
        metrics.addAll(uses);
        add("cost", cost, flowsheet.currency);
        add("energyPerDay", energy / days, "kWh/d");
        add("costPerDay", cost / days, flowsheet.currency + "/d");
        if (period.hasEffluent()) {
            add("energyPerM3", energy / period.treated(), "kWh/m3");
            add("costPerM3", cost / period.treated(), flowsheet.currency + "/m3");
        }
        addIfCounted(Account.Kind.CARBON, "carbonDose", carbon, "kg/d");
        add("sludgeProduction", sludge, "kg/d");
        add("overflow", period.get(Account.Kind.OVERFLOW, "water"), "m3");
        Stream.of(PlantTotal.values()).filter(total -> isCounted(Account.Kind.TOTAL, total.key()))
                .forEach(total -> add(total.key(), mean(total), total.unit()));
        if (isCounted(Account.Kind.TOTAL, PlantTotal.METHANE.key())) {
            add("netEnergyPerDay", energy / days - mean(PlantTotal.GAS_POWER), "kWh/d");
            add("OCI.BSM2", energy / days + DIGESTED_SLUDGE_WEIGHT * sludge + CARBON_WEIGHT * carbon
                    - mean(PlantTotal.GAS_POWER)
                    + Math.max(0, mean(PlantTotal.HEAT_DEMAND) - mean(PlantTotal.GAS_HEAT)), "");
        }
    }

    private double mean(PlantTotal total) {
        return period.get(Account.Kind.TOTAL, total.key()) / days;
    }

    private boolean isCounted(Account.Kind kind, String item) {
        return flowsheet.equations.accounts().containsKey(new Account(kind, item));
    }

    /** The removal is of those of the loads that somebody gave. */
    void addProcess(List<Basin> basins, List<Content> given) {
        double volume = basins.stream().mapToDouble(Basin::volume).sum();
        double sludge = period.get(Account.Kind.SLUDGE_HELD, Account.IN_REACTORS);
        period.sludgeAge(Account.IN_REACTORS, Account.IN_SETTLERS).ifPresent(age -> add("sludgeAge", age, "d"));
        period.sludgeAge(Account.AEROBIC).ifPresent(age -> add("sludgeAge.aerobic", age, "d"));
        if (volume > 0 && flowsheet.biology().carries("TSS")) {
            add("MLSS", Math.max(0, sludge) / days / volume, "g/m3");
            if (isCounted(Account.Kind.SLUDGE_HELD, Account.VOLATILE)) {
                add("MLVSS", Math.max(0, period.get(Account.Kind.SLUDGE_HELD, Account.VOLATILE)) / days / volume,
                        "g/m3");
            }
        }
        if (volume > 0 && period.hasEffluent()) {
            if (sludge / days / volume > 1e-3 && period.brought("COD", 1) > 0) {
                add("foodToMass", period.brought("COD", period.treated()) / sludge, "1/d");
            }
            add("retentionTime", 24 * volume * days / period.treated(), "h");
        }
        List<Basin> cycled = basins.stream().filter(basin -> basin.exchanged().isPresent()).toList();
        if (!cycled.isEmpty()) {
            add("exchangeRatio", 100 * cycled.stream().mapToDouble(basin -> basin.exchanged().getAsDouble()).sum()
                    / cycled.stream().mapToDouble(Basin::volume).sum(), "%");
        }
        double aerated = period.get(Account.Kind.WATER_HELD, Account.AEROBIC);
        if (aerated > 1e-9) {
            add("oxygenUptakeRate", period.get(Account.Kind.RESPIRED, "") / aerated / 24, "g/m3/h");
        }
        given.forEach(load -> period.removal(load.total())
                .ifPresent(share -> add("removal." + load.total(), beyondNoise(share, 100), "%")));
    }

    /** A difference of amounts of this size, or 0 if it is only the solver's error. */
    private static double beyondNoise(double difference, double size) {
        return Math.abs(difference) < NOISE * size ? 0 : difference;
    }

    private void addIfCounted(Account.Kind kind, String key, double value, String unit) {
        if (isCounted(kind, "")) {
            add(key, value, unit);
        }
    }

    private void add(String key, double value, String unit) {
        metrics.add(new Metric(key, value, unit));
    }
}
