package org.floc.solver.optimisation.dynamic;

import java.util.List;
import java.util.stream.DoubleStream;

import org.floc.api.study.Constraint;
import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.data.Numbers;

/**
 * A limit on a figure.
 *
 * @param relation {@code <=}, {@code >=} or {@code =}
 */
record FigureLimit(Figure figure, String relation, double bound) {
    /** To miss a bound by less than this share of it is put down to the tolerance. */
    static final double UNNOTICED = 1e-4;

    static FigureLimit of(Constraint constraint, List<Column> probes) {
        Figure figure = Figure.parse(constraint.figure(), probes);
        String unit = probes.stream().filter(probe -> probe.name().equals(figure.output())).map(Column::unit)
                .findFirst().orElse("");
        if (figure.isExtreme() && !constraint.relation().equals(figure.kind() == Figure.Kind.PEAK ? "<=" : ">=")) {
            throw new InputException("in \"" + constraint + "\", a peak takes only <=, and a lowest value only >=.");
        }
        return new FigureLimit(figure, constraint.relation(), constraint.bound(unit));
    }

    /** The factors with which value minus bound is not to be negative, as a share of the bound. */
    DoubleStream factors() {
        double scale = bound == 0 ? 1 : 1 / Math.abs(bound);
        return switch (relation) {
            case "<=" -> DoubleStream.of(-scale);
            case ">=" -> DoubleStream.of(scale);
            default -> DoubleStream.of(-scale, scale);
        };
    }

    /** Negative if the value breaks it. */
    double margin(double value) {
        return factors().map(factor -> factor * (value - bound)).min().orElseThrow();
    }

    @Override
    public String toString() {
        return figure.key() + " " + relation + " " + Numbers.format(bound);
    }
}
