package org.floc.kinetics.symbolic;

import java.util.List;

/** Compiled code for a list of expressions. It holds no numbers of a run, and threads can share it. */
public final class Program {
    private static final ShapeCache<Program> CACHE = new ShapeCache<>();

    private final Chunk[] preparation;
    private final Chunk[] evaluation;
    private final int workSize;
    private final int outputs;

    Program(List<Chunk> preparation, List<Chunk> evaluation, int workSize, int outputs) {
        this.preparation = preparation.toArray(Chunk[]::new);
        this.evaluation = evaluation.toArray(Chunk[]::new);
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

    /** A program together with its parameters and its scratch space. */
    public final class Evaluator {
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
