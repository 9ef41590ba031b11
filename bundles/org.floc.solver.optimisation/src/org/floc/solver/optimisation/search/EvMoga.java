package org.floc.solver.optimisation.search;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import io.jenetics.util.ISeq;
import io.jenetics.util.MSeq;
import io.jenetics.util.RandomRegistry;
import io.jenetics.util.Seq;

import org.floc.api.Scored;

/**
 * εv-MOGA (Herrero 2006; Ujazdowski 2026, section 5.3.3). Each pair of the small auxiliary population has one parent
 * from the main population and one from the {@link BoxArchive}, and is either crossed or mutated. A child then takes
 * the place of a member of the main population that it dominates.
 *
 * @param mutation the share of the pairs that are mutated
 * @param reach how far beyond its parents a crossed gene may lie, as a share of their distance
 * @param spread the standard deviation of a mutation, as a share of the variable's range
 */
public record EvMoga(int population, int auxiliary, double mutation, Fading reach, Fading spread)
        implements Evolution.Method {
    /** Table 5.7 of the thesis. */
    public static final EvMoga THESIS = new EvMoga(100, 8, 0.2, new Fading(0.25, 0.1), new Fading(0.2, 0.001));

    /** A positive number that goes from the first generation to the last by equal factors. */
    public record Fading(double first, double last) {
        double at(double progress) {
            return first * Math.pow(last / first, progress);
        }
    }

    @Override
    public void setUp(Engine.Builder<DoubleGene, Scored> engine, Evolution run, int evaluations) {
        int children = Mating.even(auxiliary);
        double generations = Math.max(1, (double) (evaluations - population) / children);
        Mating mating = (one, other, generation, random) -> mate(one, other, generation / generations, random);
        engine.populationSize(population + children).offspringSize(children).alterers(mating)
                .survivorsSelector((all, count, goal) -> absorb(all, RandomRegistry.random()))
                .offspringSelector((all, count, goal) -> IntStream.range(0, count).mapToObj(i -> i % 2 == 0
                        ? all.get(RandomRegistry.random().nextInt(population))
                        : run.fromArchive(RandomRegistry.random())).collect(ISeq.toISeq()));
    }

    /** The engine puts the auxiliary population behind the main one. */
    private ISeq<Phenotype<DoubleGene, Scored>> absorb(Seq<Phenotype<DoubleGene, Scored>> all, RandomGenerator random) {
        MSeq<Phenotype<DoubleGene, Scored>> main = MSeq.of(all.subSeq(0, population));
        for (Phenotype<DoubleGene, Scored> child : all.subSeq(population)) {
            int start = random.nextInt(population);
            IntStream.range(start, start + population).map(i -> i % population)
                    .filter(i -> child.fitness().dominates(main.get(i).fitness())).findFirst()
                    .ifPresent(i -> main.set(i, child));
        }
        return main.toISeq();
    }

    private void mate(double[] one, double[] other, double progress, RandomGenerator random) {
        boolean mutated = random.nextDouble() < mutation;
        double size = (mutated ? spread : reach).at(progress);
        for (int gene = 0; gene < one.length; gene++) {
            if (mutated) {
                one[gene] += random.nextGaussian(0, size);
                other[gene] += random.nextGaussian(0, size);
            } else {
                Mating.blend(one, other, gene, random.nextDouble(-size, 1 + size));
            }
        }
    }
}
