package org.floc.solver.analysis.calibration;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * The cooperative particle swarm as Protoulis (2023, section 4.3) uses it, in the unit cube. Each group of coordinates
 * has its own swarm, whose particles are tried with the best values of all other groups. One group of all coordinates
 * makes it the plain particle swarm. A round costs one trial for each particle.
 */
final class Swarms {
    /** The usual constriction of a swarm, written as an inertia and a pull. */
    private static final double INERTIA = 0.7298;
    private static final double PULL = 1.4962;
    private static final double TOP_SPEED = 0.5;

    private final Function<List<double[]>, double[]> costs;
    private final RandomGenerator random;
    private final List<List<Particle>> swarms;
    private double[] best;
    private double bestCost;

    /** The costs of several points are asked for at once. The start is the first best point. */
    Swarms(List<int[]> groups, int particles, double[] start, Function<List<double[]>, double[]> costs, long seed) {
        this.costs = costs;
        random = new SplittableRandom(seed);
        best = start.clone();
        bestCost = costs.apply(List.of(best))[0];
        swarms = groups.stream().map(group -> Stream.generate(() -> new Particle(group)).limit(particles).toList())
                .toList();
    }

    void round() {
        for (List<Particle> swarm : swarms) {
            List<double[]> points = swarm.stream().map(Particle::inContext).toList();
            double[] found = costs.apply(points);
            for (int i = 0; i < found.length; i++) {
                swarm.get(i).learn(found[i]);
                if (found[i] < bestCost) {
                    bestCost = found[i];
                    best = points.get(i);
                }
            }
            swarm.forEach(Particle::fly);
        }
    }

    /** Values for one group of coordinates. */
    private final class Particle {
        private final int[] group;
        private final double[] position;
        private final double[] velocity;
        private double[] ownBest;
        private double ownCost = Double.POSITIVE_INFINITY;

        Particle(int... group) {
            this.group = group;
            position = random.doubles(group.length).toArray();
            velocity = new double[group.length];
            ownBest = position.clone();
        }

        double[] inContext() {
            double[] point = best.clone();
            for (int k = 0; k < group.length; k++) {
                point[group[k]] = position[k];
            }
            return point;
        }

        void learn(double cost) {
            if (cost < ownCost) {
                ownCost = cost;
                ownBest = position.clone();
            }
        }

        /** It bounces off the walls at half its speed. */
        void fly() {
            for (int k = 0; k < group.length; k++) {
                velocity[k] = Math.clamp(INERTIA * velocity[k] + PULL * random.nextDouble() * (ownBest[k] - position[k])
                        + PULL * random.nextDouble() * (best[group[k]] - position[k]), -TOP_SPEED, TOP_SPEED);
                position[k] += velocity[k];
                if (position[k] < 0 || position[k] > 1) {
                    position[k] = Math.clamp(position[k], 0, 1);
                    velocity[k] /= -2;
                }
            }
        }
    }
}
