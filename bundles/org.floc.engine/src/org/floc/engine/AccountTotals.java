package org.floc.engine;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.data.Numbers;
import org.floc.engine.equations.Account;
import org.floc.engine.equations.Equations;
import org.floc.engine.equations.Tank;
import org.floc.engine.influent.Feed;
import org.floc.engine.run.Machine;
import org.floc.kinetics.Biology;
import org.floc.kinetics.KineticModel;
import org.hipparchus.util.MathArrays;

/** The accounts and the holdings of a run at one moment, or the difference between two moments. */
final class AccountTotals {
    /** In m³. */
    private static final double NO_WATER = 1e-9;
    /** The greatest error of a balance that is the solver's. */
    private static final double CLOSED = 1e-4;

    private final Flowsheet flowsheet;
    private final double[] accounts;
    private final double[] holdings;
    /** Null until it is first asked for. */
    private double[] discharged;

    AccountTotals(Flowsheet flowsheet, Machine machine) {
        this(flowsheet, Arrays.copyOfRange(machine.state(), machine.firstAccount(), machine.state().length),
                machine.holdings());
    }

    private AccountTotals(Flowsheet flowsheet, double[] accounts, double[] holdings) {
        this.flowsheet = flowsheet;
        this.accounts = accounts;
        this.holdings = holdings;
    }

    AccountTotals since(AccountTotals earlier) {
        return new AccountTotals(flowsheet, add(accounts, -1, earlier.accounts), add(holdings, -1, earlier.holdings));
    }

    AccountTotals plus(AccountTotals other) {
        return new AccountTotals(flowsheet, add(accounts, 1, other.accounts), add(holdings, 1, other.holdings));
    }

    AccountTotals times(double factor) {
        return new AccountTotals(flowsheet, MathArrays.scale(factor, accounts), MathArrays.scale(factor, holdings));
    }

    private static double[] add(double[] a, int sign, double[] b) {
        double[] sum = new double[a.length];
        Arrays.setAll(sum, i -> a[i] + sign * b[i]);
        return sum;
    }

    double get(Account.Kind kind, String item) {
        Integer index = flowsheet.equations.accounts().get(new Account(kind, item));
        return index == null ? 0 : accounts[index];
    }

    DoubleStream all(Account.Kind kind) {
        return flowsheet.equations.accounts().entrySet().stream().filter(entry -> entry.getKey().kind() == kind)
                .mapToDouble(entry -> accounts[entry.getValue()]);
    }

    double held(String item) {
        return holdings[Equations.HELD.indexOf(item)];
    }

    /** Grams of each component in the effluent. */
    private double[] effluent() {
        return IntStream.range(0, flowsheet.effluentBiology().components().size())
                .mapToDouble(k -> get(Account.Kind.EFFLUENT, Account.component(k))).toArray();
    }

    /** Grams of one of the biology's quantities in the effluent. What the tolerance lets fall below zero is none. */
    double discharged(String quantity) {
        if (discharged == null) {
            discharged = Arrays.stream(effluent()).map(load -> Math.max(load, 0)).toArray();
        }
        return flowsheet.effluentBiology().measure(quantity, discharged)
                + ("BOD5".equals(quantity) ? get(Account.Kind.EFFLUENT, Account.RAW_BOD) : 0);
    }

    /** Whether any effluent has left. */
    boolean hasEffluent() {
        return get(Account.Kind.EFFLUENT, "water") > NO_WATER;
    }

    /** The water that has gone through the plant, in m³: what came in, less what overflowed or is still held. */
    double treated() {
        return get(Account.Kind.EFFLUENT, "water") + get(Account.Kind.SLUDGE, "water");
    }

    /** Grams of a quantity that so much water of the mean influent brings; 0 if none came in. */
    double brought(String quantity, double water) {
        double arrived = get(Account.Kind.INFLUENT, "water");
        return arrived > NO_WATER ? get(Account.Kind.LOAD, quantity) * water / arrived : 0;
    }

    /**
     * The share of a quantity, in per cent, that is neither in the effluent nor in an overflow. It is of the load in
     * as much influent as has left, so that water which waits in a store does not count as cleaned.
     */
    OptionalDouble removal(String quantity) {
        double load = brought(quantity, treated() + get(Account.Kind.OVERFLOW, "water"));
        return load > 0 && hasEffluent()
                ? OptionalDouble.of(100 * (1 - (discharged(quantity) + get(Account.Kind.SPILT, quantity)) / load))
                : OptionalDouble.empty();
    }

