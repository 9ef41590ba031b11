package org.floc.solver.analysis.sensitivity;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.api.result.Result;
import org.floc.data.Column;
import org.floc.engine.ode.Tolerance;

/**
 * Tells the effects of factors from the error of the solver. That error is not assumed but measured. The two runs
 * between which an effect is largest are repeated with finer tolerances, and it is real if it is still there. The least
 * effect on each output is tested so, and then all that are not far larger than the errors which that shows.
 */
final class SolverNoise {
    /** A smaller share of a value is below what a search for a steady state resolves, at any tolerance. */
    private static final double ROUNDING = 1e-7;
    /** An effect of this share of its output is no noise, unless that output lies around zero. */
    private static final double PLAIN = 0.05;
    /** Nor is one of so many times the largest error that a run has shown. */
    private static final double SAFE = 10;
    /** Finer runs confirm a difference if they give the same within this share. */
    private static final double CONFIRMED = 1.0 / 3;
    private static final List<String> CONCENTRATIONS = List.of("g/m3", "mol/m3");

    private final InnerStudy study;
    private final List<Column> outputs;
    private final Tolerance tolerance;
    /** By output and factor. */
    private final List<List<Effect>> effects;
    /** Empty where the run has failed. */
    private final Map<Integer, Optional<Result>> finer = new HashMap<>();

    /** An output in the run of this number; NaN if that has none. */
    record Value(int run, double value) {
    }

    /** The differences that one factor makes to one output. */
    private static final class Effect {
        private int count;
        private double squares;
        /** Whether any two values were not the very same. */
        private boolean differs;
        /** Whether finer runs have shown it to be noise. */
        private boolean refuted;
        /** The largest difference that is more than rounding; null if there is none. */
        private Value from;
        private Value to;

        double largest() {
            return from == null ? 0 : to.value() - from.value();
        }

        Stream<Value> ends() {
            return Stream.of(from, to);
        }

        double usual() {
            return Math.sqrt(squares / count);
        }

        double level() {
            return Math.max(Math.abs(from.value()), Math.abs(to.value()));
        }

        boolean couldBeNoise() {
            return from != null && (usual() < PLAIN * level() || from.value() * to.value() < 0);
        }
    }

    SolverNoise(InnerStudy study, List<Column> outputs, int factors) {
        this.study = study;
        this.outputs = outputs;
        tolerance = Tolerance.of(study.tolerance().orElse(ROUNDING));
        effects = outputs.stream().map(output -> Stream.generate(Effect::new).limit(factors).toList()).toList();
    }

    /** Notes two runs that differ in one factor. */
    void add(int output, int factor, Value from, Value to) {
        double difference = to.value() - from.value();
        if (!Double.isFinite(difference)) {
            return;
        }
        Effect effect = effects.get(output).get(factor);
        effect.count++;
        effect.differs |= difference != 0;
        double level = Math.max(Math.abs(from.value()), Math.abs(to.value()));
        if (Math.abs(difference) > ROUNDING * level && level > zero(outputs.get(output))) {
            effect.squares += difference * difference;
            if (Math.abs(difference) > Math.abs(effect.largest())) {
                effect.from = from;
                effect.to = to;
            }
        }
    }

    /** Up to here an output is as good as zero. What a balance leaves open is the solver's error itself. */
    private double zero(Column output) {
        if (output.name().startsWith("balance.")) {
            return tolerance.relative();
        }
        return CONCENTRATIONS.contains(output.unit()) ? tolerance.absolute() : ROUNDING * ROUNDING;
    }

    /** Puts the doubtful effects to the test, given the values of each run. */
    void test(IntFunction<Map<String, String>> values) {
        if (study.tolerance().isEmpty()) {
            return;
        }
        repeat(output -> suspects(output).min(Comparator.comparingDouble(Effect::usual)).stream(), values);
        repeat(this::doubtful, values);
        for (int output = 0; output < outputs.size(); output++) {
            for (Effect effect : suspects(output).toList()) {
                // Finer runs that are missing or have failed refute nothing, since NaN is not greater.
                effect.refuted = Math.abs(error(output, effect.to) - error(output, effect.from))
                        > CONFIRMED * Math.abs(effect.largest());
            }
        }
    }

    private Stream<Effect> suspects(int output) {
        return effects.get(output).stream().filter(Effect::couldBeNoise);
    }

    private Stream<Effect> doubtful(int output) {
        double error = suspects(output).flatMap(Effect::ends).mapToDouble(end -> Math.abs(error(output, end)))
                .filter(Double::isFinite).max().orElse(0);
        return suspects(output)
                .filter(effect -> effect.usual() < Math.max(SAFE * error, tolerance.relative() * effect.level()));
    }

    /** Repeats the runs at the ends of some effects on each output. */
    private void repeat(IntFunction<Stream<Effect>> chosen, IntFunction<Map<String, String>> values) {
        List<Integer> runs = IntStream.range(0, outputs.size()).boxed().flatMap(chosen::apply).flatMap(Effect::ends)
                .map(Value::run).distinct().filter(run -> !finer.containsKey(run)).toList();
        List<Optional<Result>> results = study.finer(runs.stream().map(values::apply).toList());
        IntStream.range(0, runs.size()).forEach(k -> finer.put(runs.get(k), results.get(k)));
    }

    private double error(int output, Value coarse) {
        return coarse.value() - finer.getOrDefault(coarse.run(), Optional.empty())
                .map(found -> found.metric(outputs.get(output).name()).orElse(Double.NaN)).orElse(Double.NaN);
    }

    /** Whether some runs show the factor's effect, and it is none or lies within the noise. */
    boolean isIdle(int output, int factor) {
        Effect effect = effects.get(output).get(factor);
        return effect.count > 0 && (effect.from == null || effect.refuted);
    }

    /** Whether that holds for all factors whose effects some runs show. */
    boolean isUnmoved(int output) {
        List<Effect> all = effects.get(output);
        return all.stream().anyMatch(effect -> effect.count > 0) && IntStream.range(0, all.size())
                .allMatch(factor -> all.get(factor).count == 0 || isIdle(output, factor));
    }

    /** Whether it is unmoved, though its values are not all the same. */
    boolean isOnlyNoise(int output) {
        return isUnmoved(output) && effects.get(output).stream().anyMatch(effect -> effect.differs);
    }

    /** The warning for an output that is unmoved. */
    String unmoved(int output) {
        return outputs.get(output).name() + ": no factor moves it." + (isOnlyNoise(output)
                ? " Its values differ by no more than the error of the solver." : "");
    }
}
