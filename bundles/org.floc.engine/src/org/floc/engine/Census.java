package org.floc.engine;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.engine.equations.Tank;
import org.floc.engine.run.Glimpses;
import org.floc.engine.run.Machine;
import org.floc.kinetics.Biology;
import org.floc.kinetics.Component;
import org.floc.kinetics.Content;

/**
 * Counts the populations in some reactors with the same components, and finds what limits each: it tries the model's
 * own rates on the waters that the reactors have lately held, with each component plentiful and absent in turn.
 */
final class Census {
    /** A population is lost below this share of the solids, or below so many g/m³. */
    private static final double LEAST_SHARE = 5e-4;
    private static final double LEAST = 0.05;
    /** In g/m³. */
    private static final double NOISE = 1e-6;
    /** An inoculum is this share of the model's usual sludge. */
    private static final double INOCULUM = 1e-3;
    /** Far above any half saturation. */
    private static final double PLENTY = 1e4;
    /** What leaves more than this share of the growth is no limitation. */
    private static final double HARDLY_SLOWED = 0.95;
    /** What grows on stores is limited by how it fills them, unless less than this share of its growth is left. */
    private static final double SLOWED_BESIDE_STORES = 0.15;

    private final Biology biology;
    private final Machine machine;
    private final List<Glimpses> reactors;
    private final Function<Biology, WaterRates> ratesOf;

    /** Water that a reactor has held, for so many m³ times days, and the rates that hold there. */
    private record Sample(WaterRates rates, double[] water, double weight, boolean reacts) {
    }

    Census(Machine machine, List<Glimpses> reactors, Function<Biology, WaterRates> ratesOf) {
        biology = reactors.getFirst().tank().biology();
        this.machine = machine;
        this.reactors = reactors;
        this.ratesOf = ratesOf;
    }

    /** The mean concentrations in the reactors now, and then the temperature. */
    double[] mean() {
        List<Glimpses.Glimpse> now = reactors.stream().map(Glimpses::now).toList();
        double volume = now.stream().mapToDouble(Glimpses.Glimpse::volume).sum();
        return IntStream.rangeClosed(0, biology.components().size()).mapToDouble(
                k -> now.stream().mapToDouble(each -> each.volume() * each.water()[k]).sum()
                        / Math.max(volume, Double.MIN_NORMAL)).toArray();
    }

    Biology biology() {
        return biology;
    }

    /** In m³, now. */
    double volume() {
        return reactors.stream().mapToDouble(reactor -> reactor.now().volume()).sum();
    }

    /** The places of the populations among the components. */
    List<Integer> living() {
        return reactors.getFirst().tank().populations();
    }

    List<Integer> lost() {
        double[] mean = mean();
        double least = Math.max(LEAST, LEAST_SHARE * biology.measure("TSS", mean));
        return living().stream().filter(k -> mean[k] < least).toList();
    }

    /** Whether there is enough of it to watch, and less in the later half of the glimpses than in the earlier. */
    boolean isDying(int component) {
        double[] halves = new double[2];
        for (Glimpses reactor : reactors) {
            List<Glimpses.Glimpse> all = reactor.all();
            int half = all.size() / 2;
            for (int i = 0; i < 2 * half; i++) {
                halves[i / half] += all.get(i).volume() * all.get(i).water()[component];
            }
        }
        return mean()[component] > NOISE && halves[1] < halves[0];
    }

    /** Gives every reactor so many inocula of each thing that it has less than one of. */
    void inoculate(double times) {
        double[] inoculum = inoculum();
        double[] state = machine.state();
        for (Glimpses reactor : reactors) {
            Tank tank = reactor.tank();
            for (int k = 0; k < inoculum.length; k++) {
                double trace = inoculum[k] / biology.scale(k) * tank.fullness(state);
                if (trace > 0 && state[tank.masses() + k] < trace) {
                    state[tank.masses() + k] = times * trace;
                }
            }
        }
    }

    /** A trace of each population, and of the other solids that processes take, such as its stores. */
    private double[] inoculum() {
        double[] seed = biology.concentrations(biology.model().seed());
        IntPredicate isTaken = k -> biology.components().get(k).settles()
                && IntStream.range(0, biology.model().reactions().size()).anyMatch(r -> biology.coefficient(r, k) < 0);
        return IntStream.range(0, seed.length).mapToDouble(k -> living().contains(k)
                ? Math.max(INOCULUM * seed[k], LEAST) : isTaken.test(k) ? INOCULUM * seed[k] : 0).toArray();
    }

    Population population(int component) {
        double[] inoculum = inoculum();
        List<Sample> waters = reactors.stream().flatMap(reactor -> reactor.all().stream()
                .map(each -> new Sample(ratesOf.apply(reactor.tank().biology()),
                        IntStream.range(0, each.water().length)
                                .mapToDouble(k -> Math.max(each.water()[k], k < inoculum.length ? inoculum[k] : 0))
                                .toArray(), each.days() * each.volume(), each.reacts()))).toList();
        double growth = total(waters, (waterRates, water) -> waterRates.forming(component, water));
        List<Integer> stores = IntStream.range(0, inoculum.length)
                .filter(k -> k != component && biology.components().get(k).settles() && !living().contains(k)
                        && biology.content(Content.COD, k) > 0 && forming(waters, component, k, 0) < 0.5 * growth)
                .boxed().toList();
        List<Population.Limitation> limits = Stream.concat(Stream.of(component), stores.stream())
                .flatMap(formed -> limits(waters, formed).filter(limit -> limit.share()
                        < (formed == component && !stores.isEmpty() ? SLOWED_BESIDE_STORES : HARDLY_SLOWED)))
                .sorted(Comparator.comparingDouble(Population.Limitation::share)).toList();
        double held = waters.stream().mapToDouble(each -> each.weight() * each.water()[component]).sum();
        double net = (growth - total(waters, (waterRates, water) -> waterRates.consuming(component, water))) / held;
        Component living = biology.components().get(component);
        Set<String> named = new HashSet<>();
        return new Population(living.name(), living.help(), Math.max(0, mean()[component]), lost().contains(component),
                stores.isEmpty() ? OptionalDouble.of(net) : OptionalDouble.empty(),
                limits.stream().filter(limit -> named.add(limit.component())).toList());
    }

    /** Two lacks can hide each other, so each is tried in water with a trace of everything. */
    private Stream<Population.Limitation> limits(List<Sample> waters, int formed) {
        List<Integer> dissolved = IntStream.range(0, biology.components().size())
                .filter(k -> !biology.components().get(k).settles()).boxed().toList();
        List<Sample> traced = waters.stream().map(each -> {
            double[] water = each.water().clone();
            dissolved.forEach(k -> water[k] = Math.max(water[k], 1e-6));
            return new Sample(each.rates(), water, each.weight(), each.reacts());
        }).toList();
        double now = total(traced, (waterRates, water) -> waterRates.forming(formed, water));
        return dissolved.stream().flatMap(k -> Stream.of(false, true).map(isExcess -> new Population.Limitation(
                biology.componentNames().get(k), isExcess, now / forming(traced, formed, k, isExcess ? 0 : PLENTY))));
    }

    private double forming(List<Sample> waters, int formed, int changed, double value) {
        return total(waters, (waterRates, water) -> {
            double[] tried = water.clone();
            tried[changed] = value;
            return waterRates.forming(formed, tried);
        });
    }

    private static double total(List<Sample> waters, ToDoubleBiFunction<WaterRates, double[]> rate) {
        return waters.stream().filter(Sample::reacts)
                .mapToDouble(each -> each.weight() * rate.applyAsDouble(each.rates(), each.water())).sum();
    }
}
