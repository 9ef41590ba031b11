package org.floc.kinetics;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;

/** Fills in the coefficients of a process that are left to conservation, and checks that it conserves. */
final class Stoichiometry {
    /** What a process may leave unbalanced, as a share of what it turns over. */
    private static final double CONTINUITY = 1e-7;
    private static final double ROUNDING = 1e-13;

    private final List<String> names;
    private final String basis;
    /** By conserved content and component. */
    private final RealMatrix conserved;

    /** The composition is by content and component. The basis says in words what the coefficients are for. */
    Stoichiometry(List<String> names, double[][] composition, String basis) {
        this.names = names;
        this.basis = basis;
        conserved = MatrixUtils.createRealMatrix(Content.CONSERVED_WITH_CARBON.stream()
                .map(content -> composition[content.ordinal()]).toArray(double[][]::new));
    }

    /** The row of the matrix. Throws an {@link InputException} with the cause, to which the caller adds the place. */
    double[] row(Map<String, Double> given, List<Reaction.Unknown> balanced) {
        RealVector row = new ArrayRealVector(names.size());
        given.forEach((name, value) -> row.setEntry(names.indexOf(name), value));
        if (!balanced.isEmpty()) {
            row.combineToSelf(1, -1, balance(balanced, conserved.operate(row)));
        }
        double noise = ROUNDING * row.getLInfNorm();
        row.mapToSelf(value -> Math.abs(value) < noise ? 0 : value);
        for (Content content : Content.CONSERVED_WITH_CARBON) {
            RealVector parts = conserved.getRowVector(Content.CONSERVED_WITH_CARBON.indexOf(content)).ebeMultiply(row);
            double made = Arrays.stream(parts.toArray()).sum();
            if (Math.abs(made) > CONTINUITY * parts.getL1Norm() + noise) {
                throw new InputException("it breaks " + content.symbol() + " continuity: " + basis + " "
                        + (made > 0 ? "creates " : "destroys ") + Numbers.format(Math.abs(made)) + " of "
                        + content.symbol() + ". Correct its coefficients, or leave one to conservation in a line "
                        + "balance = COMPONENT.");
            }
        }
        return row.toArray();
    }

    private RealVector balance(List<Reaction.Unknown> unknowns, RealVector excess) {
        RealMatrix directions = MatrixUtils.createRealMatrix(names.size(), unknowns.size());
        for (int i = 0; i < unknowns.size(); i++) {
            directions.addToEntry(names.indexOf(unknowns.get(i).component()), i, 1);
            if (unknowns.get(i).product().isPresent()) {
                directions.addToEntry(names.indexOf(unknowns.get(i).product().get()), i, -1);
            }
        }
        SingularValueDecomposition system = new SingularValueDecomposition(conserved.multiply(directions));
        if (system.getRank() < unknowns.size()) {
            throw new InputException("conservation cannot tell the coefficients under balance apart. State one of "
                    + "them, or tie two together as in S_NO -> S_N2.");
        }
        return directions.operate(system.getSolver().solve(excess));
    }
}
