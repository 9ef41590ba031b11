package org.floc.engine;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

import org.floc.data.Column;
import org.floc.engine.equations.Account;
import org.floc.engine.run.Almanac;
import org.floc.engine.run.LoopRunner;
import org.floc.engine.run.Machine;
import org.floc.engine.run.Section;
import org.floc.engine.run.TimeMeans;
import org.floc.kinetics.Biology;

/**
 * Sums up a run from the moment at which it was asked for. Loads, oxygen and energy are integrated along with the
 * plant; time means are trapezoids over the integrator's steps.
 */
public final class Judge {
    /** In m³. */
    private static final double NO_WATER = 1e-9;

    private final Flowsheet flowsheet;
    private final Machine machine;
    private final Books runOpening;
    private final Books opening;
    private final Almanac almanac;
    private final List<LoopRunner> loops;
    private final List<Stretch> stretches = new ArrayList<>();
    private final double start;
    /** Null if they are left out. */
    private TimeMeans means;

    /** A part of the period in which no season begins or ends, by one of its dates and its opening books. */
    private record Stretch(LocalDate date, Books opening) {
    }

    Judge(Flowsheet flowsheet, Machine machine, Almanac almanac, Books runOpening, List<LoopRunner> loops) {
        this.loops = loops;
        this.flowsheet = flowsheet;
        this.machine = machine;
        this.runOpening = runOpening;
        opening = new Books(flowsheet, machine);
        this.almanac = almanac;
        stretches.add(new Stretch(almanac.stretch(), opening));
        start = machine.time();
        means = new TimeMeans(machine);
    }

    /** Leaves the figures {@code mean.*} out, which spares the run a look at every probe after every step. */
    public Judge withoutMeans() {
        means = null;
        return this;
    }

    void observe(Section section) {
        if (means != null) {
            means.observe(section);
        }
    }

    void followSeasons() {
        if (!almanac.stretch().equals(stretches.getLast().date())) {
            stretches.add(new Stretch(almanac.stretch(), new Books(flowsheet, machine)));
        }
    }

    /** The figures from the start of the period up to now, which must be later. */
    public Judgement judgement() {
        Books now = new Books(flowsheet, machine);
        Books period = now.since(opening);
        double days = machine.time() - start;
        List<Metric> metrics = new ArrayList<>();
        addEffluent(period, days, metrics);
        List<Judgement.Verdict> limits = flowsheet.permit().stream()
                .flatMap(limit -> verdict(limit, period, now).stream()).toList();
        metrics.add(new Metric("violations", limits.stream().filter(limit -> !limit.isMet()).count(), ""));
        addOperation(period, days, metrics);
        addControl(period, days, metrics);
        List<Balance> balances = now.balances(runOpening);
        balances.forEach(balance -> metrics.add(new Metric("balance." + balance.item(), balance.error(), "")));
        addProbes("final.", machine.probes(), metrics);
        if (means != null) {
            addProbes("mean.", means.means(), metrics);
        }
        return new Judgement(metrics, balances, limits);
    }

    /** The sum that the EQI of BSM1 makes of the laboratory totals, given the amount of each by its name. */
    public static double pollution(ToDoubleFunction<String> total) {
        double oxidised = total.applyAsDouble("TN") - total.applyAsDouble("TKN");
        return 2 * total.applyAsDouble("TSS") + total.applyAsDouble("COD") + 30 * total.applyAsDouble("TKN")
                + 10 * oxidised + 2 * total.applyAsDouble("BOD5");
    }

    private void addProbes(String prefix, double[] values, List<Metric> metrics) {
        for (int i = 0; i < values.length; i++) {
            Column probe = flowsheet.probes().get(i);
            metrics.add(new Metric(prefix + probe.name(), values[i], probe.unit()));
        }
    }

