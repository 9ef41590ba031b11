package org.floc.solver.scheduling.problem;

import java.util.Arrays;
import java.util.function.DoubleFunction;

import org.floc.model.Sewage;

/**
 * Scores schedules exactly, in one pass over their events and without integrating. Its time grows in line with the
 * jobs. For one thread.
 */
public final class Evaluator {
    /** In days. Less than this is rounding. */
    private static final double INSTANT = 1e-9;

    private final Instance problem;
    private final DoubleFunction<Sewage> weather;
    private final Rules rules;
    private final PlanHorizon horizon;
    private final Course.Log log;
    private final Pool pool;
    private final Events events = new Events();
    private final JobType[] remainders;
    private final double usualBatch;
    private final double dearest;
    private final double[] free;
    private final double[] busy;
    private final Pricing pricing;
    private double time;
    private double energy;
    private double treated;
    private double haste;
    private double idleness;
    private JobType lastType;

    public Evaluator(Instance problem) {
        this(problem, null);
    }

    Evaluator(Instance problem, Course.Log log) {
        this.problem = problem;
        weather = problem.forecast().quickWeather();
        this.log = log;
        rules = problem.rules();
        horizon = problem.horizon();
        pool = new Pool(problem, log);
        remainders = horizon.running().stream().map(job -> job.type().after(horizon.start() - job.start()))
                .toArray(JobType[]::new);
        pricing = new Pricing(problem.prices());
        usualBatch = problem.usualBatch();
        dearest = problem.costsPerM3().getMax();
        free = new double[problem.reactors()];
        busy = new double[problem.reactors()];
    }

    /** The timetable must be sorted. */
    public Score evaluate(JobTimetable timetable) {
        double cost = begin();
        for (int i = 0; i < timetable.size(); i++) {
            Start start = timetable.get(i);
            advance(start.day());
            Sewage water = problem.byStartDay() ? weather.apply(start.day())
                    : problem.forecast().ofStrength(pool.strength);
            JobType type = problem.library().job(start.reactor(), water, start.variant());
            lastType = type;
            check(start.reactor(), start.day(), type);
            run(start.reactor(), start.day(), type);
            busy[start.reactor()] += type.busy();
            cost += pricing.cost(i, start.day(), type);
            if (log != null) {
                log.jobs.add(new Placed(start.reactor(), start.day(), type));
            }
        }
        while (events.next() < Double.POSITIVE_INFINITY) {
            take();
        }
        advance(horizon.end());
        for (int reactor = 0; reactor < free.length; reactor++) {
            checkIdle(reactor, horizon.end());
        }
        double pumping = 24 * problem.storage().pumpPower();
        cost += pumping * pool.pumpedPrice;
        return new Score(cost, energy + pumping * pool.pumpedDays, treated, treated > 0 ? cost / treated : dearest,
                deviation(busy), problem.storage().deviation(pool.volume), pool.overflow,
                haste + pool.shortage / usualBatch, idleness + pool.overflow / usualBatch);
    }

    /** The type of the last job in the last timetable. */
    public JobType lastType() {
        return lastType;
    }

    /** Starts afresh, and gives what the rest of the running jobs costs. */
    private double begin() {
        time = horizon.start();
        pool.reset();
        events.reset();
        Arrays.fill(free, time);
        Arrays.fill(busy, 0);
        energy = 0;
        treated = 0;
        haste = 0;
        idleness = 0;
        double cost = 0;
        for (int i = 0; i < remainders.length; i++) {
            Placed job = horizon.running().get(i);
            free[job.reactor()] = job.end();
            checkMaintenance(job.reactor(), time, job.end());
            run(job.reactor(), job.start(), remainders[i]);
            busy[job.reactor()] += Math.max(0, job.end() - time);
            cost += remainders[i].cost(job.start(), problem.prices());
            if (log != null) {
                log.jobs.add(job);
            }
        }
        return cost;
    }

    private void run(int reactor, double start, JobType type) {
        events.add(start, type.drawChanges);
        if (rules.peakPower() < Double.POSITIVE_INFINITY) {
            events.add(start, type.powerChanges);
        }
        if (start + type.length() > free[reactor]) {
            free[reactor] = start + type.length();
        }
        energy += type.energy();
        treated += type.volume();
    }

    private void advance(double to) {
        while (events.next() <= to) {
            take();
        }
        pass(to);
        pool.advance(to, events.draw);
    }

    private void take() {
        pass(events.next());
        if (events.nextChangesDraw()) {
            pool.advance(events.next(), events.draw);
        }
        events.take();
    }

    private void pass(double to) {
        if (to > time) {
            if (events.fills > rules.mostFills()) {
                broken(Breach.Rule.FILLS, -1, time, to, events.fills, (to - time) * (events.fills - rules.mostFills()));
            }
            if (events.power > rules.peakPower() + INSTANT) {
                broken(Breach.Rule.POWER, -1, time, to, events.power, (to - time) * events.power / rules.peakPower());
            }
            time = to;
        }
    }

    private void check(int reactor, double start, JobType type) {
        if (start < horizon.start()) {
            broken(Breach.Rule.EARLY, reactor, start, horizon.start());
        } else if (start < free[reactor]) {
            broken(Breach.Rule.OVERLAP, reactor, start, free[reactor]);
        }
        if (start + type.lastFillEnd() > horizon.end()) {
            broken(Breach.Rule.LATE, reactor, horizon.end(), start + type.lastFillEnd());
        }
        checkMaintenance(reactor, start, start + type.length());
        checkIdle(reactor, start);
    }

    private void checkMaintenance(int reactor, double start, double end) {
        double days = rules.outOfService(reactor, start, end);
        if (days > 0) {
            broken(Breach.Rule.MAINTENANCE, reactor, start, end, days, days);
        }
    }

    private void checkIdle(int reactor, double until) {
        if (until - free[reactor] > rules.longestIdle()) {
            double idle = until - free[reactor] - rules.outOfService(reactor, free[reactor], until);
            broken(Breach.Rule.IDLE, reactor, free[reactor], until, idle, idle - rules.longestIdle());
        }
    }

    private void broken(Breach.Rule rule, int reactor, double from, double to) {
        broken(rule, reactor, from, to, to - from, to - from);
    }

    private void broken(Breach.Rule rule, int reactor, double from, double to, double amount, double measure) {
        if (measure > INSTANT) {
            haste += rule == Breach.Rule.IDLE ? 0 : measure;
            idleness += rule == Breach.Rule.IDLE ? measure : 0;
            if (log != null) {
                log.broken(new Breach(rule, reactor, from, to, amount));
            }
        }
    }

    /** The standard deviation of a whole population. */
    static double deviation(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        double mean = sum / values.length;
        double squares = 0;
        for (double value : values) {
            squares += (value - mean) * (value - mean);
        }
        return Math.sqrt(squares / values.length);
    }
}
