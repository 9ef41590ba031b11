package org.floc.solver.analysis.estimation;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.data.Column;
import org.floc.solver.analysis.measured.SampleKind;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * A {@link Twin} as its sensors see it. After the twin's own vector comes the content of a bottle for each sensor that
 * is a composite, so that a filter knows how that content goes with the unknowns and the states. A step mixes the mean
 * of the probe at its two ends into the bottle, by the flows of the best estimate. For one thread.
 */
final class SampledTwin {
    /** The error of a bottle in each step, as a share of its content. It keeps the covariance positive. */
    private static final double SPILL = 1e-5;

    private final Twin twin;
    private final List<SampleKind> samplings;
    private final int sensors;
    /** For each sampling, the place of its flow among the outputs; negative if it needs none. */
    private final int[] flows;
    /** The sensors that are composites. */
    private final int[] composites;
    private final double[] amounts;
    private final double[] contents;
    private List<FilterStops.Bottle> filling = List.of();

    /** The shares of a bottle, after a step, of what it held and of the probe before and after. */
    private record Mix(double held, double before, double after) {
        double of(double content, double early, double late) {
            return held * content + before * early + after * late;
        }
    }

    /** The twin's model has the {@link #outputs}. */
    SampledTwin(Twin twin, Evidence evidence) {
        this.twin = twin;
        samplings = evidence.samplings();
        sensors = evidence.log().samplings().size();
        List<String> outputs = outputs(evidence);
        flows = samplings.stream().mapToInt(each -> flow(each).mapToInt(outputs::indexOf).findFirst().orElse(-1))
                .toArray();
        composites = IntStream.range(0, sensors).filter(k -> samplings.get(k).isComposite()).toArray();
        amounts = new double[composites.length];
        contents = new double[composites.length];
    }

    /** The sensors, and then the flows that composites go by. */
    static List<String> outputs(Evidence evidence) {
        return Stream.concat(evidence.log().samplings().stream().map(SampleKind::name),
                evidence.samplings().stream().flatMap(SampledTwin::flow)).distinct().toList();
    }

    private static Stream<String> flow(SampleKind sampling) {
        return sampling.spot().flow().filter(flow -> sampling.isComposite()).map(Column::name).stream();
    }

    void operate(int lever, double value) {
        twin.operate(lever, value);
    }

    /** Says for each sensor what the next step does to its bottle. */
    void fill(List<FilterStops.Bottle> bottles) {
        filling = bottles;
    }

    /** With the states as they are, and with what the sensors show in the bottles. */
    RealVector vector(double... guesses) {
        RealVector own = twin.vector(guesses);
        RealVector shown = twin.read(own);
        IntStream.range(0, contents.length).forEach(j -> contents[j] = shown.getEntry(composites[j]));
        return own.append(new ArrayRealVector(contents));
    }

    /** As {@link Twin#covariance}. */
    RealMatrix covariance(double ofRange, double ofValue) {
        RealMatrix all = widened(twin.covariance(ofRange, ofValue));
        for (int j = 0; j < contents.length; j++) {
            all.setEntry(twin.size() + j, twin.size() + j, Math.pow(SPILL * (Math.abs(contents[j]) + Twin.TRACE), 2));
        }
        return all;
    }

    RealVector possible(RealVector vector) {
        return twin.possible(own(vector)).append(vector.getSubVector(twin.size(), composites.length));
    }

    /** Where each vector leads. The twin itself goes on with the first. */
    RealVector[] advance(RealVector[] vectors, double until) {
        RealVector[] own = Stream.of(vectors).map(this::own).toArray(RealVector[]::new);
        if (composites.length == 0) {
            return twin.advance(own, until);
        }
        double days = until - twin.day();
        List<RealVector> before = Stream.of(own).map(twin::read).toList();
        RealVector[] next = twin.advance(own, until);
        List<RealVector> after = Stream.of(next).map(twin::read).toList();
        List<Mix> mixes = mixes(days, before.getFirst(), after.getFirst());
        return IntStream.range(0, next.length)
                .mapToObj(i -> next[i].append(mixed(mixes, vectors[i], before.get(i), after.get(i))))
                .toArray(RealVector[]::new);
    }

