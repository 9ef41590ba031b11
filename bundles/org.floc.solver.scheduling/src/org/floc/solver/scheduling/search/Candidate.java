package org.floc.solver.scheduling.search;

import java.util.Comparator;
import java.util.List;

import org.floc.solver.scheduling.problem.Evaluator;
import org.floc.solver.scheduling.problem.Instance;
import org.floc.solver.scheduling.problem.JobTimetable;
import org.floc.solver.scheduling.problem.Score;
import org.floc.solver.scheduling.problem.Start;

/** A schedule with its score. Immutable. */
public record Candidate(List<Start> starts, Score score) {
    public static Candidate of(JobTimetable timetable, Evaluator evaluator) {
        return new Candidate(timetable.toList(), evaluator.evaluate(timetable));
    }

    /** The best first. */
    static Comparator<Candidate> ranking(Instance problem) {
        return (one, other) -> one.score.beats(other.score, problem.weights()) ? -1
                : other.score.beats(one.score, problem.weights()) ? 1 : 0;
    }
}
