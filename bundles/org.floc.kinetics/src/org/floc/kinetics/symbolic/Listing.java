package org.floc.kinetics.symbolic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** The nodes that some outputs need, each once and after its operands, and close to them. */
final class Listing {
    final List<Expr> outputs;
    final List<Expr> nodes = new ArrayList<>();
    /** By id: one more than the place in the listing, or 0. */
    private final int[] places;

    Listing(List<Expr> outputs) {
        this.outputs = outputs;
        places = new int[outputs.isEmpty() ? 0 : outputs.getFirst().graph().size()];
        Deque<Expr> open = new ArrayDeque<>();
        for (Expr output : outputs) {
            open.push(output);
            while (!open.isEmpty()) {
                Expr node = open.peek();
                if (isMissing(node.left)) {
                    open.push(node.left);
                } else if (isMissing(node.right)) {
                    open.push(node.right);
                } else if (isMissing(open.pop())) {
                    nodes.add(node);
                    places[node.id] = nodes.size();
                }
            }
        }
    }

    private boolean isMissing(Expr node) {
        return node != null && places[node.id] == 0;
    }

    int place(Expr node) {
        return node == null ? -1 : places[node.id] - 1;
    }

    /** Equal for listings that compute the same, whichever graph they come from. */
    long[] code() {
        long[] code = new long[2 * nodes.size() + outputs.size() + 1];
        int end = 0;
        for (Expr node : nodes) {
            code[end++] = node.op.ordinal();
            code[end++] = node.isLeaf() ? Double.doubleToLongBits(node.value)
                    : (long) place(node.right) << Integer.SIZE | place(node.left);
            if (node.op == Op.ROOT) {
                long[] equation = node.equation().code();
                code = Arrays.copyOf(code, code.length + 1 + equation.length);
                code[end++] = equation.length;
                System.arraycopy(equation, 0, code, end, equation.length);
                end += equation.length;
            }
        }
        for (Expr output : outputs) {
            code[end++] = place(output);
        }
        code[end] = outputs.size();
        return code;
    }
}
