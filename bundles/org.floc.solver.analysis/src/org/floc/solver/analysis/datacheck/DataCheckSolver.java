package org.floc.solver.analysis.datacheck;

import java.util.List;

import org.floc.api.Setting;
import org.floc.api.Solver;
import org.floc.api.result.Result;
import org.floc.api.study.Job;

/** Checks a site's online log and laboratory results. It runs no model. */
public final class DataCheckSolver implements Solver {
    @Override
    public List<Setting> settings() {
        return SiteRecords.SETTINGS;
    }

    @Override
    public void solve(Job job, Result.Builder result) {
        job.monitor().progress(0, "Checking the data");
        DataCheck check = new DataCheck(job, SiteRecords.read(job, result::warn));
        check.report("suspect-readings", result.basis(check.summary()));
    }
}
