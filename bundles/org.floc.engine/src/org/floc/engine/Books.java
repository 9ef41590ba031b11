package org.floc.engine;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.floc.engine.equations.Account;
import org.floc.engine.equations.Equations;
import org.floc.engine.run.Machine;
import org.floc.kinetics.Biology;
import org.floc.kinetics.KineticModel;

/** The accounts and the holdings of a run at one moment, or the difference between two moments. */
final class Books {
    private final Flowsheet flowsheet;
    private final double[] accounts;
    private final double[] holdings;
    /** Null until it is first asked for. */
    private double[] effluent;

    Books(Flowsheet flowsheet, Machine machine) {
        this(flowsheet, Arrays.copyOfRange(machine.state(), machine.firstAccount(), machine.state().length),
                machine.holdings());
    }

    private Books(Flowsheet flowsheet, double[] accounts, double[] holdings) {
        this.flowsheet = flowsheet;
        this.accounts = accounts;
        this.holdings = holdings;
    }

    Books since(Books earlier) {
        return new Books(flowsheet, add(accounts, -1, earlier.accounts), add(holdings, -1, earlier.holdings));
    }

    Books plus(Books other) {
        return new Books(flowsheet, add(accounts, 1, other.accounts), add(holdings, 1, other.holdings));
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
    double[] effluent() {
        if (effluent == null) {
            effluent = new double[flowsheet.biology().components().size()];
            Arrays.setAll(effluent, k -> get(Account.Kind.EFFLUENT, Account.component(k)));
        }
        return effluent.clone();
    }

    /** The balance of each item from the opening books to these. */
    List<Balance> balances(Books opening) {
        Books change = since(opening);
        return Account.BALANCED.stream().map(item -> balance(item, change, opening)).toList();
    }

    private Balance balance(String item, Books change, Books opening) {
        Biology biology = flowsheet.biology();
        boolean water = "water".equals(item);
        double[] loads = change.effluent();
        double passed = water ? change.get(Account.Kind.EFFLUENT, item) : IntStream.range(0, loads.length)
                .mapToDouble(k -> loads[k] * Account.weight(biology, item, k)).sum();
        // The effluent shows what a laboratory finds. Its dinitrogen, and the COD owed to its nitrate, count as gas.
        double found = water ? passed : biology.measure("COD".equals(item) ? item : "T" + item, loads);
        double oxygen = water ? 0 : biology.index(KineticModel.Role.OXYGEN).stream()
                .mapToDouble(k -> change.get(Account.Kind.OXYGEN, "") * Account.weight(biology, item, k)).sum();
        double scale = water ? 1 : 1e-3;
        return new Balance(item, water ? "m3" : "kg", scale * change.get(Account.Kind.INFLUENT, item), scale * found,
                scale * change.get(Account.Kind.SLUDGE, item), scale * change.get(Account.Kind.OVERFLOW, item),
                scale * (change.get(Account.Kind.GAS, item) - oxygen + passed - found),
                scale * (change.held(item) + change.get(Account.Kind.SETTLED, item)), scale * opening.held(item));
    }
}
