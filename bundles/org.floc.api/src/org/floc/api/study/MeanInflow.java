package org.floc.api.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.engine.EffluentLimit;
import org.floc.engine.Flowsheet;
import org.floc.engine.influent.Feed;
import org.floc.kinetics.Biology;

/** What the influents of a plant bring on average, by which any limit can be put as a concentration. */
public final class MeanInflow {
    private final Flowsheet flowsheet;
    private final Biology biology;
    /** Of each component, in a day. */
    private final double[] loads;
    private final double flow;

    public MeanInflow(Flowsheet flowsheet) {
        this.flowsheet = flowsheet;
        biology = flowsheet.biology();
        List<double[]> rows = flowsheet.feeds().stream().map(Feed::meanRow).toList();
        flow = rows.stream().mapToDouble(row -> row[Feed.FLOW]).sum();
        loads = IntStream.range(0, biology.componentNames().size()).mapToDouble(
                k -> rows.stream().mapToDouble(row -> row[Feed.FLOW] * row[Feed.COMPONENTS + k]).sum()).toArray();
    }

    /**
     * By quantity, the highest concentration that keeps the limits if all this water leaves with it. A limit that
     * cannot be judged is left out, and so is a load or a removal of which nothing comes in.
     */
    public Map<String, Double> concentrations(Stream<EffluentLimit> limits) {
        Map<String, Double> lowest = new LinkedHashMap<>();
        limits.filter(limit -> flowsheet.baseless(limit).isEmpty()).forEach(limit -> concentration(limit)
                .ifPresent(highest -> lowest.merge(limit.quantity(), highest, Math::min)));
        return lowest;
    }

    private OptionalDouble concentration(EffluentLimit limit) {
        double arriving = biology.measure(limit.quantity(), loads)
                * ("BOD5".equals(limit.quantity()) ? biology.rawBodFactor() : 1);
        return switch (limit.form().measure()) {
            case CONCENTRATION -> OptionalDouble.of(limit.maximum());
            case LOAD -> flow > 0 ? OptionalDouble.of(1000 * limit.maximum() / flow) : OptionalDouble.empty();
            case REMOVAL -> arriving > 0 ? OptionalDouble.of((1 - limit.maximum() / 100) * arriving / flow)
                    : OptionalDouble.empty();
        };
    }
}
