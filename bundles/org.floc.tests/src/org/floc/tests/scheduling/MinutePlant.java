package org.floc.tests.scheduling;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.floc.api.result.Result;
import org.floc.api.result.Schedule;
import org.floc.model.FlocFactory;
import org.floc.model.LibraryJob;
import org.floc.model.Tariff;
import org.floc.model.TariffPeriod;
import org.floc.tests.simulation.Draft;

/**
 * A small plant whose events all fall on whole minutes, with a scorer that steps through them and shares nothing with
 * the product's. Reactor a takes 600 m³ in 2 h and b takes 900 m³ in 3 h; each aerates for 4 h, and is busy for 12.
 */
final class MinutePlant {
    private static final double TANK = 2000;

    final Draft draft;
    private final double[] flows;

    /** Infinite if it breaks a rule. */
    record Verdict(double objective, double cost, double endVolume) {
    }

    /** One flow for each day, in m³/d. */
    MinutePlant(Path folder, double... flows) {
        this.flows = flows;
        draft = new Draft(folder, "asm1");
        String rows = IntStream.range(0, flows.length).mapToObj(day -> day + "," + flows[day] + "\n")
                .collect(Collectors.joining());
        draft.add("Influent", "influent", "supply=fixed cod=400 tn=35 interpolation=hold series="
                + draft.file("flow.csv", "time [d],Q [m3/d]\n" + rows))
                .add("StorageTank", "tank", "volume=2000 initialLevel=30 minimumLevel=10");
        for (String reactor : List.of("a volume=1000", "b volume=1500")) {
            draft.add("BatchReactor", reactor.split(" ")[0], reactor.split(" ")[1] + " aeration=ideal initialLevel=40 "
                    + "fillFlow=7200 decantFlow=14400 wasteFlow=7200").phases("idle name=wait storeLevel=60",
                            "fill level=100", "mix duration=1", "aerate duration=4", "waste share=1",
                            "settle duration=1", "decant level=40");
        }
        draft.add("Outfall", "river", "").add("Outfall", "sludge", "kind=sludge")
                .add("Outfall", "spill", "kind=overflow").link("influent>tank tank.overflow>spill tank>a tank>b "
                        + "a.decant>river b.decant>river a.waste>sludge b.waste>sludge");
        Tariff tariff = draft.plant().getTariff();
        tariff.setPrice(0.3);
        TariffPeriod night = FlocFactory.eINSTANCE.createTariffPeriod();
        night.setStart(22);
        night.setEnd(6);
        night.setPrice(0.1);
        tariff.getPeriods().add(night);
        job("small", "10 kW x 4 h").setVolume(1000.0);
        job("large", "14 kW x 4 h").setVolume(1500.0);
    }

    LibraryJob job(String name, String aeration) {
        LibraryJob job = FlocFactory.eINSTANCE.createLibraryJob();
        job.setName(name);
        job.setShare(60);
        job.setLength(12);
        job.setAeration(aeration);
        draft.plant().getJobs().add(job);
        return job;
    }

    Result run(String overrides) {
        return draft.run("schedule", "study.days=" + flows.length + " study.effort=0.05 study.trials=1 " + overrides);
    }

    /** Evaluates rows of "reactor,start". */
    Result evaluate(String rows, String overrides) {
        return run("study.method=given study.schedule=" + file("reactor,start [d]\n" + rows) + " " + overrides);
    }

    Path file(String content) {
        return draft.toCase().folder().resolve(draft.file("given.csv", content));
    }

    static Schedule schedule(Result result) {
        return result.schedules().get("schedule");
    }

    static List<String> broken(Result result) {
        return schedule(result).detail().orElseThrow().brokenRules();
    }

    /** The starts of a and of b, in whole minutes and in order. */
    Verdict score(List<Integer> small, List<Integer> large) {
        int end = 1440 * flows.length;
        double[] draw = new double[end + 720];
        double cost = 0;
        boolean feasible = true;
        for (int size = 0; size < 2; size++) {
            int fill = size == 0 ? 120 : 180;
            int free = 0;
            for (int start : size == 0 ? small : large) {
                feasible &= start >= free && start + fill <= end;
                free = start + 720;
                IntStream.range(start, start + fill).forEach(minute -> draw[minute] += 5);
                cost += (size == 0 ? 10 : 14) / 60.0 * IntStream.range(start + fill, start + fill + 240)
                        .mapToDouble(minute -> (minute + 120) % 1440 < 480 ? 0.1 : 0.3).sum();
            }
        }
        double volume = 0.3 * TANK;
        for (int minute = 0; minute < end; minute++) {
            volume += flows[minute / 1440] / 1440 - draw[minute];
            feasible &= volume > 0.1 * TANK - 1e-6 && volume < TANK + 1e-6;
            volume = Math.clamp(volume, 0.1 * TANK, TANK);
        }
        double objective = 10 * cost / (600 * small.size() + 900 * large.size())
                + Math.abs(small.size() - large.size()) * 0.5 / 2 + Math.abs(volume / TANK - 0.3);
        return new Verdict(feasible ? objective : Double.POSITIVE_INFINITY, cost, volume);
    }
}
