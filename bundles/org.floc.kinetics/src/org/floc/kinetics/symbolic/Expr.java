package org.floc.kinetics.symbolic;

import java.util.ArrayList;
import java.util.List;

/** A node of a {@link Graph}. It is immutable, and two nodes that are built alike are the same object. */
public final class Expr {
    /** Added to a divisor that can be zero. It is far below any concentration, and its square is still a double. */
    private static final double TINY = 1e-30;

    final int id;
    final Op op;
    final Expr left;
    final Expr right;
    /** The number of a constant, or the index of a state, a parameter or the equation of a root. */
    final double value;
    /** Whether it depends on a state. What does not is computed only when a parameter changes. */
    final boolean varying;
    private final Graph graph;

    Expr(Graph graph, int id, Op op, Expr left, Expr right, double value) {
        this.graph = graph;
        this.id = id;
        this.op = op;
        this.left = left;
        this.right = right;
        this.value = value;
        varying = op == Op.STATE || op == Op.UNKNOWN || left != null && left.varying || right != null && right.varying;
    }

    public Graph graph() {
        return graph;
    }

    /** The place of a state or a parameter in its array. */
    public int index() {
        if (op != Op.STATE && op != Op.PARAMETER) {
            throw new IllegalStateException(op + " is neither a state nor a parameter");
        }
        return (int) value;
    }

    /** The number that an expression of constants alone comes to. */
    public double number() {
        if (op != Op.CONSTANT) {
            throw new IllegalStateException(op + " is not a constant");
        }
        return value;
    }

    public boolean is(double number) {
        return op == Op.CONSTANT && value == number;
    }

    boolean isLeaf() {
        return left == null;
    }

    /** What it is computed from. For a root, these are its arguments. */
    List<Expr> operands() {
        if (op != Op.ROOT) {
            return isLeaf() || op == Op.ARGUMENTS ? List.of() : right == null ? List.of(left) : List.of(left, right);
        }
        List<Expr> arguments = new ArrayList<>();
        Expr rest = left;
        for (; rest.op == Op.ARGUMENTS; rest = rest.left) {
            arguments.add(rest.right);
        }
        arguments.add(rest);
        return arguments.reversed();
    }

    Equation equation() {
        return graph.equation((int) value);
    }

    public Expr plus(Expr other) {
        if (is(0) || other.is(0)) {
            return is(0) ? other : this;
        }
        return other.op == Op.NEGATE ? minus(other.left) : graph.node(Op.ADD, this, other);
    }

    public Expr plus(double number) {
        return plus(graph.constant(number));
    }

    public Expr minus(Expr other) {
        if (other == this) {
            return graph.zero();
        }
        if (is(0) || other.is(0)) {
            return is(0) ? other.negate() : this;
        }
        return other.op == Op.NEGATE ? plus(other.left) : graph.node(Op.SUBTRACT, this, other);
    }

    public Expr times(Expr other) {
        if (other.op == Op.CONSTANT && op != Op.CONSTANT) {
            return other.times(this);
        }
        if (is(0) || is(1) || is(-1)) {
            return is(0) ? this : is(1) ? other : other.negate();
        }
        return graph.node(Op.MULTIPLY, this, other);
    }

    public Expr times(double number) {
        return times(graph.constant(number));
    }

    /** Division. By what depends on no state, it becomes a multiplication by the reciprocal. */
    public Expr over(Expr divisor) {
        return !divisor.varying && varying ? times(divisor.reciprocal()) : graph.node(Op.DIVIDE, this, divisor);
    }

    /** Division in which 0 / 0 is 0 and x / 0 is finite. */
    public Expr safelyOver(Expr divisor) {
        return over(divisor.plus(TINY));
    }

    /** The term of Monod, this / (half + this), which is 0 where both are. */
    public Expr saturation(Expr half) {
        return over(plus(half.plus(TINY)));
    }

    /** At least a tiny positive number, so that its logarithm and its powers have finite slopes. */
    public Expr aboveZero() {
        return positive().plus(TINY);
    }

    public Expr reciprocal() {
        return graph.node(Op.DIVIDE, graph.one(), this);
    }

    public Expr negate() {
        return op == Op.NEGATE ? left : graph.node(Op.NEGATE, this, null);
    }

    /** 1 minus this. */
    public Expr complement() {
        return graph.one().minus(this);
    }

    public Expr power(Expr exponent) {
        return graph.node(Op.POWER, this, exponent);
    }

    public Expr exp() {
        return graph.node(Op.EXP, this, null);
    }

    public Expr log() {
        return graph.node(Op.LOG, this, null);
    }

    /** The lesser of the two. Where they are equal, the slope is that of this one. */
    public Expr min(Expr other) {
        return graph.node(Op.MIN, this, other);
    }

    public Expr max(Expr other) {
        return other.is(0) ? positive() : graph.node(Op.MAX, this, other);
    }

    /** This, or 0 where this is negative. */
    public Expr positive() {
        return op == Op.POSITIVE ? this : graph.node(Op.POSITIVE, this, null);
    }

    /** 1 from zero upwards, and 0 below. */
    public Expr step() {
        return graph.node(Op.STEP, this, null);
    }
}
