package org.floc.api;

import java.util.List;
import java.util.Optional;

import org.floc.api.study.Request;
import org.floc.engine.Metric;
import org.floc.engine.Monitor;

/** Runs many studies, here or elsewhere. It is contributed to the extension point {@code org.floc.api.executors}. */
public interface BatchExecutor {
    /** What became of one run: its metrics, or else why it failed. */
    record Outcome(List<Metric> metrics, Optional<String> failure) {
    }

    /** Runs each request, at most so many at a time, and gives the outcomes in the order of the requests. */
    List<Outcome> run(List<Request> requests, int threads, Monitor monitor);
}