    /** In days, of the sludge in these places; empty if next to none leaves. */
    OptionalDouble sludgeAge(String... places) {
        double leaving = get(Account.Kind.SLUDGE_LEAVING, "");
        double held = Stream.of(places).mapToDouble(place -> get(Account.Kind.SLUDGE_HELD, place)).sum();
        return get(Account.Kind.SLUDGE_HELD, Account.IN_REACTORS) > 0 && held < Feed.MOST_DAYS * leaving
                && leaving > NO_WATER ? OptionalDouble.of(held / leaving) : OptionalDouble.empty();
    }

    /** Names the tanks whose ideal aeration takes out more than a hundredth of the oxygen that the plant is given. */
    Stream<String> strippingWarnings() {
        double least = 0.01 * Math.abs(get(Account.Kind.OXYGEN, "")) + 1;
        return flowsheet.equations.tanks().stream().map(Tank::name)
                .filter(tank -> get(Account.Kind.STRIPPED, tank) > least)
                .map(tank -> tank + ": its water arrives with more oxygen than its set point, and ideal aeration takes "
                        + "that out, which no aerator can. For a tank without air, set aeration to kla, and kla to 0.");
    }

    /** The balance of each item from the opening totals to these. */
    List<Balance> balances(AccountTotals opening) {
        AccountTotals change = since(opening);
        return Account.BALANCED.stream().map(item -> balance(item, change, opening)).toList();
    }

    /** Throws a {@link SimulationException} with the units of plug-ins, if there are any and a total is no number. */
    void requireNumbers() {
        if (!flowsheet.pluginUnits.isEmpty() && !Arrays.stream(accounts).allMatch(Double::isFinite)) {
            throw new SimulationException(String.join(" or ", flowsheet.pluginUnits) + ": the plug-in's equations "
                    + "give NaN or infinity. Check the unit's values for a zero, or tell its author.");
        }
    }

    /** Names the units of plug-ins, if there are any and a balance since the opening totals does not close. */
    Stream<String> balanceWarnings(AccountTotals opening) {
        return flowsheet.pluginUnits.isEmpty() ? Stream.empty() : balances(opening).stream()
                .filter(balance -> balance.error() > CLOSED).map(balance -> String.join(" or ", flowsheet.pluginUnits)
                        + ": the plant's balance of " + balance.item() + " is off by "
                        + Numbers.format(Numbers.rounded(100 * balance.error(), 2)) + " %, because the plug-in does "
                        + "not count all that its unit holds, adds or releases. Tell its author.");
    }

    private Balance balance(String item, AccountTotals change, AccountTotals opening) {
        Biology biology = flowsheet.effluentBiology();
        boolean water = "water".equals(item);
        double[] loads = change.effluent();
        double passed = water ? change.get(Account.Kind.EFFLUENT, item) : IntStream.range(0, loads.length)
                .mapToDouble(k -> loads[k] * Account.weight(biology, item, k)).sum();
        // The effluent shows what a laboratory finds. Its dinitrogen, and the COD owed to its nitrate, count as gas.
        double found = water ? passed : biology.measure("COD".equals(item) ? item : "T" + item, loads);
        double oxygen = water ? 0 : flowsheet.equations.tanks().stream().map(Tank::biology)
                .flatMapToDouble(own -> own.index(KineticModel.Role.OXYGEN).stream()
                        .mapToDouble(k -> change.get(Account.Kind.OXYGEN, "") * Account.weight(own, item, k)))
                .findFirst().orElse(0);
        double scale = water ? 1 : 1e-3;
        return new Balance(item, water ? "m3" : "kg", scale * change.get(Account.Kind.INFLUENT, item), scale * found,
                scale * change.get(Account.Kind.SLUDGE, item), scale * change.get(Account.Kind.OVERFLOW, item),
                scale * (change.get(Account.Kind.GAS, item) - oxygen + passed - found),
                scale * (change.held(item) + change.get(Account.Kind.SETTLED, item)), scale * opening.held(item));
    }
}
