package org.floc.solver.optimisation.search;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionStart;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import io.jenetics.util.Seq;

import org.floc.api.Scored;
import org.floc.api.SearchAxis;

/**
 * One run of an evolutionary {@link Method} on Jenetics' engine. A gene is a variable's share of its range. All chance
 * is drawn on the calling thread, and the problem gets a generation at a time, so threads cannot change the outcome.
 */
public final class Evolution {
    private final List<SearchAxis> variables;
    private final Problem problem;
    private final BoxArchive archive;
    private int evaluated;
    private int fruitless;

    /** Judges points, and gives their trials in the same order. */
    @FunctionalInterface
    public interface Problem {
        List<Scored> judge(List<double[]> points);
    }

    /** How one generation comes from another. */
    public sealed interface Method permits EvMoga, Nsga2, Genetic {
        /** Sets the sizes, the selectors and the alterers. */
        void setUp(Engine.Builder<DoubleGene, Scored> engine, Evolution run, int evaluations);
    }

    /**
     * When to stop.
     *
     * @param evaluations after the generation in which so many points have been judged
     * @param patience or after so many generations in a row that added nothing to the archive; 0 for never
     */
    public record Budget(int evaluations, int patience) {
    }

    /** Every trial is offered to the archive. */
    public Evolution(List<SearchAxis> variables, Problem problem, BoxArchive archive) {
        this.variables = variables;
        this.problem = problem;
        this.archive = archive;
    }

    /** Starts from the given points, each moved into the bounds, and from random ones. */
    public void run(Method method, Budget budget, List<double[]> given, RandomGenerator random) {
        Genotype<DoubleGene> any = genotype(new double[variables.size()]);
        Engine.Builder<DoubleGene, Scored> builder = new Engine.Builder<>(this::evaluate, any);
        method.setUp(builder.executor(Runnable::run).maximalPhenotypeAge(Long.MAX_VALUE), this, budget.evaluations());
        RandomRegistry.using(random, same -> evolve(builder.build(), budget, given));
    }

    private void evolve(Engine<DoubleGene, Scored> engine, Budget budget, List<double[]> given) {
        ISeq<Phenotype<DoubleGene, Scored>> first = Stream.concat(given.stream().map(this::genotypeOf),
                engine.genotypeFactory().instances()).limit(engine.populationSize())
                .map(genes -> Phenotype.<DoubleGene, Scored>of(genes, 0)).collect(ISeq.toISeq());
        EvolutionStart<DoubleGene, Scored> next = EvolutionStart.of(evaluate(first), 1);
        while (evaluated < budget.evaluations() && (budget.patience() == 0 || fruitless < budget.patience())) {
            fruitless++;
            next = engine.evolve(next).next();
        }
    }

    private ISeq<Phenotype<DoubleGene, Scored>> evaluate(Seq<Phenotype<DoubleGene, Scored>> population) {
        List<Scored> trials = problem.judge(population.stream().filter(Phenotype::nonEvaluated)
                .map(each -> point(genes(each))).toList());
        evaluated += trials.size();
        for (Scored trial : trials) {
            if (archive.offer(trial)) {
                fruitless = 0;
            }
        }
        Iterator<Scored> next = trials.iterator();
        return population.stream().map(each -> each.withFitness(each.fitnessOptional().orElseGet(next::next)))
                .collect(ISeq.toISeq());
    }

    Phenotype<DoubleGene, Scored> fromArchive(RandomGenerator random) {
        Scored trial = archive.any(random);
        return Phenotype.of(genotypeOf(trial.point()), 0, trial);
    }

    private double[] point(double[] genes) {
        return IntStream.range(0, genes.length).mapToDouble(i -> variables.get(i).value(genes[i])).toArray();
    }

    private Genotype<DoubleGene> genotypeOf(double[] point) {
        return genotype(IntStream.range(0, point.length).mapToDouble(i -> variables.get(i).share(point[i])).toArray());
    }

    static double[] genes(Phenotype<DoubleGene, Scored> individual) {
        return individual.genotype().chromosome().as(DoubleChromosome.class).toArray();
    }

    /** What lies beyond a bound is put on it, which is where many optima are. */
    static Genotype<DoubleGene> genotype(double[] genes) {
        return Genotype.of(DoubleChromosome.of(Arrays.stream(genes)
                .mapToObj(gene -> DoubleGene.of(Math.clamp(gene, 0, Math.nextDown(1.0)), 0, 1)).toList()));
    }
}
