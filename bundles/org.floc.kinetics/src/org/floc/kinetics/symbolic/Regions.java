package org.floc.kinetics.symbolic;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;

/**
 * Tells on which region's states an expression depends, and takes sums apart by region.
 *
 * @noreference It serves the engine, and is no API.
 */
public final class Regions {
    /** The region that every expression may read, whichever it belongs to. */
    public static final int COMMON = 0;
    /** What reads more than one other region. */
    public static final int SHARED = -1;

    private final IntUnaryOperator ofState;
    /** By id, as far as the nodes have been looked at. */
    private int[] known = {};

    /** The operator gives the region of a state by its index: {@link #COMMON}, or a positive number. */
    public Regions(IntUnaryOperator ofState) {
        this.ofState = ofState;
    }

    /** All expressions must be of one graph. */
    public int of(Expr expression) {
        if (expression.id >= known.length) {
            int id = known.length;
            known = Arrays.copyOf(known, expression.graph().size());
            for (; id < known.length; id++) {
                Expr node = expression.graph().node(id);
                known[id] = node.op == Op.STATE ? ofState.applyAsInt(node.index()) : join(node.left, node.right);
            }
        }
        return known[expression.id];
    }

    private int join(Expr left, Expr right) {
        int first = left == null ? COMMON : known[left.id];
        int second = right == null ? COMMON : known[right.id];
        return first == COMMON ? second : second == COMMON || second == first ? first : SHARED;
    }

    /** Terms that add up to the expression, by region. What cannot be taken apart is {@link #SHARED}. */
    public SortedMap<Integer, Expr> terms(Expr expression) {
        SortedMap<Integer, Expr> terms = new TreeMap<>();
        // A long sum nests deeply, so its terms wait on a stack, each with its factor.
        Deque<Expr[]> open = new ArrayDeque<>();
        open.push(new Expr[] {expression.graph().one(), expression});
        while (!open.isEmpty()) {
            Expr factor = open.peek()[0];
            Expr term = open.pop()[1];
            int region = of(term);
            boolean isSum = term.op == Op.ADD || term.op == Op.SUBTRACT;
            if (isSum && (region == SHARED || of(term.left) != of(term.right))) {
                open.push(new Expr[] {term.op == Op.ADD ? factor : factor.negate(), term.right});
                open.push(new Expr[] {factor, term.left});
            } else if (region == SHARED && term.op == Op.MULTIPLY && of(term.left) == COMMON) {
                open.push(new Expr[] {factor.times(term.left), term.right});
            } else if (region == SHARED && term.op == Op.MULTIPLY && of(term.right) == COMMON) {
                open.push(new Expr[] {factor.times(term.right), term.left});
            } else {
                terms.merge(region, factor.times(term), Expr::plus);
            }
        }
        return terms;
    }
}
