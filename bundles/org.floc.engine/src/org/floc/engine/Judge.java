package org.floc.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

import org.floc.data.Column;
import org.floc.engine.equations.Account;
import org.floc.engine.run.Machine;
import org.floc.kinetics.Biology;

/**
 * Sums up a run from the moment at which it was asked for. Loads, oxygen and energy are integrated along with the
 * plant; time means are trapezoids over the integrator's steps.
 */
public final class Judge {
    private final Flowsheet flowsheet;
    private final Machine machine;
    private final Books runOpening;
    private final Books opening;
    private final double start;
    private final double[] last;
    private final double[] areas;
    private double lastTime;

    Judge(Flowsheet flowsheet, Machine machine, Books runOpening) {
        this.flowsheet = flowsheet;
        this.machine = machine;
        this.runOpening = runOpening;
        opening = new Books(flowsheet, machine);
        start = machine.time();
        lastTime = start;
        last = machine.probes(machine.state()).clone();
        areas = new double[last.length];
    }

    void observe(double[] state) {
        double[] values = machine.probes(state);
        double half = (state[0] - lastTime) / 2;
        for (int i = 0; i < values.length; i++) {
            areas[i] += half * (last[i] + values[i]);
            last[i] = values[i];
        }
        lastTime = state[0];
    }

    /** The figures from the start of the period up to now, which must be later. */
    public Judgement judgement() {
        Books now = new Books(flowsheet, machine);
        Books period = now.since(opening);
        double days = machine.time() - start;
        List<Metric> metrics = new ArrayList<>();
        List<Judgement.Verdict> limits = addEffluent(period, days, metrics);
        metrics.add(new Metric("violations", limits.stream().filter(limit -> !limit.isMet()).count(), ""));
        addOperation(period, days, metrics);
        List<Balance> balances = Account.BALANCED.stream().map(item -> now.balance(item, runOpening)).toList();
        balances.forEach(balance -> metrics.add(new Metric("balance." + balance.item(), balance.error(), "")));
        List<Column> probes = flowsheet.probes();
        for (int i = 0; i < last.length; i++) {
            metrics.add(new Metric("final." + probes.get(i).name(), last[i], probes.get(i).unit()));
        }
        for (int i = 0; i < last.length; i++) {
            metrics.add(new Metric("mean." + probes.get(i).name(), areas[i] / days, probes.get(i).unit()));
        }
        return new Judgement(metrics, balances, limits);
    }

    private List<Judgement.Verdict> addEffluent(Books period, double days, List<Metric> metrics) {
        Biology biology = flowsheet.biology();
        double water = period.get(Account.Kind.EFFLUENT, "water");
        double[] loads = Arrays.stream(period.effluent()).map(load -> Math.max(load, 0)).toArray();
        ToDoubleFunction<String> load = quantity -> biology.measure(quantity, loads);
        metrics.add(new Metric("effluent.flow", water / days, "m3/d"));
        double oxidised = load.applyAsDouble("TN") - load.applyAsDouble("TKN");
        double pollution = 2 * load.applyAsDouble("TSS") + load.applyAsDouble("COD") + 30 * load.applyAsDouble("TKN")
                + 10 * oxidised + 2 * load.applyAsDouble("BOD5");
        metrics.add(new Metric("EQI", pollution / 1000 / days, "kg/d"));
        if (water <= 1e-9) {
            return List.of();
        }
        biology.quantities().forEach(quantity -> metrics.add(
                new Metric("effluent." + quantity, load.applyAsDouble(quantity) / water, biology.unit(quantity))));
        return flowsheet.permit().entrySet().stream().map(limit -> new Judgement.Verdict(limit.getKey(),
                load.applyAsDouble(limit.getKey()) / water, limit.getValue())).toList();
    }

    private void addOperation(Books period, double days, List<Metric> metrics) {
        List<Metric> uses = Stream.of("aeration", "pumping", "mixing")
                .map(use -> new Metric("energy." + use, period.get(Account.Kind.ENERGY, use), "kWh")).toList();
        double energy = uses.stream().mapToDouble(Metric::value).sum();
        double sludge = (period.get(Account.Kind.SLUDGE, "TSS") + period.held("TSS")) / 1000 / days;
        metrics.add(new Metric("OCI", energy / days + 5 * sludge, ""));
        metrics.add(new Metric("oxygen", period.get(Account.Kind.OXYGEN, "") / 1000, "kg"));
        metrics.add(new Metric("energy", energy, "kWh"));
        metrics.addAll(uses);
        metrics.add(new Metric("cost", period.get(Account.Kind.COST, ""), flowsheet.prices.currency()));
        metrics.add(new Metric("sludgeProduction", sludge, "kg/d"));
        metrics.add(new Metric("overflow", period.get(Account.Kind.OVERFLOW, "water"), "m3"));
        metrics.add(new Metric("judgedDays", days, "d"));
    }
}
