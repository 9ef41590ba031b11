package org.floc.solver.control.plantwide;

/** One part of what a controller minimises, as a function of the model's outputs at one moment. */
interface CostTerm {

    /** Returns its value, and adds its slope and a curvature that is not negative for each output. */
    double add(double[] outputs, double[] slopes, double[] curvatures);

    /** The weighted square of how far an output is outside a band. A set point is a band of no width. */
    record Band(int output, double low, double high, double weight) implements CostTerm {
        @Override
        public double add(double[] outputs, double[] slopes, double[] curvatures) {
            double excess = outputs[output] - Math.clamp(outputs[output], low, high);
            slopes[output] += 2 * weight * excess;
            curvatures[output] += excess != 0 || low == high ? 2 * weight : 0;
            return weight * excess * excess;
        }
    }

    record Price(int output, double price) implements CostTerm {
        @Override
        public double add(double[] outputs, double[] slopes, double[] curvatures) {
            slopes[output] += price;
            return price * outputs[output];
        }
    }

    /**
     * A price on a flow times a concentration. Its curvature is the one that it would have if each further unit of
     * effort removed the same share of the concentration.
     */
    record Load(int flow, int concentration, double price) implements CostTerm {
        /** In g/m³. It bounds the curvature. */
        private static final double FLOOR = 0.1;

        @Override
        public double add(double[] outputs, double[] slopes, double[] curvatures) {
            slopes[flow] += price * outputs[concentration];
            slopes[concentration] += price * outputs[flow];
            curvatures[concentration] += Math.abs(price * outputs[flow] / (Math.abs(outputs[concentration]) + FLOOR));
            return price * outputs[flow] * outputs[concentration];
        }
    }
}
