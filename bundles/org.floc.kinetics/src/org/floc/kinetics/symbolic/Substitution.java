package org.floc.kinetics.symbolic;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Builds expressions again with other leaves. What then comes to a constant, or drops out, is folded away.
 *
 * @noreference It serves the engine, and is no API.
 */
public final class Substitution {
    private Substitution() {
    }

    /** The outputs with each key replaced by its value. The values themselves are left as they are. */
    public static List<Expr> apply(Map<Expr, Expr> replacements, List<Expr> outputs) {
        return rebuild(new Listing(outputs), leaf -> replacements.getOrDefault(leaf, leaf));
    }

    /** A copy of the outputs in a new graph, in which the parameters with these indices are constants. */
    public static List<Expr> fix(Map<Integer, Double> parameters, List<Expr> outputs) {
        Graph graph = new Graph();
        return rebuild(new Listing(outputs), leaf -> leaf.op == Op.PARAMETER && parameters.containsKey(leaf.index())
                ? graph.constant(parameters.get(leaf.index())) : graph.leaf(leaf.op, leaf.value));
    }

    static List<Expr> rebuild(Listing listing, UnaryOperator<Expr> leaves) {
        Expr[] rebuilt = new Expr[listing.nodes.size()];
        for (int i = 0; i < rebuilt.length; i++) {
            Expr node = listing.nodes.get(i);
            if (node.op == Op.ROOT) {
                rebuilt[i] = combine(node, node.operands().stream().map(each -> rebuilt[listing.place(each)]).toList());
            } else if (node.op != Op.ARGUMENTS) {
                rebuilt[i] = node.isLeaf() ? leaves.apply(node) : combine(node.op, rebuilt[listing.place(node.left)],
                        node.right == null ? null : rebuilt[listing.place(node.right)]);
            }
        }
        return listing.outputs.stream().map(output -> rebuilt[listing.place(output)]).toList();
    }

    /** A node like the given one, with other {@link Expr#operands}. */
    static Expr combine(Expr node, List<Expr> operands) {
        return node.op == Op.ROOT ? node.equation().root(operands)
                : combine(node.op, operands.getFirst(), node.right == null ? null : operands.getLast());
    }

    private static Expr combine(Op op, Expr left, Expr right) {
        return switch (op) {
            case ADD -> left.plus(right);
            case SUBTRACT -> left.minus(right);
            case MULTIPLY -> left.times(right);
            case DIVIDE -> left.is(0) ? left : left.over(right);
            case NEGATE -> left.negate();
            case POSITIVE -> left.positive();
            default -> left.graph().node(op, left, right);
        };
    }
}
