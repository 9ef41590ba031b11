package org.floc.engine;

import java.util.Arrays;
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

    Books(Flowsheet flowsheet, Machine machine) {
        this(flowsheet, Arrays.copyOfRange(machine.state(), machine.controlled(), machine.dimension()),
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
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] + sign * b[i]).toArray();
    }

    double get(Account.Kind kind, String item) {
        int index = flowsheet.equations.accounts().indexOf(new Account(kind, item));
        return index < 0 ? 0 : accounts[index];
    }

    double held(String item) {
        return holdings[Equations.HELD.indexOf(item)];
    }

    /** Grams of each component in the effluent. */
    double[] effluent() {
        return IntStream.range(0, flowsheet.biology().components().size())
                .mapToDouble(k -> get(Account.Kind.EFFLUENT, Account.component(k))).toArray();
    }

    /** The balance of an item from the opening books to these. */
    Balance balance(String item, Books opening) {
        Books change = since(opening);
        Biology biology = flowsheet.biology();
        boolean water = "water".equals(item);
        double[] loads = change.effluent();
        double effluent = water ? change.get(Account.Kind.EFFLUENT, item) : IntStream.range(0, loads.length)
                .mapToDouble(k -> loads[k] * Account.weight(biology, item, k)).sum();
        // The effluent shows what a laboratory finds. Its dinitrogen, and the COD owed to its nitrate, count as gas.
        double found = water ? effluent : biology.measure("COD".equals(item) ? item : "T" + item, loads);
        double oxygen = water ? 0 : biology.index(KineticModel.Role.OXYGEN).stream()
                .mapToDouble(k -> change.get(Account.Kind.OXYGEN, "") * Account.weight(biology, item, k)).sum();
        double scale = water ? 1 : 1e-3;
        return new Balance(item, water ? "m3" : "kg", scale * change.get(Account.Kind.INFLUENT, item), scale * found,
                scale * change.get(Account.Kind.SLUDGE, item), scale * change.get(Account.Kind.OVERFLOW, item),
                scale * (change.get(Account.Kind.GAS, item) - oxygen + effluent - found),
                scale * (change.held(item) + change.get(Account.Kind.SETTLED, item)), scale * opening.held(item));
    }
}
