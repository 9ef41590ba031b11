package org.floc.kinetics.symbolic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes and owns {@link Expr}s, folding constants and sharing equal terms. One thread builds it. */
public final class Graph {
    private final List<Expr> nodes = new ArrayList<>();
    /** The same nodes by their hash, with open addressing. At most half of it is in use. */
    private Expr[] table = new Expr[256];
    private double[] parameters = new double[64];
    private int parameterCount;
    private final List<Equation> equations = new ArrayList<>();
    /** How many residuals are being written, one within the other. */
    private int openResiduals;

    public Expr zero() {
        return constant(0);
    }

    public Expr one() {
        return constant(1);
    }

    public Expr constant(double number) {
        // Adding zero turns -0.0 into 0.0.
        return leaf(Op.CONSTANT, number + 0.0);
    }

    public Expr state(int index) {
        return leaf(Op.STATE, index);
    }

    /** A new number that can change without compiling again. Plants that differ only in these share their code. */
    public Expr parameter(double initial) {
        if (parameterCount == parameters.length) {
            parameters = Arrays.copyOf(parameters, 2 * parameterCount);
        }
        parameters[parameterCount] = initial;
        return leaf(Op.PARAMETER, parameterCount++);
    }

    /** The parameter with an index. */
    public Expr slot(int index) {
        return leaf(Op.PARAMETER, index);
    }

    /** A coefficient: a constant if it is 0, 1 or -1, which saves arithmetic, and a parameter otherwise. */
    public Expr factor(double number) {
        return number == 0 || Math.abs(number) == 1 ? constant(number) : parameter(number);
    }

    public double[] parameterValues() {
        return Arrays.copyOf(parameters, parameterCount);
    }

    public Expr sum(Stream<Expr> terms) {
        return terms.reduce(zero(), Expr::plus);
    }

    /** The sum of the products of weights and terms. */
    public Expr dot(Expr[] weights, Expr[] terms) {
        return sum(IntStream.range(0, terms.length).mapToObj(i -> weights[i].times(terms[i])));
    }

    /**
     * The x from low to high at which a residual is 0, to within rounding, with exact slopes. The residual should cross
     * zero only once there. If it has the same sign at both bounds, the result is the bound at which it is nearer to 0.
     *
     * <p>The operator is called once, and what it builds from its argument must not be used outside it. Only that part
     * is computed in each iteration. It may use other roots.
     */
    public Expr root(UnaryOperator<Expr> residual, Expr low, Expr high) {
        Expr unknown = leaf(Op.UNKNOWN, openResiduals++);
        try {
            return Equation.solve(residual.apply(unknown), unknown, low, high);
        } finally {
            openResiduals--;
        }
    }

    Expr rootNode(Equation equation, List<Expr> arguments) {
        if (!equations.contains(equation)) {
            equations.add(equation);
        }
        Expr list = arguments.stream().reduce((before, next) -> intern(Op.ARGUMENTS, before, next, 0)).orElseThrow();
        return intern(Op.ROOT, list, null, equations.indexOf(equation));
    }

    Equation equation(int index) {
        return equations.get(index);
    }

    int size() {
        return nodes.size();
    }

    Expr node(Op op, Expr left, Expr right) {
        if (left.op == Op.CONSTANT && (right == null || right.op == Op.CONSTANT)) {
            return constant(op.apply(left.value, right == null ? 0 : right.value));
        }
        if (op.commutes() && left.id > right.id) {
            return node(op, right, left);
        }
        return intern(op, left, right, 0);
    }

    Expr node(int id) {
        return nodes.get(id);
    }

    Expr leaf(Op op, double value) {
        return intern(op, null, null, value);
    }

    private Expr intern(Op op, Expr left, Expr right, double value) {
        int place = find(op, left, right, value);
        if (table[place] != null) {
            return table[place];
        }
        Expr made = new Expr(this, nodes.size(), op, left, right, value);
        nodes.add(made);
        table[place] = made;
        if (2 * nodes.size() > table.length) {
            table = new Expr[4 * table.length];
            nodes.forEach(node -> table[find(node.op, node.left, node.right, node.value)] = node);
        }
        return made;
    }

    /** Where such a node is in the table, or else would go. */
    private int find(Op op, Expr left, Expr right, double value) {
        long bits = Double.doubleToLongBits(value);
        long key = left == null ? bits ^ bits >>> Integer.SIZE : left.id * 1_000_003L + (right == null ? 0 : right.id);
        int place = (int) ((key * 31 + op.ordinal()) * 0x9E3779B97F4A7C15L >>> Integer.SIZE) & table.length - 1;
        for (Expr node = table[place]; node != null; node = table[place]) {
            if (node.op == op && node.left == left && node.right == right
                    && Double.doubleToLongBits(node.value) == bits) {
                break;
            }
            place = place + 1 & table.length - 1;
        }
        return place;
    }
}
