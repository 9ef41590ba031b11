package org.floc.kinetics.symbolic;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;

/** Gathers the arguments of a root, solves for it, and leaves it in the work array. It remembers the last root. */
final class RootChunk implements Chunk {
    /** By argument: a kind of leaf, or any other operation for what stands in the work array. */
    private final Op[] kinds;
    private final int[] places;
    private final int slot;
    private final double[] point;
    private final RootFinder finder;

    private RootChunk(Op[] kinds, int[] places, int slot, double[] constants, Program equation) {
        this.kinds = kinds;
        this.places = places;
        this.slot = slot;
        point = constants.clone();
        finder = new RootFinder(equation.bind(new double[0])::evaluate);
    }

    /** Makes one for each evaluator. The root and its computed arguments have slots in the work array. */
    static Supplier<Chunk> of(Expr root, ToIntFunction<Expr> slots) {
        List<Expr> arguments = root.operands();
        Op[] kinds = arguments.stream().map(argument -> argument.op).toArray(Op[]::new);
        int[] places = new int[kinds.length];
        double[] constants = new double[kinds.length + 1];
        for (int i = 0; i < kinds.length; i++) {
            Expr argument = arguments.get(i);
            if (argument.op == Op.CONSTANT) {
                constants[i + 1] = argument.value;
            } else {
                places[i] = argument.isLeaf() ? argument.index() : slots.applyAsInt(argument);
            }
        }
        int slot = slots.applyAsInt(root);
        Program equation = root.equation().program();
        return () -> new RootChunk(kinds, places, slot, constants, equation);
    }

    @Override
    public void run(double[] state, double[] parameters, double[] work, double[] out) {
        for (int i = 0; i < kinds.length; i++) {
            Op kind = kinds[i];
            if (kind != Op.CONSTANT) {
                point[i + 1] = (kind == Op.STATE ? state : kind == Op.PARAMETER ? parameters : work)[places[i]];
            }
        }
        work[slot] = finder.solve(point);
    }
}
