package org.floc.kinetics.symbolic;

import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;

/**
 * The exact derivatives of some expressions by the states, found by sparse forward differentiation (Griewank and
 * Walther 2008). Only entries that can differ from zero are computed, row after row and by rising column.
 *
 * @noreference It serves the engine, and is no API.
 */
public final class Jacobian {
    private static final ShapeCache<Jacobian> CACHE = new ShapeCache<>();

    /** The states that a node depends on, in rising order, and its slope by each. */
    private record Gradient(int[] states, Expr[] slopes) {
        static final Gradient NONE = new Gradient(new int[0], new Expr[0]);
    }

    private final int[] rowStarts;
    private final int[] columns;
    private final Program diagonal;
    /** The entries until they are compiled, which a run that takes no implicit step never needs. */
    private List<Expr> entries;
    private Program program;

    private Jacobian(Listing listing) {
        Gradient[] gradients = gradients(listing);
        List<Gradient> rows = listing.outputs.stream().map(output -> gradients[listing.place(output)]).toList();
        rowStarts = new int[rows.size() + 1];
        for (int row = 0; row < rows.size(); row++) {
            rowStarts[row + 1] = rowStarts[row] + rows.get(row).states.length;
        }
        columns = rows.stream().flatMapToInt(row -> Arrays.stream(row.states)).toArray();
        entries = rows.stream().flatMap(row -> Arrays.stream(row.slopes)).toList();
        diagonal = Compiler.compile(new Listing(IntStream.range(0, rows.size()).mapToObj(row -> {
            int entry = Arrays.binarySearch(rows.get(row).states, row);
            return entry < 0 ? listing.outputs.get(row).graph().zero() : rows.get(row).slopes[entry];
        }).toList()));
    }

    public static Jacobian of(List<Expr> outputs) {
        return CACHE.get(new Listing(outputs), Jacobian::new);
    }

    /** Where each row starts among the entries, and where the last one ends. */
    public int[] rowStarts() {
        return rowStarts.clone();
    }

    /** The state that each entry is the slope by. */
    public int[] columns() {
        return columns.clone();
    }

    /** Computes the entries. */
    public synchronized Program program() {
        if (program == null) {
            program = Compiler.compile(new Listing(entries));
            entries = null;
        }
        return program;
    }

    /** Computes the slope of each output by the state of the same index, at a fraction of the cost. */
    public Program diagonal() {
        return diagonal;
    }

    /** The slopes of one expression by the first states. */
    static List<Expr> slopes(Expr output, int states) {
        Listing listing = new Listing(List.of(output));
        Gradient gradient = gradients(listing)[listing.place(output)];
        return IntStream.range(0, states).map(state -> Arrays.binarySearch(gradient.states, state))
                .mapToObj(entry -> entry < 0 ? output.graph().zero() : gradient.slopes[entry]).toList();
    }

    private static Gradient[] gradients(Listing listing) {
        Gradient[] gradients = new Gradient[listing.nodes.size()];
        for (int i = 0; i < gradients.length; i++) {
            Expr node = listing.nodes.get(i);
            if (node.op == Op.STATE) {
                gradients[i] = new Gradient(new int[] {node.index()}, new Expr[] {node.graph().one()});
            } else if (!node.varying || node.op == Op.STEP || node.op == Op.ARGUMENTS) {
                gradients[i] = Gradient.NONE;
            } else if (node.op == Op.ROOT) {
                gradients[i] = ofRoot(node, node.operands().stream().map(each -> gradients[listing.place(each)])
                        .toList());
            } else {
                gradients[i] = merge(node, gradients[listing.place(node.left)],
                        node.right == null ? Gradient.NONE : gradients[listing.place(node.right)],
                        (a, b) -> slope(node, a, b));
            }
        }
        return gradients;
    }

    private static Gradient ofRoot(Expr root, List<Gradient> arguments) {
        List<Expr> weights = root.equation().slopesOf(root);
        Gradient sum = Gradient.NONE;
        for (int i = 0; i < arguments.size(); i++) {
            Expr weight = weights.get(i);
            sum = merge(root, sum, arguments.get(i), (a, b) -> a.plus(b.times(weight)));
        }
        return sum;
    }

    private static Gradient merge(Expr node, Gradient left, Gradient right, BinaryOperator<Expr> slope) {
        int[] states = new int[left.states.length + right.states.length];
        Expr[] slopes = new Expr[states.length];
        Expr zero = node.graph().zero();
        int size = 0;
        int i = 0;
        int j = 0;
        while (i < left.states.length || j < right.states.length) {
            int next = Math.min(i < left.states.length ? left.states[i] : Integer.MAX_VALUE,
                    j < right.states.length ? right.states[j] : Integer.MAX_VALUE);
            Expr a = i < left.states.length && left.states[i] == next ? left.slopes[i++] : zero;
            Expr b = j < right.states.length && right.states[j] == next ? right.slopes[j++] : zero;
            states[size] = next;
            slopes[size] = slope.apply(a, b);
            size += slopes[size].is(0) ? 0 : 1;
        }
        return new Gradient(Arrays.copyOf(states, size), Arrays.copyOf(slopes, size));
    }

    /** The slope of a node, given the slopes of its operands. */
    private static Expr slope(Expr node, Expr a, Expr b) {
        Expr x = node.left;
        Expr y = node.right;
        return switch (node.op) {
            case ADD -> a.plus(b);
            case SUBTRACT -> a.minus(b);
            case MULTIPLY -> a.times(y).plus(b.times(x));
            case DIVIDE -> a.minus(b.times(node)).times(y.reciprocal());
            case POWER -> node.times(a.times(y.over(x)).plus(b.times(x.log())));
            case MIN -> either(y.minus(x).step(), a, b);
            case MAX -> either(x.minus(y).step(), a, b);
            case NEGATE -> a.negate();
            case EXP -> a.times(node);
            case LOG -> a.times(x.reciprocal());
            case POSITIVE -> a.times(x.step());
            case CONSTANT, STATE, PARAMETER, UNKNOWN, STEP, ARGUMENTS, ROOT ->
                throw new IllegalStateException(node.op + " has no chain rule");
        };
    }

    private static Expr either(Expr first, Expr a, Expr b) {
        return a.times(first).plus(b.times(first.complement()));
    }
}
