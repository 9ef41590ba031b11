package org.floc.engine.equations;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.engine.unit.Water;
import org.floc.kinetics.Biology;
import org.floc.kinetics.symbolic.Expr;

/**
 * How much of a stream has passed no reactor, as a share of each of its {@link Part}s. Such water has a greater BOD5,
 * and its solids are no activated sludge. The shares are constants wherever raw and treated water do not meet.
 */
record Untreated(Expr[] shares) {
    /** What a share is kept of. A clarifier parts the first from the others. */
    enum Part {
        DISSOLVED_BOD, SOLID_BOD, SOLIDS;

        /** How much of it there is in water with these concentrations. */
        Expr in(Expr[] concentrations, BiologyTerms terms) {
            return terms.measure(total(), Water.each(concentrations.length,
                    k -> holds(k, terms.biology) ? concentrations[k] : terms.extraBod.graph().zero())).positive();
        }

        double in(double[] concentrations, Biology biology) {
            return biology.measure(total(), IntStream.range(0, concentrations.length)
                    .mapToDouble(k -> holds(k, biology) ? concentrations[k] : 0).toArray());
        }

        private String total() {
            return this == SOLIDS ? "TSS" : "BOD5";
        }

        private boolean holds(int component, Biology biology) {
            return biology.components().get(component).settles() != (this == DISSOLVED_BOD);
        }
    }

    static Untreated of(Function<Part, Expr> share) {
        return new Untreated(Arrays.stream(Part.values()).map(share).toArray(Expr[]::new));
    }

    /** The shares in the mixture of some streams, given those of each. */
    static Untreated mix(List<Water> streams, List<Untreated> each, Assembly assembly) {
        return of(part -> {
            Expr[] own = each.stream().map(one -> one.share(part)).toArray(Expr[]::new);
            if (Arrays.stream(own).allMatch(share -> share == own[0])) {
                return own.length == 0 ? assembly.graph.zero() : own[0];
            }
            Expr[] loads = streams.stream()
                    .map(water -> water.flow().positive()
                            .times(part.in(water.concentrations(), assembly.terms(water.biology()))))
                    .toArray(Expr[]::new);
            return assembly.graph.dot(own, loads).safelyOver(assembly.graph.sum(Arrays.stream(loads)));
        });
    }

    Expr share(Part part) {
        return shares[part.ordinal()];
    }

    /** How much more BOD5 such water has than its components show, in g/m³. */
    Expr extraBod(Expr[] concentrations, BiologyTerms terms) {
        return terms.extraBod.graph().sum(Stream.of(Part.DISSOLVED_BOD, Part.SOLID_BOD)
                .map(part -> share(part).times(part.in(concentrations, terms)))).times(terms.extraBod);
    }

    /** The share of its solids that is activated sludge. */
    Expr activated() {
        return share(Part.SOLIDS).complement();
    }
}
