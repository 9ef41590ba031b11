package org.floc.measurements;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.Supplier;

import org.floc.data.series.SeriesReader;
import org.floc.engine.Flowsheet;
import org.floc.engine.Judge;
import org.floc.engine.Judgement;
import org.floc.engine.Recording;
import org.floc.engine.Simulation;
import org.floc.engine.influent.Feed;
import org.floc.model.Plant;
import org.floc.solver.simulation.integration.Automatic;

/** Prints a table of what work costs at one size and at ten times that. The argument is B, in seconds. */
public record Scaling(double b) {
    private static final double QUARTER_HOUR = 1.0 / 96;

    public static void main(String[] args) {
        System.out.println("| Work | Size | Time | Allocated | Live |\n| --- | --- | --- | --- | --- |");
        new Scaling(Double.parseDouble(args[0])).measure();
    }

    private void measure() {
        building("tanks in series", 19, Specimens::tanks);
        building("batch reactors", 10, Specimens::reactors);
        row("Simulating 14 days", 5, "tanks in series", count -> simulation(Specimens.tanks(count), 14));
        row("Simulating 14 days", 2, "batch reactors", count -> simulation(Specimens.reactors(count), 14));
        row("The same with no series kept", 2, "batch reactors", count -> {
            Flowsheet flowsheet = Specimens.compile(Specimens.reactors(count));
            return () -> judge(Specimens.start(flowsheet, new Automatic()), 14);
        });
        row("Simulating `bsm1`", 14, "days", days -> simulation(Specimens.example("bsm1"), days));
        row("Simulating `sbr-reference`", 60, "days", days -> simulation(Specimens.reactors(1), days));
        row("Reading a table", Specimens.ROWS, "rows", rows -> {
            Path file = Specimens.influent(rows);
            return () -> SeriesReader.read(file);
        });
        row("Simulating 14 days of `bsm1` from a table", Specimens.ROWS, "rows", rows -> {
            Flowsheet flowsheet = Specimens.compile(Specimens.example("bsm1"));
            Path file = Specimens.influent(rows);
            return () -> simulate(flowsheet, flowsheet.feeds(file, warning -> { }), 14);
        });
    }

    /** Compiled equations are cached, so each size is built once, after smaller ones have warmed Java up. */
    private void building(String what, int size, IntFunction<Plant> plants) {
        for (int smaller = size - 8; smaller < size; smaller++) {
            build(plants.apply(smaller));
        }
        Plant small = plants.apply(size);
        Plant large = plants.apply(10 * size);
        print("From the plant to the first step", size, what, Cost.once(() -> build(small)),
                Cost.once(() -> build(large)));
    }

    private static Simulation build(Plant plant) {
        Simulation simulation = Specimens.start(Specimens.compile(plant), new Automatic());
        simulation.advance(1e-6);
        return simulation;
    }

    private static Supplier<?> simulation(Plant plant, double days) {
        Flowsheet flowsheet = Specimens.compile(plant);
        return () -> simulate(flowsheet, flowsheet.feeds(), days);
    }

    /** Recorded and judged, as in a dynamic study. */
    private static List<Object> simulate(Flowsheet flowsheet, List<Feed> feeds, double days) {
        Simulation simulation = Specimens.start(flowsheet, new Automatic());
        simulation.restart(feeds);
        Recording recording = simulation.record(QUARTER_HOUR);
        return List.of(feeds, judge(simulation, days), recording.series());
    }

    private static Judgement judge(Simulation simulation, double days) {
        Judge judge = simulation.judge();
        simulation.advance(days);
        return judge.judgement();
    }

    private void row(String work, int size, String what, IntFunction<Supplier<?>> sized) {
        print(work, size, what, Cost.warm(sized.apply(size)), Cost.warm(sized.apply(10 * size)));
    }

    private void print(String work, int size, String what, Cost small, Cost large) {
        System.out.printf(Locale.ROOT, "| %s | %d → %d %s | %s | %s | %s |%n", work, size, 10 * size, what,
                growth(small.seconds() / b, large.seconds() / b, "B"),
                growth(small.allocated() / 1e6, large.allocated() / 1e6, "MB"),
                growth(small.live() / 1e6, large.live() / 1e6, "MB"));
    }

    private static String growth(double small, double large, String unit) {
        return String.format(Locale.ROOT, "%.1f → %.1f %s, ×%.1f", small, large, unit, large / small);
    }
}
