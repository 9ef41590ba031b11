package org.floc.design;

import java.util.HashMap;
import java.util.Map;

import org.floc.data.Numbers;

/** How much of each {@link Remedy} a design has. Those of which it has none are left out. */
record Remedies(Map<Remedy, Double> amounts) {
    static final Remedies NONE = new Remedies(Map.of());

    double of(Remedy remedy) {
        return amounts.getOrDefault(remedy, 0.0);
    }

    Remedies with(Remedy remedy, double amount) {
        Map<Remedy, Double> changed = new HashMap<>(amounts);
        changed.put(remedy, Numbers.rounded(amount, 3));
        changed.values().removeIf(each -> Math.abs(each) < 1e-9);
        return new Remedies(Map.copyOf(changed));
    }

    Remedies plus(Remedy remedy, double more) {
        return with(remedy, of(remedy) + more);
    }
}
