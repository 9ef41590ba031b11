package org.floc.engine.equations;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.floc.engine.unit.Water;
import org.floc.kinetics.symbolic.Expr;
import org.floc.kinetics.symbolic.Graph;

/**
 * Collects what enters and leaves the plant, and what its units hold. The accounts are integrated along with the plant,
 * from the same flows, but the holdings are read off its states: that the two agree is what a balance checks.
 */
final class Ledger {
    /** What is held: the balanced items, then TSS. */
    static final List<String> HELD = Stream.concat(Account.BALANCED.stream(), Stream.of("TSS")).toList();

    final Map<Account, Expr> rates = new LinkedHashMap<>();
    final Map<Account, Expr> jumps = new LinkedHashMap<>();
    final Map<String, Expr> holdings = new LinkedHashMap<>();
    final Expr price;
    private final Graph graph;

    Ledger(Graph graph) {
        this.graph = graph;
        price = graph.parameter(0);
        HELD.forEach(item -> holdings.put(item, graph.zero()));
    }

    void add(Account.Kind kind, String item, Expr perDay) {
        add(rates, new Account(kind, item), perDay);
    }

    /** Counts an amount that arrives at once, whenever the jumps are applied. */
    void addAtOnce(Account.Kind kind, String item, Expr amount) {
        add(jumps, new Account(kind, item), amount);
    }

    private void add(Map<Account, Expr> accounts, Account account, Expr amount) {
        if (!amount.is(0)) {
            accounts.merge(account, amount, Expr::plus);
            rates.putIfAbsent(account, graph.zero());
            if (account.kind() == Account.Kind.ENERGY) {
                add(accounts, new Account(Account.Kind.COST, ""), amount.times(price));
            }
        }
    }

    /** Counts the gases among the formation rates of all components, gases last, in a volume. */
    void escape(Expr volume, Expr[] formation, BiologyTerms terms) {
        Expr[] gases = Water.each(formation.length, k -> k < terms.components() ? graph.zero() : formation[k]);
        add(Account.Kind.GAS, Water.scale(gases, volume), terms);
    }

    /** Counts the COD, N and P in the loads of the components, in g/d. */
    void add(Account.Kind kind, Expr[] loads, BiologyTerms terms) {
        Account.BALANCED.stream().skip(1).forEach(item -> add(kind, item, terms.content(item, loads)));
    }

    void hold(Expr volume, Expr[] concentrations, BiologyTerms terms) {
        HELD.forEach(item -> hold(item, volume.times(terms.content(item, concentrations))));
    }

    void hold(String item, Expr amount) {
        holdings.merge(item, amount, Expr::plus);
    }
}
