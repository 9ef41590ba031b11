package org.floc.tests.blowers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.api.study.PlantCase;
import org.floc.data.InputException;
import org.floc.engine.ControlLaw;
import org.floc.examples.Examples;
import org.floc.model.Blower;
import org.floc.model.edit.Plants;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DispatchTest {
    /** Nothing holds it back from the best set. */
    private static final String FREE = "type=blower-dispatch startsPerDay=1000 leastRunTime=0 leastSaving=0 ";

    @TempDir
    Path folder;

    private record Machine(double least, double most, double offset, double slope, double curvature) {
        static Machine any(Random random, double curvature) {
            double least = 20 + random.nextInt(40);
            return new Machine(least, least + 32 * random.nextInt(1, 3), 1 + 2 * random.nextDouble(),
                    0.02 + 0.02 * random.nextDouble(), curvature * random.nextDouble(-1, 2));
        }

        double power(double flow) {
            return flow == 0 ? 0 : offset + slope * flow + curvature * flow * flow;
        }

        String text() {
            return Stations.line(least, most, offset, slope) + " powerCurvature=" + curvature;
        }
    }

    private ControlLaw law(String settings, List<Machine> machines) {
        return Stations.law(Stations.controlled(folder, settings,
                machines.stream().map(Machine::text).toArray(String[]::new)));
    }

    private static double power(List<Machine> machines, double[] flows) {
        for (int i = 0; i < flows.length; i++) {
            assertTrue(flows[i] == 0 || flows[i] >= machines.get(i).least && flows[i] <= machines.get(i).most + 1e-9);
        }
        return IntStream.range(0, flows.length).mapToDouble(i -> machines.get(i).power(flows[i])).sum();
    }

    /**
     * Tries every blower at a standstill and at every whole flow, and keeps the least power for each whole total.
     * Where all limits are whole numbers, so is an optimum over straight curves.
     */
    private static void enumerate(List<Machine> left, int air, double power, double[] least) {
        if (left.isEmpty()) {
            least[air] = Math.min(least[air], power);
            return;
        }
        Machine next = left.getFirst();
        List<Machine> rest = left.subList(1, left.size());
        enumerate(rest, air, power, least);
        for (int flow = (int) next.least; flow <= next.most; flow++) {
            enumerate(rest, air + flow, power + next.power(flow), least);
        }
    }

    /** A broken line of 32 pieces of at most 2 m³/h misses a parabola by its curvature. */
    @ParameterizedTest
    @CsvSource({"0, 1e-6", "1e-4, 1e-3"})
    void dispatchMatchesEnumeration(double curvature, double tolerance) {
        Random random = new Random(8);
        for (int station = 0; station < 8; station++) {
            List<Machine> kinds = Stream.generate(() -> Machine.any(random, curvature)).limit(station % 4 + 1).toList();
            List<Machine> machines = IntStream.range(0, 4).mapToObj(i -> kinds.get(i % kinds.size())).toList();
            double[] least = new double[(int) machines.stream().mapToDouble(Machine::most).sum() + 1];
            Arrays.fill(least, Double.POSITIVE_INFINITY);
            enumerate(machines, 0, 0, least);
            ControlLaw law = law(FREE + "reserve=0", machines);
            for (int air = 1; air < least.length; air++) {
                double[] flows = Stations.move(law, air, air, 4);
                assertTrue(Arrays.stream(flows).sum() >= air - 1e-6);
                assertEquals(Arrays.stream(least, air, least.length).min().orElseThrow(), power(machines, flows),
                        tolerance, "station " + station + " at " + air);
            }
        }
    }

    /** Over straight curves a set is best loaded in the order of its slopes. */
    @Test
    void plaszowsSixBlowersMatchTheEnumerationOfTheirSetsWithAReserve() {
        List<Machine> machines = Plants.all(PlantCase.load(Examples.named("plaszow").file()).plant(), Blower.class)
                .stream().map(blower -> new Machine(
                        blower.getLeastFlow(), blower.getAirFlow(), blower.getPowerOffset(), blower.getPowerSlope(), 0))
                .sorted(Comparator.comparingDouble(Machine::slope)).toList();
        ControlLaw law = law(FREE + "reserve=5 mostRunning=4", machines);
        for (int air = 500; air <= 54_000; air += 100) {
            double best = Double.POSITIVE_INFINITY;
            for (int set = 1; set < 64; set++) {
                List<Machine> running = BitSet.valueOf(new long[] {set}).stream().mapToObj(machines::get).toList();
                double rest = air - running.stream().mapToDouble(Machine::least).sum();
                double power = 0;
                for (Machine machine : running) {
                    double added = Math.clamp(rest, 0, machine.most - machine.least);
                    power += machine.power(machine.least + added);
                    rest -= added;
                }
                if (running.size() <= 4 && running.stream().mapToDouble(Machine::most).sum() >= 1.05 * air) {
                    best = Math.min(best, power);
                }
            }
            assertEquals(best, power(machines, Stations.move(law, air, air, 6)), 1e-6, "at " + air);
        }
    }

    @Test
    void theLimitsOnStartsHoldUnderAnyDemandAndCostNoAir() {
        Random random = new Random(3);
        List<Machine> machines = Stream.generate(() -> Machine.any(random, 1e-4)).limit(5).toList();
        double capacity = machines.stream().mapToDouble(Machine::most).sum();
        ControlLaw law = law("type=blower-dispatch startsPerDay=3 leastRunTime=2", machines);
        List<List<Integer>> starts = Stream.<List<Integer>>generate(ArrayList::new).limit(5).toList();
        double[] before = Stations.move(law, 0, capacity, 5);
        for (int quarter = 1; quarter < 960; quarter++) {
            double demand = capacity * random.nextDouble();
            double[] flows = Stations.move(law, quarter / 4.0, demand, 5);
            assertTrue(Arrays.stream(flows).sum() >= demand - 1e-6);
            for (int i = 0; i < 5; i++) {
                List<Integer> own = starts.get(i);
                if (flows[i] > 0 && before[i] == 0) {
                    assertTrue(own.size() < 3 || quarter - own.get(own.size() - 3) >= 96);
                    own.add(quarter);
                }
                assertTrue(flows[i] > 0 || own.isEmpty() || quarter - own.getLast() >= 8);
            }
            before = flows;
        }
        assertTrue(starts.stream().allMatch(own -> own.size() > 20), starts::toString);
        assertEquals(starts.stream().mapToInt(List::size).sum(), law.metrics().getFirst().value());
    }

    @Test
    void aSmallSavingIsNotWorthAStart() {
        ControlLaw law = law(FREE + "leastSaving=5",
                List.of(new Machine(10, 200, 1, 0.02, 0), new Machine(10, 200, 2, 0.01, 0)));
        assertArrayEquals(new double[] {50, 0}, Stations.move(law, 0, 50, 2), 1e-9);
        assertArrayEquals(new double[] {110, 0}, Stations.move(law, 1, 110, 2), 1e-9);
        assertArrayEquals(new double[] {0, 150}, Stations.move(law, 2, 150, 2), 1e-9);
    }

    @Test
    void theStudySaysWhyAPlantDoesNotSuit() {
        Expect.fails(InputException.class, () -> Stations.tank(folder, "").run("dispatch", ""), "no dynamic study");
        Expect.fails(InputException.class, () -> Draft.runExample("plaszow", "dispatch", "study.header=heder"),
                "Did you mean \"header\"");
    }
}
