package org.floc.solver.scheduling.search;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

import io.jenetics.Alterer;
import io.jenetics.AltererResult;
import io.jenetics.AnyChromosome;
import io.jenetics.AnyGene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.RouletteWheelSelector;
import io.jenetics.Selector;
import io.jenetics.TruncationSelector;
import io.jenetics.engine.Engine;
import io.jenetics.engine.Limits;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import io.jenetics.util.Seq;
import org.floc.engine.Monitor;
import org.floc.solver.scheduling.problem.Evaluator;
import org.floc.solver.scheduling.problem.Instance;
import org.floc.solver.scheduling.problem.JobTimetable;
import org.floc.solver.scheduling.problem.Start;

/**
 * The memetic algorithm of Ujazdowski (2026), algorithm 1 and table 6.4. Schedules differ in length, so a whole one is
 * the single gene of a Jenetics genotype, and {@link Breeding} works inside it.
 */
public final class Memetic {
    private static final int ELITE = 4;
    private static final double FIRST_TEMPERATURE = 2;
    private static final double COOLING = 0.8;

    private final Instance problem;
    private final Sizes sizes;
    private final Monitor monitor;
    private final Evaluator evaluator;
    private final RandomGenerator random;
    private final Breeding breeding;
    private Candidate best;

    /**
     * How much work it does.
     *
     * @param population above the elite of four
     * @param stall it ends after so many generations without a gain
     * @param localSteps of annealing, for each individual in each generation
     */
    public record Sizes(int population, int generations, int stall, int localSteps) {
    }

    public Memetic(Instance problem, Sizes sizes, long seed, Monitor monitor) {
        this.problem = problem;
        this.sizes = sizes;
        this.monitor = monitor;
        evaluator = new Evaluator(problem);
        random = new SplittableRandom(seed);
        breeding = new Breeding(problem, random, monitor);
    }

    /**
     * The best schedule met. The given ones join the first generation.
     *
     * @param audience is shown the best after each generation
     */
    public Candidate search(List<Candidate> given, Consumer<Candidate> audience) {
        Iterator<Candidate> joining = given.iterator();
        Supplier<List<Start>> founder = () -> joining.hasNext() ? joining.next().starts() : breeding.fromPattern();
        List<Genotype<AnyGene<List<Start>>>> first =
                Stream.generate(founder).limit(sizes.population()).map(Memetic::genotype).toList();
        Selector<AnyGene<List<Start>>, Double> elite = (population, count, optimize) ->
                new TruncationSelector<AnyGene<List<Start>>, Double>().select(population, count, optimize)
                        .map(this::polished);
        Alterer<AnyGene<List<Start>>, Double> offspring = this::offspring;
        Function<Genotype<AnyGene<List<Start>>>, Double> fitness = genotype -> objective(genotype.gene().allele());
        Engine<AnyGene<List<Start>>, Double> engine = Engine.builder(fitness, first.getFirst())
                .minimizing().populationSize(sizes.population()).survivorsSize(ELITE).survivorsSelector(elite)
                .offspringSelector(new RouletteWheelSelector<>()).alterers(offspring)
                .maximalPhenotypeAge(Long.MAX_VALUE).executor(Runnable::run).build();
        RandomRegistry.using(random, same -> engine.stream(first).limit(Limits.bySteadyFitness(sizes.stall()))
                .limit(sizes.generations()).forEach(state -> {
                    monitor.checkCancelled();
                    monitor.progress((double) state.generation() / sizes.generations(), "Breeding schedules");
                    audience.accept(best);
                }));
        return best;
    }

    private static Genotype<AnyGene<List<Start>>> genotype(List<Start> starts) {
        return Genotype.of(AnyChromosome.of(() -> starts));
    }

    private AltererResult<AnyGene<List<Start>>, Double> offspring(Seq<Phenotype<AnyGene<List<Start>>, Double>> parents,
            long generation) {
        List<List<Start>> children = new ArrayList<>(
                parents.stream().map(parent -> parent.genotype().gene().allele()).toList());
        for (int i = 0; i + 1 < children.size(); i += 2) {
            List<List<Start>> pair = breeding.cross(children.get(i), children.get(i + 1));
            children.set(i, pair.getFirst());
            children.set(i + 1, pair.getLast());
        }
        return new AltererResult<>(children.stream().map(breeding::mutate).map(breeding::repair).map(this::anneal)
                .map(child -> Phenotype.<AnyGene<List<Start>>, Double>of(genotype(child), generation))
                .collect(ISeq.toISeq()), children.size());
    }

    /** One of the elite changes only for the better. */
    private Phenotype<AnyGene<List<Start>>, Double> polished(Phenotype<AnyGene<List<Start>>, Double> one) {
        List<Start> annealed = anneal(one.genotype().gene().allele());
        double objective = objective(annealed);
        if (objective >= one.fitness()) {
            return one;
        }
        return Phenotype.of(genotype(annealed), one.generation(), objective);
    }

    private List<Start> anneal(List<Start> start) {
        List<Start> present = start;
        double objective = objective(start);
        for (int step = 0; step < sizes.localSteps() && !monitor.isCancelled(); step++) {
            List<Start> tried = breeding.repair(breeding.neighbour(present));
            double found = objective(tried);
            if (found - objective <= FIRST_TEMPERATURE * Math.pow(COOLING, step) * random.nextExponential()) {
                present = tried;
                objective = found;
            }
        }
        return present;
    }

    private double objective(List<Start> starts) {
        Candidate candidate = Candidate.of(JobTimetable.of(starts), evaluator);
        if (best == null || candidate.score().beats(best.score(), problem.weights())) {
            best = candidate;
        }
        return candidate.score().objective(problem.weights());
    }
}
