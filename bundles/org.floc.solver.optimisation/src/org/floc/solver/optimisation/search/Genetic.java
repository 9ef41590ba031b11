package org.floc.solver.optimisation.search;

import java.util.random.RandomGenerator;

import io.jenetics.DoubleGene;
import io.jenetics.TournamentSelector;
import io.jenetics.TruncationSelector;
import io.jenetics.engine.Engine;

/**
 * A genetic algorithm for one objective, with the elite and the crossover rate of Ujazdowski (2026), table C.2. Its
 * genes are real numbers: they are crossed by blending (BLX-0.5, Eshelman and Schaffer 1993), and then mutated one by
 * one. Blending alone lets a small population shrink to a point before it has reached the optimum.
 */
public record Genetic(int population) implements Evolution.Method {
    private static final int ELITE = 2;
    private static final double CROSSOVER = 0.9;
    private static final double REACH = 0.5;
    /** The standard deviation of a mutation, as a share of the variable's range. */
    private static final double SPREAD = 0.25;
    /** So many genes mutate in a generation, but no more than one for each child, on average. */
    private static final double MUTATIONS = 20;

    @Override
    public void setUp(Engine.Builder<DoubleGene, Trial> engine, Evolution run, int evaluations) {
        Mating mating = (one, other, generation, random) -> {
            boolean crossed = random.nextDouble() < CROSSOVER;
            for (int gene = 0; gene < one.length; gene++) {
                Mating.blend(one, other, gene, crossed ? random.nextDouble(-REACH, 1 + REACH) : 0);
                one[gene] += mutation(one.length, random);
                other[gene] += mutation(one.length, random);
            }
        };
        engine.populationSize(Mating.even(population)).survivorsSize(ELITE).alterers(mating)
                .survivorsSelector(new TruncationSelector<>()).offspringSelector(new TournamentSelector<>(3));
    }

    private double mutation(int genes, RandomGenerator random) {
        return random.nextDouble(genes) < Math.min(1, MUTATIONS / population) ? random.nextGaussian(0, SPREAD) : 0;
    }
}
