package org.floc.solver.optimisation.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.api.Scored;
import org.floc.api.SearchAxis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class EvolutionTest {
    private static final double REFERENCE = 1.1;

    static List<Evolution.Method> methods() {
        return List.of(EvMoga.THESIS, new Nsga2(100));
    }

    private static List<SearchAxis> cube(int size) {
        return Collections.nCopies(size, SearchAxis.real("x", "", 0, 1));
    }

    private static Evolution.Problem each(Function<double[], Scored> judge) {
        return points -> points.stream().map(judge).toList();
    }

    private static List<Scored> run(Evolution.Method method, int size, int evaluations, Function<double[], Scored> f) {
        BoxArchive archive = new BoxArchive(500);
        new Evolution(cube(size), each(f), archive).run(method, new Evolution.Budget(evaluations, 0), List.of(),
                new SplittableRandom(1));
        return archive.trials();
    }

    /** The area that a staircase of points dominates. */
    private static double area(NavigableMap<Double, Double> stairs) {
        double area = 0;
        double above = REFERENCE;
        for (Map.Entry<Double, Double> step : stairs.entrySet()) {
            area += (REFERENCE - step.getKey()) * (above - step.getValue());
            above = step.getValue();
        }
        return area;
    }

    /** For two objectives, or by slices along the third. */
    private static double hypervolume(List<Scored> front) {
        NavigableMap<Double, Double> stairs = new TreeMap<>();
        double volume = 0;
        double below = 0;
        for (double[] point : front.stream().map(Scored::objectives)
                .filter(each -> Arrays.stream(each).allMatch(value -> value < REFERENCE))
                .sorted(Comparator.comparingDouble(each -> each[each.length - 1])).toList()) {
            volume += area(stairs) * (point[point.length - 1] - below);
            below = point[point.length - 1];
            if (stairs.floorKey(point[0]) == null || stairs.floorEntry(point[0]).getValue() > point[1]) {
                stairs.tailMap(point[0]).values().removeIf(height -> height >= point[1]);
                stairs.put(point[0], point[1]);
            }
        }
        return front.getFirst().objectives().length == 2 ? area(stairs) : volume + area(stairs) * (REFERENCE - below);
    }

    private static void assertWithinTwoPerCent(double known, List<Scored> front) {
        double share = hypervolume(front) / known;
        assertTrue(share > 0.98 && share <= 1, "share of the known hypervolume: " + share);
    }

    /** Zitzler et al. (2000). The area under the front 1 - √f is 1/3. */
    @ParameterizedTest
    @MethodSource("methods")
    void reachesTheHypervolumeOfZdt1(Evolution.Method method) {
        assertWithinTwoPerCent(REFERENCE * REFERENCE - 1.0 / 3, run(method, 30, 25_000, x -> {
            double g = 1 + 9 * Arrays.stream(x, 1, 30).sum() / 29;
            return new Scored(x, new double[] {x[0], g * (1 - Math.sqrt(x[0] / g))}, 0);
        }));
    }

    /** Deb et al. (2005). The front is an eighth of the unit sphere. */
    @ParameterizedTest
    @MethodSource("methods")
    void reachesTheHypervolumeOfDtlz2(Evolution.Method method) {
        int evaluations = method instanceof Nsga2 ? 50_000 : 25_000;
        assertWithinTwoPerCent(Math.pow(REFERENCE, 3) - Math.PI / 6, run(method, 12, evaluations, x -> {
            double radius = 1 + Arrays.stream(x, 2, 12).map(each -> (each - 0.5) * (each - 0.5)).sum();
            double up = x[0] * Math.PI / 2;
            double round = x[1] * Math.PI / 2;
            return new Scored(x, new double[] {radius * Math.cos(up) * Math.cos(round),
                radius * Math.cos(up) * Math.sin(round), radius * Math.sin(up)}, 0);
        }));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void findsASmallFeasibleRegionAmongFailures(Evolution.Method method) {
        List<Scored> front = run(method, 3, 3000, x -> x[2] < 0.4 ? Scored.failed(x, 2)
                : new Scored(x, new double[] {x[0], x[1]}, Math.max(0, 1.9 - x[0] - x[1])));
        assertTrue(front.size() > 10);
        front.forEach(trial -> assertEquals(1.9, trial.point()[0] + trial.point()[1], 0.02));
        assertTrue(front.stream().allMatch(Scored::isFeasible));
    }

    /** The sum falls towards a corner, which a population that has shrunk to a point never reaches. */
    @Test
    void aSmallPopulationDoesNotStall() {
        for (int seed = 0; seed < 10; seed++) {
            BoxArchive best = new BoxArchive(1);
            new Evolution(cube(9), each(x -> new Scored(x, new double[] {Arrays.stream(x).average().orElseThrow()}, 0)),
                    best).run(new Genetic(12), new Evolution.Budget(600, 15), List.of(), new SplittableRandom(seed));
            assertEquals(0, best.trials().getFirst().objectives()[0], 0.01, "seed " + seed);
        }
    }

    @Test
    void stopsWhenNothingImproves() {
        List<double[]> judged = new ArrayList<>();
        Evolution.Problem flat = each(x -> {
            judged.add(x);
            return new Scored(x, new double[] {1, 1}, 0);
        });
        new Evolution(cube(2), flat, new BoxArchive(50))
                .run(EvMoga.THESIS, new Evolution.Budget(5000, 15), List.of(), new SplittableRandom(1));
        assertEquals(108 + 15 * 8, judged.size());
    }

    @Test
    void theArchiveKeepsTheBestOfEachObjectiveAndNothingDominated() {
        for (int seed = 0; seed < 20; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            BoxArchive archive = new BoxArchive(6);
            List<Scored> all = Stream.generate(() -> new Scored(new double[0], random.doubles(3).toArray(), 0))
                    .limit(300).toList();
            all.forEach(archive::offer);
            List<Scored> kept = archive.trials();
            kept.forEach(one -> assertTrue(kept.stream().noneMatch(one::dominates)));
            IntStream.range(0, 3).forEach(k -> assertTrue(kept.contains(
                    Collections.min(all, Comparator.comparingDouble(trial -> trial.objectives()[k])))));
        }
    }

    /** The relaxed optimum is at 3.4, but the whole one is at 4, not at the nearer 3. */
    @Test
    void branchingFindsTheWholeOptimumThatRoundingMisses() {
        BoxArchive best = new BoxArchive(1);
        List<BranchAndBound.Branch> branches = new BranchAndBound(
                List.of(new SearchAxis("n", "", 1, 7, 1), SearchAxis.real("x", "", 0, 1)),
                each(x -> new Scored(x, new double[] {Math.max(5 * (3.4 - x[0]), x[0] - 3.4)
                        + 10 * Math.pow(x[1] - x[0] / 10, 2)}, 0)), best)
                .run(new Genetic(40), new Evolution.Budget(1200, 15), new SplittableRandom(1));
        assertArrayEquals(new double[] {4, 0.4}, best.trials().getFirst().point(), 0.005);
        assertEquals(List.of("1.0 7.0", "1.0 3.0", "4.0 7.0"),
                branches.stream().map(branch -> branch.low() + " " + branch.high()).toList());
    }
}
