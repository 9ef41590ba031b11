package org.floc.solver.scheduling.search;

import java.util.function.IntUnaryOperator;

import org.floc.engine.Monitor;
import org.floc.solver.scheduling.problem.Evaluator;
import org.floc.solver.scheduling.problem.Instance;
import org.floc.solver.scheduling.problem.JobTimetable;
import org.floc.solver.scheduling.problem.JobType;
import org.floc.solver.scheduling.problem.PlanHorizon;
import org.floc.solver.scheduling.problem.Start;

/**
 * The practice of Ujazdowski (2026, section 7.4.1): the reactors take turns, and each starts when the one before it has
 * ended its first fill. Here it also waits, by quarters of an hour, until it is free, the store has water for it and
 * the limits allow it. A reactor that is due for maintenance misses its turn. If one fill at a time would let the
 * stores overflow, as in a large plant, fills overlap.
 */
public final class RoundRobin {
    private static final double QUARTER_HOUR = 1.0 / 96;

    private final Instance problem;
    private final Evaluator evaluator;
    private final Monitor monitor;
    private final double wait;

    public RoundRobin(Instance problem, Monitor monitor) {
        this.problem = problem;
        this.monitor = monitor;
        evaluator = new Evaluator(problem);
        wait = Math.max(QUARTER_HOUR, 1 / problem.horizon().startsPerDay());
    }

    /** In the order in which the reactors stand in the plant. */
    public Candidate inOrder() {
        return following(turn -> turn % problem.reactors());
    }

    /** In the order that gives a reactor for each turn from 0. */
    Candidate following(IntUnaryOperator pattern) {
        Candidate oneByOne = following(pattern, true);
        return oneByOne.score().overflow() > 0 ? following(pattern, false) : oneByOne;
    }

    private Candidate following(IntUnaryOperator pattern, boolean oneByOne) {
        PlanHorizon horizon = problem.horizon();
        JobTimetable timetable = new JobTimetable();
        double day = horizon.snap(horizon.start());
        int turn = 0;
        int missed = 0;
        int reactor = pattern.applyAsInt(turn);
        double before = evaluator.evaluate(timetable).haste();
        while (day < horizon.end()) {
            monitor.checkCancelled();
            timetable.add(new Start(reactor, day, 0));
            double haste = evaluator.evaluate(timetable).haste();
            JobType type = evaluator.lastType();
            if (haste <= before + 1e-9) {
                day = oneByOne ? horizon.snap(day + type.firstFillEnd() + 0.5 / horizon.startsPerDay()) : day;
                reactor = pattern.applyAsInt(++turn);
                missed = 0;
                continue;
            }
            timetable.remove(timetable.size() - 1);
            if (problem.rules().outOfService(reactor, day, day + type.length()) > 0 && missed++ < problem.reactors()) {
                reactor = pattern.applyAsInt(++turn);
            } else {
                day = day + wait < horizon.end() ? horizon.snap(day + wait) : horizon.end();
                missed = 0;
            }
        }
        return Candidate.of(timetable, evaluator);
    }
}
