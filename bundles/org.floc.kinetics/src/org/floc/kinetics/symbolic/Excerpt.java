package org.floc.kinetics.symbolic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Some expressions of a large graph with their states and parameters numbered from zero. Excerpts that are built alike,
 * as those of equal reactors are, therefore share their compiled code. Nothing is compiled until it is asked for.
 *
 * @noreference It serves the engine, and is no API.
 */
public final class Excerpt {
    private final List<Expr> outputs;
    private final int[] states;
    private final int[] parameters;
    private Program program;
    private Jacobian jacobian;

    /** The states are in rising order, and include all that the outputs {@link #statesOf read}. */
    public Excerpt(List<Expr> outputs, int[] states) {
        this.states = states.clone();
        Graph graph = new Graph();
        List<Integer> slots = new ArrayList<>();
        this.outputs = Substitution.rebuild(new Listing(outputs), leaf -> switch (leaf.op) {
            case STATE -> graph.state(Arrays.binarySearch(states, leaf.index()));
            case PARAMETER -> {
                slots.add(leaf.index());
                yield graph.parameter(0);
            }
            default -> graph.constant(leaf.value);
        });
        parameters = slots.stream().mapToInt(Integer::intValue).toArray();
    }

    /** An excerpt with just the states that it reads. */
    public static Excerpt of(List<Expr> outputs) {
        return new Excerpt(outputs, statesOf(outputs).toArray());
    }

    /** The indices of the states that some expressions read, in rising order. */
    public static IntStream statesOf(List<Expr> outputs) {
        return new Listing(outputs).nodes.stream().filter(node -> node.op == Op.STATE).mapToInt(Expr::index).sorted();
    }

    /** The index that each of its states has in the large graph. */
    public int[] states() {
        return states.clone();
    }

    /** The index that each of its parameters has in the large graph. */
    public int[] parameters() {
        return parameters.clone();
    }

    public synchronized Program program() {
        if (program == null) {
            program = Program.of(outputs);
        }
        return program;
    }

    public synchronized Jacobian jacobian() {
        if (jacobian == null) {
            jacobian = Jacobian.of(outputs);
        }
        return jacobian;
    }
}
