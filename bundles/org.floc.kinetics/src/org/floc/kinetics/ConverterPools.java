package org.floc.kinetics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.data.InputException;
import org.hipparchus.util.Precision;

/**
 * All that the steps of a converter take from and give to: the components of the source, those of the target, the
 * file's own pools, and its gases, in this order. Each is counted in grams of its main content, whatever its unit.
 */
final class ConverterPools {
    static final String IN = "in.";
    static final String OUT = "out.";
    /** The main content is the first of these that is positive. */
    private static final List<Content> FOLLOWED = List.of(Content.COD, Content.NITROGEN, Content.PHOSPHORUS,
            Content.SOLIDS);

    final Biology from;
    final Biology to;
    final List<String> names = new ArrayList<>();
    /** Those of both models, by their names in the file. */
    final Map<String, Double> parameters = new HashMap<>();
    final int firstTarget;
    final int firstOwn;
    final int firstGas;
    /** By pool: the grams in one unit, and what one gram holds, by content. */
    private final List<Double> grams = new ArrayList<>();
    private final List<double[]> contents = new ArrayList<>();

    ConverterPools(ConverterFile file, Biology from, Biology to) {
        this.from = from;
        this.to = to;
        add(IN, from);
        firstTarget = names.size();
        add(OUT, to);
        firstOwn = names.size();
        file.pools.forEach(this::add);
        firstGas = names.size();
        file.gases.forEach(this::add);
    }

    private void add(String prefix, Biology biology) {
        biology.model().parameters().forEach(each -> parameters.put(prefix + each.name(), biology.value(each.name())));
        for (int k = 0; k < biology.components().size(); k++) {
            double[] held = new double[Content.values().length];
            for (Content content : FOLLOWED) {
                held[content.ordinal()] = biology.content(content, k);
            }
            add(prefix + biology.components().get(k).name(), held);
        }
    }

    private void add(Section.Entry entry, Map<String, Formula> formulas) {
        entry.check(() -> {
            add(entry.key(), Stream.of(Content.values()).map(content -> formulas.get(content.symbol()))
                    .mapToDouble(formula -> formula == null ? 0 : value(formula)).toArray());
            if (!holdsLoad(names.size() - 1)) {
                throw new InputException("it holds nothing. Give it some COD, N or P.");
            }
        });
    }

    private void add(String name, double[] held) {
        double cod = held[Content.COD.ordinal()];
        double main = FOLLOWED.stream().mapToDouble(content -> held[content.ordinal()]).filter(each -> each > 0)
                .findFirst().orElse(cod < 0 ? -cod : 1);
        names.add(name);
        grams.add(main);
        contents.add(IntStream.range(0, held.length).mapToDouble(i -> held[i] / main).toArray());
    }

    /** A formula of numbers and the models' parameters. */
    double value(Formula formula) {
        return formula.value(name -> parameters.get(
                Phrases.known(name, parameters.keySet(), "is no parameter of " + models())));
    }

    String models() {
        return from.model().name() + " (in.) or " + to.model().name() + " (out.)";
    }

    int index(String name) {
        return names.indexOf(Phrases.known(name, names, "is no pool, gas or component of " + models()));
    }

    /** The name without its side. */
    String shortName(int pool) {
        return names.get(pool).substring(names.get(pool).indexOf('.') + 1);
    }

    boolean isTarget(int pool) {
        return pool >= firstTarget && pool < firstOwn;
    }

    double grams(int pool) {
        return grams.get(pool);
    }

    double content(Content content, int pool) {
        return contents.get(pool)[content.ordinal()];
    }

    boolean holdsLoad(int pool) {
        return Content.LOADS.stream().anyMatch(content -> content(content, pool) != 0);
    }

    boolean holdsMatter(int pool) {
        return holdsLoad(pool) || content(Content.SOLIDS, pool) != 0;
    }

    /** The component of the target that has the name and the make-up of one of the source. */
    OptionalInt twin(int source) {
        int target = names.indexOf(OUT + shortName(source));
        if (target < 0) {
            return OptionalInt.empty();
        }
        boolean alike = FOLLOWED.stream().allMatch(content -> Precision.equalsWithRelativeTolerance(
                content(content, source), content(content, target), 1e-12));
        return alike && (holdsMatter(source) || from.components().get(source).unit()
                .equals(to.components().get(target - firstTarget).unit())) ? OptionalInt.of(target)
                : OptionalInt.empty();
    }

    /** Checks COD, nitrogen and phosphorus. Charge and carbon are left to the components that are set by formulas. */
    Stoichiometry stoichiometry() {
        return new Stoichiometry(names, Stream.of(Content.values()).map(content -> IntStream.range(0, names.size())
                .mapToDouble(pool -> content(content, pool)).toArray()).toArray(double[][]::new),
                "each gram that it takes");
    }
}
