package org.floc.solver.scheduling.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;

import org.floc.solver.scheduling.problem.Instance;
import org.floc.solver.scheduling.problem.JobTimetable;
import org.floc.solver.scheduling.problem.JobType;
import org.floc.solver.scheduling.problem.PlanHorizon;
import org.floc.solver.scheduling.problem.Start;

/** The random changes that annealing tries. For one thread. */
final class Moves {
    /** Each stands as often as it is to be tried. */
    private final List<Consumer<JobTimetable>> moves = new ArrayList<>();
    private final Instance problem;
    private final PlanHorizon horizon;
    private final RandomGenerator random;
    private final int variants;
    private final int reactors;

    Moves(Instance problem, RandomGenerator random) {
        this.problem = problem;
        this.random = random;
        horizon = problem.horizon();
        variants = problem.library().variants();
        reactors = problem.reactors();
        offer(8, this::nudge);
        offer(4, this::jump);
        offer(2, this::shiftRun);
        offer(2, this::relocate);
        offer(3, this::join);
        offer(2, this::reassign);
        offer(4, this::swap);
        offer(2, this::swapStretches);
        offer(1, this::rotate);
        offer(1, this::addOrRemove);
        offer(variants > 1 ? 3 : 0, this::vary);
    }

    private void offer(int weight, Consumer<JobTimetable> move) {
        moves.addAll(Collections.nCopies(weight, move));
    }

    /** Makes one change, or now and then two, and leaves the timetable sorted. */
    void change(JobTimetable timetable) {
        do {
            if (timetable.size() == 0) {
                timetable.add(anywhere());
            } else {
                moves.get(random.nextInt(moves.size())).accept(timetable);
            }
            timetable.sort();
        } while (random.nextInt(5) == 0);
    }

    Start anywhere() {
        return new Start(random.nextInt(reactors), anyDay(), random.nextInt(variants));
    }

    double anyDay() {
        return horizon.snap(horizon.start() + horizon.days() * random.nextDouble());
    }

    /** From one step of the grid up to six hours, on every scale alike. */
    private double offset() {
        double step = 1 / horizon.startsPerDay();
        double size = Math.max(step, 0.25 * random.nextDouble() / (1 << random.nextInt(7)));
        return random.nextBoolean() ? size : -size;
    }

    private void shift(JobTimetable timetable, int place, double days) {
        timetable.set(place, timetable.get(place).at(horizon.snap(timetable.get(place).day() + days)));
    }

    private int any(JobTimetable timetable) {
        return random.nextInt(timetable.size());
    }

    /** Mostly a job that starts about then. */
    private int near(JobTimetable timetable, int place) {
        return random.nextInt(4) == 0 ? any(timetable)
                : Math.clamp(place + random.nextInt(-reactors, reactors + 1), 0, timetable.size() - 1);
    }

    private void nudge(JobTimetable timetable) {
        shift(timetable, any(timetable), offset());
    }

    /** By a whole day, which keeps its place in a daily tariff, or to any hour nearby. */
    private void jump(JobTimetable timetable) {
        shift(timetable, any(timetable),
                random.nextBoolean() ? random.nextDouble(-1, 1) : random.nextBoolean() ? 1 : -1);
    }

    private void shiftRun(JobTimetable timetable) {
        int first = any(timetable);
        int end = Math.min(timetable.size(), first + 2 + random.nextInt(4));
        double days = random.nextInt(3) > 0 ? offset() : random.nextBoolean() ? 1 : -1;
        for (int place = first; place < end; place++) {
            shift(timetable, place, days);
        }
    }

    /** To the hour of the day at which another job starts, which is likely to be a cheap one. */
    private void relocate(JobTimetable timetable) {
        int place = any(timetable);
        Start start = timetable.get(place);
        double gap = timetable.get(any(timetable)).day() - start.day();
        shift(timetable, place, gap - Math.rint(gap) + random.nextInt(-2, 3));
        if (random.nextBoolean()) {
            timetable.set(place, timetable.get(place).on(random.nextInt(reactors)));
        }
    }

    /** Puts a job straight before or after another, on that one's reactor, and hands what is in the way to its own. */
    private void join(JobTimetable timetable) {
        int place = any(timetable);
        Start anchor = timetable.get(place);
        int moved = near(timetable, place);
        double gap = (random.nextBoolean() ? 1 : -1) * (guess(anchor).length() + Math.abs(offset()));
        Start joined = timetable.get(moved).on(anchor.reactor()).at(horizon.snap(anchor.day() + gap));
        int left = timetable.get(moved).reactor();
        for (int other = 0; other < timetable.size(); other++) {
            Start start = timetable.get(other);
            if (other != place && start.reactor() == anchor.reactor()
                    && Math.abs(start.day() - joined.day()) < Math.abs(gap)) {
                timetable.set(other, start.on(left));
            }
        }
        timetable.set(moved, joined);
    }

    /** Its type by the weather of its day, which the stored water may overrule. */
    private JobType guess(Start start) {
        return problem.library().job(start.reactor(), problem.forecast().weather(start.day()), start.variant());
    }

    private void reassign(JobTimetable timetable) {
        int place = any(timetable);
        timetable.set(place, timetable.get(place).on(random.nextInt(reactors)));
    }

    private void swap(JobTimetable timetable) {
        int first = any(timetable);
        int second = near(timetable, first);
        int reactor = timetable.get(first).reactor();
        timetable.set(first, timetable.get(first).on(timetable.get(second).reactor()));
        timetable.set(second, timetable.get(second).on(reactor));
    }

    /** Two reactors trade all their jobs in a stretch of time. */
    private void swapStretches(JobTimetable timetable) {
        int first = any(timetable);
        int one = timetable.get(first).reactor();
        int other = random.nextInt(reactors);
        int end = Math.min(timetable.size(), first + 1 + random.nextInt(4 * reactors));
        for (int place = first; place < end; place++) {
            Start start = timetable.get(place);
            if (start.reactor() == one || start.reactor() == other) {
                timetable.set(place, start.on(one + other - start.reactor()));
            }
        }
    }

    /** A run of jobs hand their reactors on to the next. */
    private void rotate(JobTimetable timetable) {
        int first = any(timetable);
        int last = near(timetable, first);
        int step = Integer.signum(last - first);
        int reactor = timetable.get(first).reactor();
        for (int place = first; place != last; place += step) {
            timetable.set(place, timetable.get(place).on(timetable.get(place + step).reactor()));
        }
        timetable.set(last, timetable.get(last).on(reactor));
    }

    private void addOrRemove(JobTimetable timetable) {
        if (random.nextBoolean()) {
            timetable.add(anywhere());
        } else {
            timetable.remove(any(timetable));
        }
    }

    private void vary(JobTimetable timetable) {
        int place = any(timetable);
        Start start = timetable.get(place);
        Start varied = new Start(start.reactor(), start.day(), random.nextInt(variants));
        timetable.set(place, random.nextBoolean() ? varied : varied.at(cheapestHour(varied)));
    }

    /** The whole hour within half a day at which a job costs least. */
    private double cheapestHour(Start start) {
        JobType type = guess(start);
        double first = Math.rint(24 * start.day()) - 12;
        double best = start.day();
        double least = Double.POSITIVE_INFINITY;
        for (int hour = 0; hour < 24; hour++) {
            double cost = type.cost((first + hour) / 24, problem.prices());
            if (cost < least) {
                least = cost;
                best = (first + hour) / 24;
            }
        }
        return horizon.snap(best);
    }
}
