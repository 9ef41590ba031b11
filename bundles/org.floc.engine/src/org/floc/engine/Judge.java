package org.floc.engine;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.floc.data.Column;
import org.floc.engine.equations.Account;
import org.floc.engine.equations.Readout;
import org.floc.engine.run.CycleTally;
import org.floc.engine.run.DateStops;
import org.floc.engine.run.LoopRunner;
import org.floc.engine.run.Machine;
import org.floc.engine.run.PhaseMachine;
import org.floc.engine.run.Section;
import org.floc.engine.run.TimeMeans;
import org.floc.kinetics.Biology;
import org.floc.kinetics.Content;

/**
 * Sums up a run from the moment at which it was asked for. Loads, oxygen and energy are integrated along with the
 * plant; time means are trapezoids over the integrator's steps.
 */
public final class Judge {
    private final Flowsheet flowsheet;
    private final Machine machine;
    private final Run run;
    private final List<Mark> marks = new ArrayList<>();
    private final Map<String, CycleTally.Totals> cyclesBefore;
    /** Null if they are left out. */
    private TimeMeans means;
    /** From the days that have passed, the days that the figures are of. */
    private DoubleUnaryOperator reported = passed -> passed;

    /**
     * The parts of a run that are looked at.
     *
     * @param opening its totals on day 0
     * @param basis what the period from a time on rests on
     */
    record Run(DateStops dateStops, AccountTotals opening, List<LoopRunner> loops, List<PhaseMachine> cycles,
            DoubleFunction<PermitJudge.Basis> basis) {
    }

    /** The start of a stretch between two {@link DateStops}, or of the period. */
    private record Mark(LocalDate date, double time, AccountTotals totals) {
    }

    Judge(Flowsheet flowsheet, Machine machine, Run run) {
        this.flowsheet = flowsheet;
        this.machine = machine;
        this.run = run;
        marks.add(mark());
        cyclesBefore = cycles();
        means = new TimeMeans(machine);
    }

    /** Leaves the figures {@code mean.*} out, which spares the run a look at every probe after every step. */
    public Judge withoutMeans() {
        means = null;
        return this;
    }

    /** Gives the figures of the period's mean day: sums such as the energy are then those of one day. */
    public Judge ofMeanDay() {
        reported = passed -> 1;
        return this;
    }

    /** The same for the mean cycle of a period that holds so many. */
    public Judge ofMeanCycle(int cycles) {
        reported = passed -> passed / cycles;
        return this;
    }

    void observe(Section section) {
        if (means != null) {
            means.observe(section);
        }
    }

    void followCalendar() {
        if (!run.dateStops.stretch().equals(marks.getLast().date)) {
            marks.add(mark());
        }
    }

    /** The figures from the start of the period up to now, which must be later. */
    public Judgement judgement() {
        Mark now = mark();
        now.totals.requireNumbers();
        double passed = now.time - marks.getFirst().time;
        double days = reported.applyAsDouble(passed);
        AccountTotals period = now.totals.since(marks.getFirst().totals).times(days / passed);
        PermitJudge.Basis basis = run.basis.apply(marks.getFirst().time);
        PermitJudge permit = new PermitJudge(flowsheet, stretches(now), basis);
        List<Metric> metrics = new ArrayList<>();
        addEffluent(period, days, metrics);
        metrics.add(new Metric("violations", permit.verdicts.stream().filter(limit -> !limit.isMet()).count(), ""));
        Operation operation = new Operation(flowsheet, period, days, metrics);
        operation.addEnergy();
        metrics.add(new Metric("judgedDays", days, "d"));
        operation.addProcess(basins(), Content.LOADS.stream().filter(basis::isGiven).toList());
        addControl(period, days, metrics);
        List<Balance> balances = now.totals.balances(run.opening);
        balances.forEach(balance -> metrics.add(new Metric("balance." + balance.item(), balance.error(), "")));
        addProbes("final.", machine.probes(), metrics);
        if (means != null) {
            addProbes("mean.", means.means(), metrics);
        }
        return new Judgement(metrics, balances, List.copyOf(permit.verdicts), List.copyOf(permit.unjudged));
    }

