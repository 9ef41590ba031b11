package org.floc.api.study;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.floc.api.result.Result;
import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.floc.engine.Judgement;
import org.floc.engine.SimulationException;
import org.floc.model.Plant;
import org.floc.model.Study;
import org.floc.model.edit.Entries;

/** Runs one study with other values, in memory, and counts the failures. Safe between threads. */
final class CandidateRunner {
    private final Request plain;
    private final Runner runner;
    private int evaluated;
    private int failed;
    /** The first in alphabetical order, which does not depend on the threads. */
    private String example;

    /** Runs a study on the calling thread. */
    @FunctionalInterface
    interface Runner {
        /** The probes are the only ones whose series are needed. If they are absent, all are. */
        Result run(Request request, Optional<List<String>> probes);
    }

    CandidateRunner(Request plain, Runner runner) {
        this.plain = plain;
        this.runner = runner;
    }

    Evaluation evaluate(Map<String, ?> values) {
        Request request = plain.with(texts(values));
        try {
            return counted(new Evaluation(Optional.of(runner.run(request, Optional.of(List.of()))), Optional.empty()));
        } catch (InputException | SimulationException e) {
            requirePaths(values);
            return counted(new Evaluation(Optional.empty(), Optional.of(String.valueOf(e.getMessage()))));
        }
    }

    /** A number may be out of its range, but a path that leads nowhere would fail every candidate. */
    private void requirePaths(Map<String, ?> values) {
        Plant plant = plain.plant().plant();
        Path folder = plain.plant().folder();
        Study study = StudyChoice.find(plant, plain.study());
        Overrides.apply(plant, folder, Entries.texts(study.getOverrides()));
        Map<String, String> words = texts(values);
        words.keySet().removeIf(path -> values.get(path) instanceof Number);
        var targets = new Targets(plant, folder, Path.of(""), Optional.of(study));
        Overrides.apply(targets, words, warning -> { });
        for (String path : values.keySet()) {
            try {
                targets.find(path);
            } catch (InputException e) {
                throw new InputException("Cannot set " + path + ": " + e.getMessage(), e);
            }
        }
    }

    private synchronized Evaluation counted(Evaluation evaluation) {
        evaluated++;
        evaluation.failure().ifPresent(reason -> {
            if (failed++ == 0 || reason.compareTo(example) < 0) {
                example = reason;
            }
        });
        return evaluation;
    }

    synchronized Optional<String> failures() {
        return failed == 0 ? Optional.empty() : Optional.of(failed + " of " + evaluated
                + " candidates could not be simulated. One of them: " + example);
    }

    void report(Map<String, ?> values, Result.Builder result) {
        Map<String, String> changes = texts(values);
        Result picked = runner.run(plain.with(changes), Optional.empty());
        changes.forEach(result::change);
        result.judgement(new Judgement(picked.metrics(), List.of(), picked.limits(), picked.unjudged()))
                .verdict(picked.verdict());
        if (!picked.limits().isEmpty()) {
            result.basis("The verdict rests on the study " + plain.study() + ", run with the picked values.");
        }
        picked.series().forEach(result.calendar(picked.calendar())::series);
        picked.tables().forEach(result::table);
        picked.schedules().forEach(result::schedule);
        picked.warnings().forEach(result::warn);
    }

    private static Map<String, String> texts(Map<String, ?> values) {
        Map<String, String> texts = new LinkedHashMap<>();
        values.forEach((path, value) -> texts.put(path,
                value instanceof Number number ? Numbers.exact(number.doubleValue()) : value.toString()));
        return texts;
    }
}
