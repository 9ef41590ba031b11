package org.floc.api.batch;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;

import org.floc.api.Catalog;
import org.floc.api.result.Result;
import org.floc.api.study.Job;
import org.floc.api.study.PlantCase;
import org.floc.engine.Monitor;

/**
 * Many runs of a job's plant, all with the job's seed. Neither the runs nor their outcomes are held in memory.
 *
 * @param runs gives the run of each number from 0 on, and always the same
 */
public record Batch(int size, IntFunction<Run> runs, Keep keep) {
    public static final int MOST_RUNS = 1_000_000;

    /** A cancelled batch, whose message tells how much of it is kept. */
    public static final class Interrupted extends CancellationException {
        private static final long serialVersionUID = 1;

        Interrupted(int finished, int size) {
            super("Stopped after " + finished + " of " + size + " runs. Run the same study again to go on from there.");
        }
    }

    /**
     * Has the job's executor do what an earlier attempt has left undone, and then hands on each outcome with its
     * number, in order and on this thread. A run that fails is an outcome like any other. Users see the
     * batch's progress, but it does not stand for the solver's own.
     */
    public void run(Job job, Result.Builder result, ObjIntConsumer<Outcome> each) {
        run(job, result, new Monitor() {
            @Override
            public void progress(double share, String activity) {
                job.monitor().progressOfPart(share, activity);
            }

            @Override
            public boolean isCancelled() {
                return job.monitor().isCancelled();
            }
        }, each);
    }

    /**
     * The same, with the batch's progress going to this monitor: the job's if the batch is all the solver's work, and
     * else its {@link Monitor#quiet} one.
     */
    public void run(Job job, Result.Builder result, Monitor monitor, ObjIntConsumer<Outcome> each) {
        Execution execution = job.execution();
        BatchExecutor executor = Catalog.EXECUTORS.get(execution.executor()).create();
        PlantCase plant = job.otherStudies();
        try (Lease lease = Lease.take(execution, Fingerprint.of(this, plant, job.seed(), execution), result::warn)) {
            BatchFolder folder = BatchFolder.create(lease.folder(), this, plant, job.seed());
            int before = folder.finished();
            if (before > 0) {
                result.warn(before + " of the " + size + " runs come from an attempt that was interrupted.");
            }
            try {
                if (before < size) {
                    executor.run(folder, execution, job.threads(), monitor);
                }
                for (int run = 0; run < size; run++) {
                    job.monitor().checkCancelled();
                    each.accept(folder.outcome(run), run);
                }
            } catch (CancellationException e) {
                throw new Interrupted(folder.finished(), size);
            }
            lease.clear();
        } catch (IOException e) {
            throw BatchFolder.trouble(execution.folder(), e);
        }
    }
}