    Twin.Step advance(RealVector vector, double until) {
        if (composites.length == 0) {
            return twin.advance(vector, until);
        }
        double days = until - twin.day();
        RealVector before = twin.read(own(vector));
        RealMatrix early = twin.readingSlopes(own(vector));
        Twin.Step step = twin.advance(own(vector), until);
        RealVector after = twin.read(step.vector());
        RealMatrix late = twin.readingSlopes(step.vector()).multiply(step.transition());
        List<Mix> mixes = mixes(days, before, after);
        RealMatrix transition = widened(step.transition());
        for (int j = 0; j < composites.length; j++) {
            for (int k = 0; k < twin.size(); k++) {
                transition.setEntry(twin.size() + j, k,
                        mixes.get(j).of(0, early.getEntry(composites[j], k), late.getEntry(composites[j], k)));
            }
            transition.setEntry(twin.size() + j, twin.size() + j, mixes.get(j).held());
        }
        return new Twin.Step(step.vector().append(mixed(mixes, vector, before, after)), transition);
    }

    /** Adds a step to the amount in each bottle. One into which nothing flows keeps its last sample. */
    private List<Mix> mixes(double days, RealVector before, RealVector after) {
        return IntStream.range(0, composites.length).mapToObj(j -> {
            int sensor = composites[j];
            double half = filling.get(sensor) == FilterStops.Bottle.STANDS ? 0 : days / 2;
            double early = half * samplings.get(sensor).weight(flow(before, sensor));
            double late = half * samplings.get(sensor).weight(flow(after, sensor));
            double held = filling.get(sensor) == FilterStops.Bottle.BEGINS ? 0 : amounts[j];
            amounts[j] = held + early + late;
            return amounts[j] == 0 ? new Mix(1, 0, 0)
                    : new Mix(held / amounts[j], early / amounts[j], late / amounts[j]);
        }).toList();
    }

    private RealVector mixed(List<Mix> mixes, RealVector vector, RealVector before, RealVector after) {
        IntStream.range(0, contents.length).forEach(j -> contents[j] = mixes.get(j)
                .of(vector.getEntry(twin.size() + j), before.getEntry(composites[j]), after.getEntry(composites[j])));
        return new ArrayRealVector(contents);
    }

    /** What the sensors would show now. */
    RealVector read(RealVector vector) {
        RealVector shown = twin.read(own(vector)).getSubVector(0, sensors);
        IntStream.range(0, composites.length)
                .forEach(j -> shown.setEntry(composites[j], vector.getEntry(twin.size() + j)));
        return shown;
    }

    /** How that depends on the vector. */
    RealMatrix readingSlopes(RealVector vector) {
        RealMatrix slopes = MatrixUtils.createRealMatrix(sensors, vector.getDimension());
        slopes.setSubMatrix(twin.readingSlopes(own(vector)).getSubMatrix(0, sensors - 1, 0, twin.size() - 1).getData(),
                0, 0);
        for (int j = 0; j < composites.length; j++) {
            slopes.setRow(composites[j], new double[vector.getDimension()]);
            slopes.setEntry(composites[j], twin.size() + j, 1);
        }
        return slopes;
    }

    /** For each of the {@link Evidence#samplings}, the flow that its composite goes by. */
    double[] flows(RealVector vector) {
        RealVector outputs = twin.read(own(vector));
        return IntStream.range(0, flows.length).mapToDouble(k -> flow(outputs, k)).toArray();
    }

    private double flow(RealVector outputs, int sampling) {
        return flows[sampling] < 0 ? 0 : outputs.getEntry(flows[sampling]);
    }

    private RealVector own(RealVector vector) {
        return vector.getSubVector(0, twin.size());
    }

    /** With rows and columns of zeros for the bottles. */
    private RealMatrix widened(RealMatrix own) {
        RealMatrix all = MatrixUtils.createRealMatrix(twin.size() + composites.length, twin.size() + composites.length);
        all.setSubMatrix(own.getData(), 0, 0);
        return all;
    }
}