    private void addEffluent(Books period, double days, List<Metric> metrics) {
        Biology biology = flowsheet.biology();
        double water = period.get(Account.Kind.EFFLUENT, "water");
        double[] loads = loads(period);
        ToDoubleFunction<String> load = quantity -> biology.measure(quantity, loads);
        metrics.add(new Metric("effluent.flow", water / days, "m3/d"));
        metrics.add(new Metric("EQI", pollution(load) / 1000 / days, "kg/d"));
        if (water > NO_WATER) {
            biology.quantities().forEach(quantity -> metrics.add(
                    new Metric("effluent." + quantity, load.applyAsDouble(quantity) / water, biology.unit(quantity))));
        }
    }

    /** Empty if no effluent left in the limit's season. */
    private Optional<Judgement.Verdict> verdict(EffluentLimit limit, Books period, Books now) {
        Books season = limit.season().isEmpty() ? period : inSeason(limit, now);
        double water = season.get(Account.Kind.EFFLUENT, "water");
        return water <= NO_WATER ? Optional.empty() : Optional.of(new Judgement.Verdict(limit.quantity(),
                flowsheet.biology().measure(limit.quantity(), loads(season)) / water, limit.maximum(), limit.season()));
    }

    private Books inSeason(EffluentLimit limit, Books now) {
        Books season = now.since(now);
        for (int i = 0; i < stretches.size(); i++) {
            if (limit.holdsOn(stretches.get(i).date())) {
                Books closing = i + 1 < stretches.size() ? stretches.get(i + 1).opening() : now;
                season = season.plus(closing.since(stretches.get(i).opening()));
            }
        }
        return season;
    }

    private static double[] loads(Books books) {
        return Arrays.stream(books.effluent()).map(load -> Math.max(load, 0)).toArray();
    }

    private void addControl(Books period, double days, List<Metric> metrics) {
        if (!loops.isEmpty()) {
            metrics.add(new Metric("CI", period.get(Account.Kind.CONTROLLED, "") / days, "kWh/d"));
        }
        for (LoopRunner loop : loops) {
            if (flowsheet.equations.accounts().containsKey(new Account(Account.Kind.SQUARED_ERROR, loop.name()))) {
                metrics.add(new Metric("IAE." + loop.name(), period.get(Account.Kind.ABSOLUTE_ERROR, loop.name()), ""));
                metrics.add(new Metric("ISE." + loop.name(), period.get(Account.Kind.SQUARED_ERROR, loop.name()), ""));
            }
            loop.law().metrics().forEach(
                    own -> metrics.add(new Metric(own.key() + "." + loop.name(), own.value(), own.unit())));
        }
    }

    private void addOperation(Books period, double days, List<Metric> metrics) {
        List<Metric> uses = Stream.of("aeration", "pumping", "mixing")
                .map(use -> new Metric("energy." + use, period.get(Account.Kind.ENERGY, use), "kWh")).toList();
        double energy = uses.stream().mapToDouble(Metric::value).sum();
        double sludge = (period.get(Account.Kind.SLUDGE, "TSS") + period.held("TSS")) / 1000 / days;
        metrics.add(new Metric("OCI", energy / days + 5 * sludge, ""));
        metrics.add(new Metric("oxygen", period.get(Account.Kind.OXYGEN, "") / 1000, "kg"));
        if (flowsheet.equations.accounts().containsKey(new Account(Account.Kind.AIR, ""))) {
            metrics.add(new Metric("air", period.get(Account.Kind.AIR, ""), "m3"));
        }
        metrics.add(new Metric("aerationShare", Math.min(1, period.all(Account.Kind.AERATED).filter(time -> time > 0)
                .average().orElse(0) / days), ""));
        metrics.add(new Metric("energy", energy, "kWh"));
        metrics.addAll(uses);
        metrics.add(new Metric("cost", period.get(Account.Kind.COST, ""), flowsheet.currency));
        metrics.add(new Metric("sludgeProduction", sludge, "kg/d"));
        metrics.add(new Metric("overflow", period.get(Account.Kind.OVERFLOW, "water"), "m3"));
        metrics.add(new Metric("judgedDays", days, "d"));
    }
}
