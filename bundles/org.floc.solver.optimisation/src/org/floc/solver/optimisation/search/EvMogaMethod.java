package org.floc.solver.optimisation.search;

import java.util.List;
import java.util.stream.Stream;

import org.floc.api.Setting;
import org.floc.api.Settings;
import org.floc.model.meta.Range;

/** The search method {@code ev-moga}. The defaults are those of {@link EvMoga#THESIS}. */
public final class EvMogaMethod extends EvolutionaryMethod {
    private static final Range SHARE = new Range(0, false, 1, true);
    private static final Range PER_CENT = new Range(0, false, 100, true);

    @Override
    public List<Setting> settings() {
        EvMoga thesis = EvMoga.THESIS;
        return Stream.concat(super.settings().stream(), Stream.of(
                Setting.integer("auxiliary", Range.between(2, 1000), thesis.auxiliary(),
                        "The children in a generation of εv-MOGA. No more threads than this are kept busy."),
                Setting.number("mutation", "", Range.between(0, 1), thesis.mutation(),
                        "The share of its pairs that εv-MOGA mutates, and does not cross."),
                Setting.number("firstReach", "", SHARE, thesis.reach().first(),
                        "How far beyond its parents εv-MOGA may put a child at first, as a share of their distance."),
                Setting.number("lastReach", "", SHARE, thesis.reach().last(), "The same in the last generation."),
                Setting.number("firstSpread", "%", PER_CENT, 100 * thesis.spread().first(),
                        "The standard deviation of εv-MOGA's first mutations, as a share of a variable's range."),
                Setting.number("lastSpread", "%", PER_CENT, 100 * thesis.spread().last(),
                        "The same in the last generation.")).map(setting -> setting.when(SEVERAL))).toList();
    }

    @Override
    Evolution.Method forFront(int population, Settings settings) {
        return new EvMoga(population, settings.integer("auxiliary"), settings.number("mutation"),
                new EvMoga.Fading(settings.number("firstReach"), settings.number("lastReach")),
                new EvMoga.Fading(settings.number("firstSpread") / 100, settings.number("lastSpread") / 100));
    }
}
