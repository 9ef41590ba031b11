package org.floc.solver.analysis.sensitivity;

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
 * Tells the effects of factors from the error of the solver. That error is not assumed but measured: one run is
 * repeated with finer tolerances. An effect that is not far larger than what this changes is put to the test. The two
 * runs between which it is largest are repeated in the same way, and it is real if it is still there.
 */
final class SolverNoise {
    /** A smaller share of a value is below what a search for a steady state resolves, at any tolerance. */
    private static final double ROUNDING = 1e-7;
    /** An effect of this share of its output is no noise, unless that output lies around zero. */
    private static final double PLAIN = 0.05;
    /** Nor is one of so many times the error of one run. */
    private static final double SAFE = 30;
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
    /** For each output, its value in the first run that has one. */
    private final Map<Integer, Value> firsts = new HashMap<>();

    /** An output in the run of this number; NaN if that has none. */
    record Value(int run, double value) {
    }

    /** The differences that one factor makes to one output. */
    private static final class Effect {
        private int count;
        private double squares;
        /** Whether any two values were not the very same. */
        private boolean differs;
        private boolean refuted;
        /** The largest difference that is more than rounding; null if there is none. */
        private Value from;
        private Value to;

        double largest() {
            return from == null ? 0 : to.value() - from.value();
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
        firsts.putIfAbsent(output, from);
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
        List<Integer> open = IntStream.range(0, outputs.size())
                .filter(output -> effects.get(output).stream().anyMatch(Effect::couldBeNoise)).boxed().toList();
        if (study.tolerance().isEmpty()) {
            return;
        }
        repeat(open.stream().map(firsts::get), values);
        repeat(open.stream().flatMap(this::doubtful).flatMap(effect -> Stream.of(effect.from, effect.to)), values);
        // A finer run that fails refutes nothing, since NaN is not greater.
        open.forEach(output -> doubtful(output).forEach(effect -> effect.refuted =
                Math.abs(error(output, effect.to) - error(output, effect.from)) > CONFIRMED * Math.abs(effect.largest())));
    }

    private Stream<Effect> doubtful(int output) {
        double error = Math.abs(error(output, firsts.get(output)));
        return effects.get(output).stream().filter(Effect::couldBeNoise).filter(
                effect -> effect.usual() < SAFE * error || effect.usual() < tolerance.relative() * effect.level());
    }

    private void repeat(Stream<Value> wanted, IntFunction<Map<String, String>> values) {
        List<Integer> runs = wanted.map(Value::run).distinct().filter(run -> !finer.containsKey(run)).toList();
        List<Optional<Result>> results = study.finer(runs.stream().map(values::apply).toList());
        IntStream.range(0, runs.size()).forEach(k -> finer.put(runs.get(k), results.get(k)));
    }

    private double error(int output, Value coarse) {
        return coarse.value() - finer.get(coarse.run())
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
