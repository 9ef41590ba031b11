package org.floc.kinetics.symbolic;

import java.util.List;
import java.util.function.Supplier;

/**
 * Compiled code for a list of expressions. It holds no numbers of a run, and threads can share it.
 *
 * @noreference It serves the engine, and is no API.
 */
public final class Program {
    private static final ShapeCache<Program> CACHE = new ShapeCache<>();

    /** Each gives an evaluator its chunk: shared code, or one of its own if the chunk remembers something. */
    private final List<Supplier<Chunk>> preparing;
    private final List<Supplier<Chunk>> evaluating;
    private final int workSize;
    private final int outputs;

    Program(List<Supplier<Chunk>> preparing, List<Supplier<Chunk>> evaluating, int workSize, int outputs) {
        this.preparing = preparing;
        this.evaluating = evaluating;
        this.workSize = workSize;
        this.outputs = outputs;
    }

    public static Program of(List<Expr> outputs) {
        return CACHE.get(new Listing(outputs), Compiler::compile);
    }

    /** How many values it computes. */
    public int size() {
        return outputs;
    }

    /** An evaluator, for one thread, that reads its parameters from the array. */
    public Evaluator bind(double[] parameters) {
        return new Evaluator(parameters);
    }

    private static Chunk[] chunks(List<Supplier<Chunk>> suppliers) {
        Chunk[] chunks = new Chunk[suppliers.size()];
        for (int i = 0; i < chunks.length; i++) {
            chunks[i] = suppliers.get(i).get();
        }
        return chunks;
    }

    /** A program together with its parameters and its scratch space. */
    public final class Evaluator {
        private final Chunk[] preparation = chunks(preparing);
        private final Chunk[] evaluation = chunks(evaluating);
        private final double[] parameters;
        private final double[] work = new double[workSize];
        private boolean prepared;

        private Evaluator(double[] parameters) {
            this.parameters = parameters;
        }

        /** Must be called after a write to the parameter array. */
        public void parametersChanged() {
            prepared = false;
        }

        public void evaluate(double[] state, double[] out) {
            if (!prepared) {
                for (Chunk chunk : preparation) {
                    chunk.run(state, parameters, work, out);
                }
                prepared = true;
            }
            for (Chunk chunk : evaluation) {
                chunk.run(state, parameters, work, out);
            }
        }
    }
}
