package org.floc.solver.analysis.datacheck;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

import org.floc.api.study.MeasuredFile;
import org.floc.data.Column;
import org.floc.data.series.SeriesReader;
import org.floc.model.Element;
import org.floc.model.Influent;
import org.floc.model.Outfall;
import org.floc.model.OutfallKind;
import org.floc.model.Plant;
import org.floc.model.Reactor;
import org.floc.model.edit.Plants;

/** Tells from a header, and from the name of its sheet, what a column measures and where. */
final class ColumnPaths {
    static final String FLOW = "flow";
    private static final Set<String> INLET = Set.of("influent", "inf", "infl", "inlet", "in", "raw", "zulauf");
    private static final Set<String> OUTLET = Set.of("effluent", "eff", "effl", "outlet", "out", "final", "ablauf");
    private static final Map<String, String> OF_SLUDGE = Map.of("mlss", "TSS", "mlvss", "VSS");

    private final Plant plant;
    private final List<String> offered;

    /** The offered paths are the plant's levers and probes. */
    ColumnPaths(Plant plant, List<String> offered) {
        this.plant = plant;
        this.offered = offered;
    }

    /** In small letters. */
    static List<String> words(String text) {
        return Stream.of(text.toLowerCase(Locale.ROOT).split("[^\\p{L}\\p{N}]+")).filter(word -> !word.isEmpty())
                .toList();
    }

    /** What the reader of data files calls the quantity, but for the flow, which is called as in a path. */
    static Optional<String> quantity(String name) {
        return SeriesReader.quantity(name).map(Column::name).map(found -> "Q".equals(found) ? FLOW : found)
                .or(() -> Optional.ofNullable(OF_SLUDGE.get(name.toLowerCase(Locale.ROOT))));
    }

    /**
     * Empty if either the place or the quantity is unknown.
     *
     * @param ofLaboratory whether a quantity that names no place is the influent's, as it is in a laboratory's table
     */
    String path(String sheet, String header, boolean ofLaboratory) {
        String name = MeasuredFile.withoutUnit(header);
        Optional<String> exact = offered.stream().filter(name::equalsIgnoreCase).findFirst();
        if (exact.isPresent()) {
            return exact.get();
        }
        List<String> words = words(name);
        for (int cut = words.size() - 1; cut > 0; cut--) {
            List<String> head = words.subList(0, cut);
            List<String> tail = words.subList(cut, words.size());
            Optional<String> path = path(head, tail).or(() -> path(tail, head));
            if (path.isPresent()) {
                return path.get();
            }
        }
        if (words.size() == 1 && OF_SLUDGE.containsKey(words.getFirst())) {
            return place(words(sheet)).filter(place -> Plants.element(plant, place).get() instanceof Reactor)
                    .or(() -> Plants.all(plant, Reactor.class).stream().map(Element::getName).reduce((a, b) -> b))
                    .map(place -> place + "." + OF_SLUDGE.get(words.getFirst())).orElse("");
        }
        return path(words(sheet), words).or(() -> ofLaboratory ? path(List.of("influent"), words) : Optional.empty())
                .orElse("");
    }

    private Optional<String> path(List<String> place, List<String> quantity) {
        return place(place).flatMap(element -> quantity(String.join(" ", quantity))
                .map(found -> element + "." + found));
    }

    private Optional<String> place(List<String> words) {
        return plant.getElements().stream().map(Element::getName).filter(name -> words(name).equals(words)).findFirst()
                .or(() -> words.isEmpty() ? Optional.empty()
                        : INLET.containsAll(words) ? only(Plants.all(plant, Influent.class).stream())
                        : OUTLET.containsAll(words) ? only(Plants.all(plant, Outfall.class).stream()
                                .filter(end -> end.getKind() == OutfallKind.EFFLUENT))
                        : Optional.empty());
    }

    private static Optional<String> only(Stream<? extends Element> elements) {
        return Optional.of(elements.toList()).filter(all -> all.size() == 1).map(all -> all.getFirst().getName());
    }
}
