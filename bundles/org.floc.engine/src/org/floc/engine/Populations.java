package org.floc.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.floc.engine.run.Glimpses;
import org.floc.engine.run.Machine;
import org.floc.kinetics.Biology;

/** The living things in all reactors of a run, whichever kinetic models those have. */
final class Populations {
    private final List<Census> censuses;

    Populations(Machine machine, List<Glimpses> reactors, Function<Biology, WaterRates> ratesOf) {
        censuses = reactors.stream().collect(Collectors.groupingBy(
                reactor -> reactor.tank().biology().componentNames(), LinkedHashMap::new, Collectors.toList()))
                .values().stream().map(alike -> new Census(machine, alike, ratesOf)).toList();
    }

    List<Population> all() {
        return censuses.stream().flatMap(census -> census.living().stream().map(census::population)).toList();
    }

    List<String> lost() {
        return censuses.stream()
                .flatMap(census -> census.lost().stream().map(census.biology().componentNames()::get)).toList();
    }

    /** Gives the reactors of each model that has lost a population so many inocula. */
    void inoculate(double times) {
        censuses.stream().filter(census -> !census.lost().isEmpty()).forEach(census -> census.inoculate(times));
    }

    /** The mean concentration of each living component, and of {@code TSS}. */
    SortedMap<String, Double> sludge() {
        SortedMap<String, Double> sludge = new TreeMap<>(Map.of("TSS", 0.0));
        double volume = censuses.stream().mapToDouble(Census::volume).sum();
        for (Census census : censuses) {
            double[] mean = census.mean();
            double share = census.volume() / volume;
            sludge.merge("TSS", share * census.biology().measure("TSS", mean), Double::sum);
            census.living()
                    .forEach(k -> sludge.merge(census.biology().componentNames().get(k), share * mean[k], Double::sum));
        }
        return sludge;
    }

    /** What is to be said of those that are lost. {@code repeats} says whether the run stands for all time. */
    Stream<String> warnings(OptionalDouble sludgeAge, boolean repeats) {
        return censuses.stream().flatMap(census -> census.lost().stream().map(lost -> census.population(lost).warning(
                census.biology(), sludgeAge, census.mean()[census.biology().components().size()],
                repeats || census.isDying(lost))));
    }
}
