package org.floc.solver.optimisation.search;

import java.util.random.RandomGenerator;

import io.jenetics.DoubleGene;
import io.jenetics.TournamentSelector;
import io.jenetics.TruncationSelector;
import io.jenetics.engine.Engine;

import org.floc.api.Scored;

/**
 * A genetic algorithm for one objective, with the elite and the crossover rate of Ujazdowski (2026), table C.2. Its
 * genes are real numbers: they are crossed by blending (BLX-0.5, Eshelman and Schaffer 1993), or else mutated.
 *
 * <p>Among many genes, blending lets a small population shrink to a point before it has reached the optimum, and a
 * mutation of all genes at once seldom succeeds. So there single genes of any child mutate instead. Among few genes
 * that would only disturb the approach to a limit.
 */
public record Genetic(int population) implements Evolution.Method {
    private static final int ELITE = 2;
    private static final double CROSSOVER = 0.9;
    private static final double REACH = 0.5;
    private static final int FEW_GENES = 4;
    /** The standard deviation of a mutation of all genes and of one, as a share of the variable's range. */
    private static final double SPREAD_OF_ALL = 0.15;
    private static final double SPREAD_OF_ONE = 0.25;
    /** So many single genes mutate in a generation, but no more than one for each child, on average. */
    private static final double MUTATIONS = 20;

    @Override
    public void setUp(Engine.Builder<DoubleGene, Scored> engine, Evolution run, int evaluations) {
        Mating mating = (one, other, generation, random) -> {
            boolean crossed = random.nextDouble() < CROSSOVER;
            for (int gene = 0; gene < one.length; gene++) {
                Mating.blend(one, other, gene, crossed ? random.nextDouble(-REACH, 1 + REACH) : 0);
                one[gene] += mutation(one.length, crossed, random);
                other[gene] += mutation(one.length, crossed, random);
            }
        };
        engine.populationSize(Mating.even(population)).survivorsSize(ELITE).alterers(mating)
                .survivorsSelector(new TruncationSelector<>()).offspringSelector(new TournamentSelector<>(3));
    }

    private double mutation(int genes, boolean crossed, RandomGenerator random) {
        if (genes <= FEW_GENES) {
            return crossed ? 0 : random.nextGaussian(0, SPREAD_OF_ALL);
        }
        return random.nextDouble(genes) < Math.min(1, MUTATIONS / population)
                ? random.nextGaussian(0, SPREAD_OF_ONE) : 0;
    }
}
