package org.floc.engine.run;

import org.floc.engine.Memory;
import org.floc.engine.equations.Account;

/** What an account has gained since it was last reset. It stays at 0 if the plant has no such account. */
final class Counter {
    private final Machine machine;
    private final int place;
    private double mark;

    Counter(Machine machine, Account account) {
        this.machine = machine;
        place = machine.equations().accounts().getOrDefault(account, -1);
    }

    private double total() {
        return place < 0 ? 0 : machine.state()[machine.firstAccount() + place];
    }

    double value() {
        return total() - mark;
    }

    void set(double value) {
        mark = total() - value;
    }

    /** Accounts start anew when a run is restored, so it is its value that is kept. */
    void remember(Memory memory, String name) {
        double value = memory.has(name) ? memory.number(name, value()) : 0;
        if (memory.isRestoring()) {
            set(value);
        }
    }
}
