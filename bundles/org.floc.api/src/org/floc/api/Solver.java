package org.floc.api;

import java.util.List;
import java.util.concurrent.CancellationException;

import org.floc.api.result.Result;
import org.floc.api.study.Job;
import org.floc.data.InputException;
import org.floc.engine.SimulationException;

/** Carries out studies. Contributed to the extension point {@code org.floc.api.solvers}; made for each use. */
public interface Solver {
    /** The settings of its studies. Forms, overrides, validation and help all come from these. */
    List<Setting> settings();

    /**
     * Does the work. It throws an {@link InputException} if the plant or the settings do not suit it, a
     * {@link SimulationException} if it fails or finds nothing feasible, and a {@link CancellationException} soon after
     * the job's monitor asks it to stop. The same job gives the same result, on any number of threads.
     */
    void solve(Job job, Result.Builder result);
}
