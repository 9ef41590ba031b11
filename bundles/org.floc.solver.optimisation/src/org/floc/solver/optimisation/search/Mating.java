package org.floc.solver.optimisation.search;

import java.util.random.RandomGenerator;

import io.jenetics.Alterer;
import io.jenetics.AltererResult;
import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import io.jenetics.util.MSeq;
import io.jenetics.util.RandomRegistry;
import io.jenetics.util.Seq;

import org.floc.api.Scored;

/** An alterer that turns each two neighbours into their two children. The number of parents must be even. */
@FunctionalInterface
interface Mating extends Alterer<DoubleGene, Scored> {
    /** Overwrites the genes of both. Generations count from 1. */
    void mate(double[] one, double[] other, long generation, RandomGenerator random);

    @Override
    default AltererResult<DoubleGene, Scored> alter(Seq<Phenotype<DoubleGene, Scored>> parents, long generation) {
        MSeq<Phenotype<DoubleGene, Scored>> children = MSeq.ofLength(parents.size());
        for (int i = 0; i < parents.size(); i += 2) {
            double[] one = Evolution.genes(parents.get(i));
            double[] other = Evolution.genes(parents.get(i + 1));
            mate(one, other, generation, RandomRegistry.random());
            children.set(i, Phenotype.of(Evolution.genotype(one), generation));
            children.set(i + 1, Phenotype.of(Evolution.genotype(other), generation));
        }
        return new AltererResult<>(children.toISeq(), children.size());
    }

    /** Moves one gene of each towards that of the other by a share of their distance; a negative share parts them. */
    static void blend(double[] one, double[] other, int gene, double share) {
        double move = share * (other[gene] - one[gene]);
        one[gene] += move;
        other[gene] -= move;
    }

    static int even(int count) {
        return count + count % 2;
    }
}
