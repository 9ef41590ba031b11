package org.floc.kinetics.symbolic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The part of a residual that depends on its unknown, in a graph of its own. State 0 of that graph is the unknown. The
 * next states are the arguments of the root: its two bounds, and then all that the residual reads from outside.
 * It is immutable, and equal to any other of the same shape.
 */
final class Equation {
    static final int LOW = 1;
    static final int HIGH = 2;

    /** The residual and its slope by the unknown. */
    private final Listing newton;
    /** The slopes of the residual by every state. */
    private final Listing slopes;
    private final long[] code;

    private Equation(Expr residual, int states) {
        List<Expr> all = Jacobian.slopes(residual, states);
        newton = new Listing(List.of(residual, all.getFirst()));
        slopes = new Listing(all);
        code = new Listing(List.of(residual)).code();
    }

    /** The root of a residual that is written with a placeholder for the unknown. */
    static Expr solve(Expr residual, Expr unknown, Expr low, Expr high) {
        Listing listing = new Listing(List.of(residual));
        Graph own = new Graph();
        List<Expr> arguments = new ArrayList<>(List.of(low, high));
        boolean[] inside = new boolean[listing.nodes.size()];
        Expr[] copies = new Expr[inside.length];
        for (int i = 0; i < inside.length; i++) {
            Expr node = listing.nodes.get(i);
            List<Expr> operands = node.operands();
            inside[i] = node == unknown || operands.stream().anyMatch(operand -> inside[listing.place(operand)]);
            if (node == unknown) {
                copies[i] = own.state(0);
            } else if (inside[i] && node.op != Op.ARGUMENTS) {
                List<Expr> copied = new ArrayList<>();
                for (Expr operand : operands) {
                    int place = listing.place(operand);
                    copies[place] = copies[place] == null ? outside(operand, own, arguments) : copies[place];
                    copied.add(copies[place]);
                }
                // The slope of a quotient needs the reciprocal anyway, so this halves the divisions.
                copies[i] = node.op == Op.DIVIDE ? copied.getFirst().times(copied.getLast().reciprocal())
                        : Substitution.combine(node, copied);
            }
        }
        Expr copy = inside[inside.length - 1] ? copies[inside.length - 1] : outside(residual, own, arguments);
        return new Equation(copy, arguments.size() + 1).root(arguments);
    }

    private static Expr outside(Expr node, Graph own, List<Expr> arguments) {
        if (node.op == Op.CONSTANT) {
            return own.constant(node.value);
        }
        arguments.add(node);
        return own.state(arguments.size());
    }

    /** Its root with these arguments, which is a constant if they all are. */
    Expr root(List<Expr> arguments) {
        Graph graph = arguments.getFirst().graph();
        if (arguments.stream().anyMatch(argument -> argument.op != Op.CONSTANT)) {
            return graph.rootNode(this, arguments);
        }
        double[] numbers = new double[arguments.size() + 1];
        Arrays.setAll(numbers, i -> i == 0 ? 0 : arguments.get(i - 1).value);
        Graph scratch = new Graph();
        return graph.constant(new RootFinder((point, out) -> {
            List<Expr> folded = Substitution.rebuild(newton,
                    leaf -> scratch.constant(leaf.op == Op.STATE ? point[leaf.index()] : leaf.value));
            Arrays.setAll(out, i -> folded.get(i).value);
        }).solve(numbers));
    }

    /** Computes the residual and its slope by the unknown. */
    Program program() {
        return Program.of(newton.outputs);
    }

    /** The slope of a root by each argument: that of the implicit function, or that of the bound on which it rests. */
    List<Expr> slopesOf(Expr root) {
        List<Expr> arguments = root.operands();
        List<Expr> partial = Substitution.rebuild(slopes, leaf -> leaf.op != Op.STATE
                ? root.graph().constant(leaf.value) : leaf.index() == 0 ? root : arguments.get(leaf.index() - 1));
        // A difference can be -0.0, which a step takes for negative.
        Expr atLow = arguments.get(LOW - 1).minus(root).plus(Double.MIN_NORMAL).step();
        Expr atHigh = root.minus(arguments.get(HIGH - 1)).plus(Double.MIN_NORMAL).step().times(atLow.complement());
        Expr resting = atLow.plus(atHigh);
        Expr free = resting.complement();
        Expr factor = free.safelyOver(partial.getFirst().times(free).plus(resting)).negate();
        List<Expr> byArgument = new ArrayList<>(List.of(atLow, atHigh));
        partial.subList(HIGH + 1, partial.size()).forEach(slope -> byArgument.add(slope.times(factor)));
        return byArgument;
    }

    /** As {@link Listing#code}. The caller leaves it unchanged. */
    long[] code() {
        return code;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Equation equation && Arrays.equals(code, equation.code)
                && slopes.outputs.size() == equation.slopes.outputs.size();
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(code);
    }
}
