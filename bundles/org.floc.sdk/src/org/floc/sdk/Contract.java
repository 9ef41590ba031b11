package org.floc.sdk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;

import org.floc.api.Catalog;
import org.floc.api.Setting;
import org.floc.api.Solver;
import org.floc.api.batch.Execution;
import org.floc.api.result.NonFinite;
import org.floc.api.result.Result;
import org.floc.api.study.Request;
import org.floc.data.InputException;
import org.floc.data.Suggestions;
import org.floc.engine.Metric;
import org.floc.engine.Monitor;
import org.floc.engine.SimulationException;
import org.floc.model.meta.Range;

/** Holds the solver of a study to what {@link Solver} promises. It runs the study twice, and cancels two more runs. */
public final class Contract {
    static final int SECONDS_TO_STOP = 5;
    private static final int MANY_THREADS = 3;

    /** One promise, with a sentence for each way in which it is broken. */
    public record Clause(String name, List<String> breaches) {
    }

    private final Request request;
    private final Monitor monitor;

    private Contract(Request request, Monitor monitor) {
        this.request = request;
        this.monitor = monitor;
    }

    /**
     * Throws what the study throws, if it does not run at all.
     *
     * @param expected where metrics must lie, by their keys
     */
    public static List<Clause> check(Request request, Map<String, Range> expected, Monitor monitor) {
        try {
            // A cancelled batch is kept, and the next test would go on from it.
            Path batches = Files.createTempDirectory("floc-contract");
            try {
                return new Contract(request.on(new Execution(Execution.LOCAL, batches, OptionalInt.empty(), List.of())),
                        monitor).clauses(expected);
            } finally {
                try (Stream<Path> left = Files.walk(batches)) {
                    left.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
                }
            }
        } catch (IOException e) {
            throw new InputException("The temporary folder cannot be used: " + e + ". Check its permissions.", e);
        }
    }

    private List<Clause> clauses(Map<String, Range> expected) {
        Map<Path, Integer> files = PlantInputs.checksums(request.plant());
        monitor.progress(0, "On one thread");
        WatchedRun first = WatchedRun.whole(on(1), monitor);
        Result result = first.result();
        monitor.progress(0.4, "On " + MANY_THREADS + " threads");
        Result again = WatchedRun.whole(on(MANY_THREADS), monitor).result();
        monitor.progress(0.8, "Cancelling");
        List<String> cancelling = cancelling(first.polls());
        Map<Path, Integer> after = PlantInputs.checksums(request.plant());
        return List.of(new Clause("settings", settings(result.provenance().solver())),
                new Clause("result", answers(result, expected)), new Clause("progress", first.reported().breaches()),
                new Clause("repeatability", differences(ResultParts.of(result), ResultParts.of(again))),
                new Clause("cancelling", cancelling),
                new Clause("plant unchanged", files.keySet().stream()
                        .filter(file -> !files.get(file).equals(after.get(file)))
                        .map(file -> "It changed " + file + ". Propose changes through the result.").toList()));
    }

    private Request on(int threads) {
        return new Request(request.plant(), request.study(), request.overrides(), request.seed(), threads,
                request.execution());
    }

    private List<String> settings(String id) {
        List<Setting> settings = Catalog.SOLVERS.get(id).create().settings();
        List<String> breaches = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (Setting setting : settings) {
            String its = "The setting \"" + setting.name() + "\" ";
            if (!setting.name().matches("\\p{L}[\\p{L}\\d_.-]*")) {
                breaches.add(its + "cannot be typed after --set. Name it with letters and digits.");
            }
            if (!names.add(setting.name())) {
                breaches.add(its + "is declared twice.");
            }
            if (setting.help().isBlank()) {
                breaches.add(its + "has no help.");
            }
            try {
                setting.parse("", request.plant().folder());
            } catch (InputException e) {
                breaches.add(its + "refuses its own default: " + e.getMessage());
            }
        }
        if (!settings.equals(Catalog.SOLVERS.get(id).create().settings())) {
            breaches.add("The settings are not the same each time that they are asked for.");
        }
        return breaches;
    }

    private static List<String> answers(Result result, Map<String, Range> expected) {
        List<String> breaches = new ArrayList<>();
        if (ResultParts.of(result).isEmpty()) {
            breaches.add("The result is empty.");
        }
        NonFinite.in(result).forEach(place -> breaches.add("There is " + place + "."));
        expected.forEach((key, range) -> {
            OptionalDouble value = result.metric(key);
            if (value.isEmpty()) {
                breaches.add("There is no metric " + key + ". "
                        + Suggestions.hint(key, result.metrics().stream().map(Metric::key).toList()));
            } else if (!range.contains(value.getAsDouble())) {
                breaches.add(key + " is " + value.getAsDouble() + ", and not " + range.describe("") + ".");
            }
        });
        return breaches;
    }

    private static List<String> differences(Map<String, Object> first, Map<String, Object> second) {
        return Stream.concat(first.keySet().stream(), second.keySet().stream())
                .filter(part -> !Objects.equals(first.get(part), second.get(part))).limit(1)
                .map(part -> "With the same seed, " + part + " differs between a run on 1 thread and one on "
                        + MANY_THREADS + ". Take all chance from job.seed(), and keep nothing from run to run.")
                .toList();
    }

    private List<String> cancelling(long polls) {
        if (polls == 0) {
            return List.of("It never asks whether to stop. Call job.monitor().checkCancelled() in every long loop.");
        }
        // Halfway comes last, so that what an interrupted batch leaves behind does not shorten a later run.
        return Stream.concat(cancelled(0, "at the start").stream(), cancelled(polls / 2, "halfway").stream()).toList();
    }

    private Optional<String> cancelled(long polls, String when) {
        WatchedRun run = WatchedRun.cancelled(on(1), polls, monitor);
        if (!run.hasEnded()) {
            return Optional.of("Cancelled " + when + ", it is still running " + SECONDS_TO_STOP + " s later.");
        }
        try {
            run.result();
            return Optional.of("Cancelled " + when + ", it returns as if it had finished. Let the "
                    + "CancellationException pass, and publish what has been found before.");
        } catch (CancellationException e) {
            return Optional.empty();
        } catch (InputException | SimulationException e) {
            return Optional.of("Cancelled " + when + ", it fails: " + e.getMessage());
        }
    }
}
