package org.floc.engine.equations;

import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.data.Column;
import org.floc.kinetics.Biology;
import org.floc.kinetics.symbolic.Expr;
import org.floc.kinetics.symbolic.Program;

/**
 * The equations of a plant, with what their states, parameters and outputs stand for. Never changed.
 *
 * @param states those of the plant, time first; the accounts follow them in the state vector
 * @param accounts each with its place among them
 * @param parts the common one first
 * @param holdings computes the items of {@link #HELD}
 * @param passing the places of the values that are of passing water. Each is negative while none passes
 * @param effluent the biology of what the accounts of the effluent count
 * @param levers the parameter of each attribute that a controller can move
 */
public record Equations(List<StateInfo> states, Map<Account, Integer> accounts, List<Column> probeColumns,
        List<Alarm> alarms, List<Inlet> inlets, List<Cycle> cycles, Controls controls, List<Part> parts,
        Program holdings, int temperatureSlot, int priceSlot, double[] initialState, double[] parameters,
        Map<Column, Integer> levers, List<Tank> tanks, Map<Readout, Set<Integer>> passing, Biology effluent,
        List<LoggedTemperature> temperatureLogs) {

    public static final List<String> HELD = Ledger.HELD;

    static Equations compile(Assembly assembly, List<Cycle> cycles, Controls controls) {
        Ledger ledger = assembly.ledger;
        Map<Account, Integer> accounts = new LinkedHashMap<>();
        ledger.rates.keySet().forEach(account -> accounts.put(account, accounts.size()));
        Map<Integer, Expr> jumps = new LinkedHashMap<>(assembly.jumps);
        ledger.jumps.forEach((account, amount) -> jumps.put(assembly.states.size() + accounts.get(account), amount));
        List<Expr> slopes = Stream.concat(assembly.slopes.stream(), ledger.rates.values().stream()).toList();
        Map<Readout, Map<Integer, Expr>> readings = new EnumMap<>(Map.of(Readout.JUMPS, jumps,
                Readout.PROBES, numbered(assembly.probes.values()), Readout.ALARMS, numbered(assembly.alarms.values()),
                Readout.SIGNALS, numbered(assembly.signals)));
        List<Column> probes = List.copyOf(assembly.probes.keySet());
        Map<Integer, Expr> wetProbes = new HashMap<>();
        IntStream.range(0, probes.size()).filter(place -> assembly.wetProbes.containsKey(probes.get(place)))
                .forEach(place -> wetProbes.put(place, assembly.wetProbes.get(probes.get(place))));
        Map<Readout, Set<Integer>> passing = new EnumMap<>(Readout.class);
        passing.put(Readout.PROBES, markDry(readings.get(Readout.PROBES), wetProbes));
        passing.put(Readout.SIGNALS, markDry(readings.get(Readout.SIGNALS), assembly.wetSignals));
        double[] initial = assembly.initial.stream().mapToDouble(Double::doubleValue).toArray();
        return new Equations(List.copyOf(assembly.states), accounts, probes,
                List.copyOf(assembly.alarms.keySet()), List.copyOf(assembly.inlets), List.copyOf(cycles), controls,
                Partition.of(slopes, readings, assembly.states.size(), List.copyOf(assembly.batches)),
                Program.of(List.copyOf(ledger.holdings.values())), assembly.temperatures.ofInfluents.index(),
                ledger.price.index(),
                Arrays.copyOf(initial, slopes.size()), assembly.graph.parameterValues(), assembly.levers.slots(),
                List.copyOf(assembly.tanks), passing, assembly.models.effluent(),
                List.copyOf(assembly.temperatures.logs));
    }

    private static Set<Integer> markDry(Map<Integer, Expr> values, Map<Integer, Expr> wet) {
        wet.forEach((place, flag) -> values.put(place, values.get(place).times(flag).minus(flag.complement())));
        return Set.copyOf(wet.keySet());
    }

    /** Whether both have the same states, accounts and slopes, and so differ only in the values of parameters. */
    public boolean isLike(Equations other) {
        return parameters.length == other.parameters.length && states.equals(other.states)
                && accounts.equals(other.accounts) && parts.size() == other.parts.size()
                && IntStream.range(0, parts.size()).allMatch(i -> parts.get(i).isLike(other.parts.get(i)));
    }

    /** How fast each phase that has a flow moves the level of its reactor. */
    public List<Double> rises() {
        return cycles.stream().flatMap(cycle -> cycle.steps().stream()).map(Cycle.Step::rise).filter(rise -> rise != 0)
                .toList();
    }

    static Map<Integer, Expr> numbered(Collection<Expr> outputs) {
        Map<Integer, Expr> numbered = new LinkedHashMap<>();
        outputs.forEach(output -> numbered.put(numbered.size(), output));
        return numbered;
    }
}
