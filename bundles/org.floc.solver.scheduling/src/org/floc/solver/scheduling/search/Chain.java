package org.floc.solver.scheduling.search;

import java.util.random.RandomGenerator;

import org.floc.engine.Monitor;
import org.floc.solver.scheduling.problem.Evaluator;
import org.floc.solver.scheduling.problem.Instance;
import org.floc.solver.scheduling.problem.JobTimetable;
import org.floc.solver.scheduling.problem.Score;
import org.floc.solver.scheduling.problem.Screen;
import org.floc.solver.scheduling.problem.Weights;

/** One run of simulated annealing (Kirkpatrick, Gelatt and Vecchi 1983), in which rules may be broken at a price. */
final class Chain {
    private static final int STEPS_AT_ONE_HEAT = 256;

    private final Instance problem;
    private final Evaluator evaluator;
    private final Screen screen;
    private final RandomGenerator random;
    private final Moves moves;
    private final Monitor monitor;

    /** The temperature and the price of a breach, both of which change geometrically over a run. */
    record Heat(double temperature, double penalty) {
        Heat times(double scale) {
            return new Heat(scale * temperature, scale * penalty);
        }

        Heat towards(Heat other, double share) {
            return new Heat(temperature * Math.pow(other.temperature / temperature, share),
                    penalty * Math.pow(other.penalty / penalty, share));
        }
    }

    Chain(Instance problem, RandomGenerator random, Monitor monitor) {
        this.problem = problem;
        this.random = random;
        this.monitor = monitor;
        evaluator = new Evaluator(problem);
        screen = new Screen(problem);
        moves = new Moves(problem, random);
    }

    /** The best schedule met on the way, which may be the start. It ends early if the monitor is cancelled. */
    Candidate run(Candidate start, Heat first, Heat last, long steps) {
        Weights asked = problem.weights();
        JobTimetable present = JobTimetable.of(start.starts());
        JobTimetable tried = new JobTimetable();
        Score score = start.score();
        Candidate best = start;
        for (long step = 0; step < steps && !monitor.isCancelled(); step += STEPS_AT_ONE_HEAT) {
            Heat heat = first.towards(last, (double) step / steps);
            Weights weights = new Weights(asked.cost(), asked.balance(), asked.endLevel(), heat.penalty);
            for (int i = 0; i < STEPS_AT_ONE_HEAT; i++) {
                moves.change(tried.copy(present));
                double allowed = score.objective(weights) + heat.temperature * random.nextExponential();
                if (screen.hope(tried, weights) > allowed) {
                    continue;
                }
                Score found = evaluator.evaluate(tried);
                if (found.beats(best.score(), asked)) {
                    best = new Candidate(tried.toList(), found);
                }
                if (found.objective(weights) <= allowed) {
                    JobTimetable spare = present;
                    present = tried;
                    tried = spare;
                    score = found;
                }
            }
        }
        return best;
    }
}
