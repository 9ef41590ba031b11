package org.floc.solver.optimisation.search;

import java.util.random.RandomGenerator;

import io.jenetics.DoubleGene;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import io.jenetics.Selector;
import io.jenetics.engine.Engine;
import io.jenetics.ext.moea.NSGA2Selector;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import io.jenetics.util.Seq;

import org.floc.api.Scored;

/**
 * NSGA-II (Deb et al. 2002) with that paper's operators: binary tournaments, simulated binary crossover and polynomial
 * mutation. Parents and children together are the engine's population.
 */
public record Nsga2(int population) implements Evolution.Method {
    private static final double CROSSOVER = 0.9;
    /** 1 / (η + 1), for the distribution index η = 20. */
    private static final double POWER = 1.0 / 21;
    private static final Selector<DoubleGene, Scored> BEST_FIRST = new NSGA2Selector<>(Scored::compareTo,
            (one, other, k) -> Double.compare(one.objectives()[k], other.objectives()[k]),
            (one, other, k) -> one.objectives()[k] - other.objectives()[k], trial -> trial.objectives().length);

    @Override
    public void setUp(Engine.Builder<DoubleGene, Scored> engine, Evolution run, int evaluations) {
        Mating mating = (one, other, generation, random) -> mate(one, other, random);
        int size = Mating.even(population);
        engine.populationSize(2 * size).offspringSize(size).survivorsSelector(BEST_FIRST)
                .offspringSelector(Nsga2::tournaments).alterers(mating);
    }

    private static ISeq<Phenotype<DoubleGene, Scored>> tournaments(Seq<Phenotype<DoubleGene, Scored>> all, int count,
            Optimize goal) {
        ISeq<Phenotype<DoubleGene, Scored>> ranked = BEST_FIRST.select(all, count, goal);
        RandomGenerator random = RandomRegistry.random();
        return ISeq.of(() -> ranked.get(Math.min(random.nextInt(count), random.nextInt(count))), count);
    }

    private static void mate(double[] one, double[] other, RandomGenerator random) {
        boolean crossed = random.nextDouble() < CROSSOVER;
        for (int gene = 0; gene < one.length; gene++) {
            if (crossed && random.nextBoolean()) {
                double u = random.nextDouble();
                double beta = Math.pow(u < 0.5 ? 2 * u : 0.5 / (1 - u), POWER);
                Mating.blend(one, other, gene, (random.nextBoolean() ? 1 - beta : 1 + beta) / 2);
            }
            one[gene] += mutation(one.length, random);
            other[gene] += mutation(one.length, random);
        }
    }

    private static double mutation(int genes, RandomGenerator random) {
        return random.nextInt(genes) > 0 ? 0
                : (random.nextBoolean() ? 1 : -1) * (1 - Math.pow(random.nextDouble(), POWER));
    }
}
