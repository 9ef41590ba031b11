package org.floc.solver.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

import org.floc.api.BatchExecutor;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.data.InputException;
import org.floc.engine.Monitor;
import org.floc.engine.SimulationException;

/** Runs a batch on threads of this process. */
public final class LocalExecutor implements BatchExecutor {
    @Override
    public List<Outcome> run(List<Request> requests, int threads, Monitor monitor) {
        Monitor quiet = new Monitor() {
            @Override
            public boolean isCancelled() {
                return monitor.isCancelled();
            }
        };
        try (ExecutorService pool = Executors.newFixedThreadPool(threads)) {
            List<CompletableFuture<Outcome>> running = requests.stream()
                    .map(request -> CompletableFuture.supplyAsync(() -> outcome(request, quiet), pool)).toList();
            List<Outcome> outcomes = new ArrayList<>();
            for (CompletableFuture<Outcome> future : running) {
                outcomes.add(future.join());
                monitor.checkCancelled();
                monitor.progress((double) outcomes.size() / requests.size(), "Running the batch");
            }
            return outcomes;
        }
    }

    private static Outcome outcome(Request request, Monitor monitor) {
        try {
            monitor.checkCancelled();
            return new Outcome(StudyRunner.run(request, monitor).metrics(), Optional.empty());
        } catch (InputException | SimulationException | CancellationException e) {
            return new Outcome(List.of(), Optional.of(e.getMessage()));
        }
    }
}
