package org.floc.kinetics.symbolic;

/** A piece of generated code, small enough for the JVM to optimise. Pieces pass values on through the work array. */
interface Chunk {
    void run(double[] state, double[] parameters, double[] work, double[] out);
}