    /** The sum that the EQI of BSM1 makes of the laboratory totals, given the amount of each by its name. */
    public static double pollution(ToDoubleFunction<String> total) {
        double oxidised = total.applyAsDouble("TN") - total.applyAsDouble("TKN");
        return 2 * total.applyAsDouble("TSS") + total.applyAsDouble("COD") + 30 * total.applyAsDouble("TKN")
                + 10 * oxidised + 2 * total.applyAsDouble("BOD5");
    }

    private Mark mark() {
        return new Mark(run.dateStops.stretch(), machine.time(), new AccountTotals(flowsheet, machine));
    }

    private List<PermitJudge.Stretch> stretches(Mark now) {
        return IntStream.range(0, marks.size()).mapToObj(i -> {
            Mark from = marks.get(i);
            Mark to = i + 1 < marks.size() ? marks.get(i + 1) : now;
            return new PermitJudge.Stretch(from.date, to.time - from.time, to.totals.since(from.totals));
        }).toList();
    }

    private Map<String, CycleTally.Totals> cycles() {
        return run.cycles.stream().collect(Collectors.toMap(PhaseMachine::reactor, each -> each.tally().totals()));
    }

    private List<Operation.Basin> basins() {
        Map<String, CycleTally.Totals> cycles = cycles();
        cycles.replaceAll((reactor, totals) -> totals.since(cyclesBefore.get(reactor)));
        return flowsheet.equations.tanks().stream().map(tank -> {
            double full = machine.parameter(tank.capacity());
            CycleTally.Totals sums = cycles.get(tank.name());
            return sums == null || sums.cycles() == 0 ? new Operation.Basin(full, OptionalDouble.empty())
                    : new Operation.Basin(full * sums.highest() / 100 / sums.cycles(),
                            OptionalDouble.of(full * sums.filled() / 100 / sums.cycles()));
        }).toList();
    }

    /** A place that no water has passed has no quality. */
    private void addProbes(String prefix, double[] values, List<Metric> metrics) {
        for (int i = 0; i < values.length; i++) {
            Column probe = flowsheet.probes().get(i);
            if (!Double.isNaN(values[i]) || !flowsheet.equations.passing().get(Readout.PROBES).contains(i)) {
                metrics.add(new Metric(prefix + probe.name(), values[i], probe.unit()));
            }
        }
    }

    private void addEffluent(AccountTotals period, double days, List<Metric> metrics) {
        Biology biology = flowsheet.effluentBiology();
        double water = period.get(Account.Kind.EFFLUENT, "water");
        metrics.add(new Metric("effluent.flow", water / days, "m3/d"));
        metrics.add(new Metric("EQI", pollution(period::discharged) / 1000 / days, "kg/d"));
        if (period.hasEffluent()) {
            biology.carried().forEach(quantity -> metrics.add(
                    new Metric("effluent." + quantity, period.discharged(quantity) / water, biology.unit(quantity))));
        }
    }

    private void addControl(AccountTotals period, double days, List<Metric> metrics) {
        if (!run.loops.isEmpty()) {
            metrics.add(new Metric("CI", period.get(Account.Kind.CONTROLLED, "") / days, "kWh/d"));
        }
        for (LoopRunner loop : run.loops) {
            if (flowsheet.equations.accounts().containsKey(new Account(Account.Kind.SQUARED_ERROR, loop.name()))) {
                metrics.add(new Metric("IAE." + loop.name(), period.get(Account.Kind.ABSOLUTE_ERROR, loop.name()), ""));
                metrics.add(new Metric("ISE." + loop.name(), period.get(Account.Kind.SQUARED_ERROR, loop.name()), ""));
            }
            loop.law().metrics().forEach(
                    own -> metrics.add(new Metric(own.key() + "." + loop.name(), own.value(), own.unit())));
        }
    }
}
