package org.floc.sdk;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The shares of its work that one run has reported, and whether a user could tell from them how far it is. */
final class ProgressLog {
    /** A search may find once that it has not ended after all. */
    private static final int MOST_RESTARTS = 1;

    private final DoubleSummaryStatistics own = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    private boolean atEnd;
    private int restarts;

    synchronized void add(double share, boolean isOwn) {
        all.accept(share);
        if (isOwn) {
            own.accept(share);
            restarts += atEnd && share <= 0.5 ? 1 : 0;
            atEnd = share >= 1 || atEnd && share > 0.5;
        }
    }

    synchronized List<String> breaches() {
        if (all.getCount() == 0) {
            return List.of("It reports no progress. Call job.monitor().progress.");
        }
        // A sum of shares may miss its end by rounding.
        if (!(all.getMin() >= 0 && all.getMax() <= 1 + 1e-9)) {
            return List.of("Its progress is from " + all.getMin() + " to " + all.getMax() + ", not from 0 to 1.");
        }
        if (all.getCount() > own.getCount() && own.getMax() <= 0) {
            return List.of("Only its batches report progress. Call job.monitor().progress; or, if one batch is all its "
                    + "work, give job.monitor() to the batch's run.");
        }
        return restarts <= MOST_RESTARTS ? List.of() : List.of("Its progress ends and starts again " + restarts
                + " times. Give inner batches and runs job.monitor().quiet(), and report the share of the whole.");
    }
}
