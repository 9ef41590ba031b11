package org.floc.engine.equations;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;

import org.eclipse.emf.ecore.EStructuralFeature;
import org.floc.data.InputException;
import org.floc.engine.influent.Feed;
import org.floc.engine.influent.TemperatureLog;
import org.floc.kinetics.symbolic.Expr;
import org.floc.model.Element;
import org.floc.model.Plant;
import org.floc.model.edit.Calendars;
import org.floc.model.io.DataPaths;
import org.floc.model.kind.Kinds;
import org.floc.model.meta.Attribute;

/** Where the temperatures of a plant come from: its influents, or an element's own attributes. All are in °C. */
final class Temperatures {
    private static final String HELD = "temperature";
    private static final String SERIES = "temperatureSeries";
    private static final String MIXES = "mixesTemperature";

    /** That of the mixed influents, which all water has unless they {@link #areFollowed}. */
    final Expr ofInfluents;
    /** Whether any element that holds water has a temperature of its own. */
    final boolean areFollowed;
    final List<LoggedTemperature> logs = new ArrayList<>();
    /** By file and column, so that vessels which share a log have its warnings once. */
    private final Map<List<Object>, TemperatureLog> read = new HashMap<>();
    private final Path folder;
    private final Assembly assembly;

    Temperatures(Plant plant, Path folder, Assembly assembly) {
        this.folder = folder;
        this.assembly = assembly;
        ofInfluents = assembly.parameter(20);
        areFollowed = plant.getElements().stream().filter(element -> Kinds.flows(element).holdsWater())
                .anyMatch(element -> !text(element, HELD).isEmpty() || !text(element, SERIES).isEmpty()
                        || mixes(element));
    }

    private static String text(Element element, String attribute) {
        EStructuralFeature feature = element.eClass().getEStructuralFeature(attribute);
        // A plug-in can mean something else by the word.
        boolean isOther = HELD.equals(attribute)
                && Attribute.find(element.eClass(), HELD).filter(held -> "degC".equals(held.unit())).isEmpty();
        return feature == null || isOther ? "" : Objects.toString(element.eGet(feature), "").strip();
    }

    private static boolean mixes(Element element) {
        return Boolean.parseBoolean(text(element, MIXES));
    }

    /** The mean of the influents, by their flows. */
    static double mean(List<Feed> feeds) {
        List<double[]> means = feeds.stream().map(Feed::meanRow).toList();
        return feeds.isEmpty() ? 20 : means.stream().mapToDouble(row -> Feed.weight(row) * row[Feed.TEMPERATURE]).sum()
                / means.stream().mapToDouble(Feed::weight).sum();
    }

    /** That of the mixed influents on day 0, which water has at the start. */
    double atStart() {
        double weights = 0;
        double warmth = 0;
        for (Inlet inlet : assembly.inlets) {
            double[] row = new double[Feed.COMPONENTS];
            inlet.feed().piece(0, 0, row, new double[row.length]);
            weights += Feed.weight(row);
            warmth += Feed.weight(row) * row[Feed.TEMPERATURE];
        }
        return weights > 0 ? warmth / weights : 20;
    }

    /** The temperature at which an element is held, if it is. */
    static OptionalDouble held(Element element) {
        return text(element, HELD).isEmpty() || !text(element, SERIES).isEmpty() ? OptionalDouble.empty()
                : OptionalDouble.of(Double.parseDouble(text(element, HELD)));
    }

    /**
     * The temperature that a vessel is given; empty if it has that of the water that it takes in. A vessel that can
     * be told to mix its temperature has that of the influents unless it is.
     *
     * @throws InputException if its log is refused
     */
    Optional<Expr> given(Element vessel, Consumer<String> warnings) {
        if (!text(vessel, SERIES).isEmpty()) {
            Path file = DataPaths.resolve(folder, text(vessel, SERIES));
            String column = text(vessel, "temperatureColumn");
            TemperatureLog log = read.computeIfAbsent(List.of(file, column),
                    key -> TemperatureLog.read(file, column, Calendars.zone(vessel), warnings));
            Expr value = assembly.parameter(log.mean());
            logs.add(new LoggedTemperature(vessel.getName(), log, value.index()));
            return Optional.of(value);
        }
        if (held(vessel).isPresent()) {
            return Optional.of(assembly.parameter(held(vessel).getAsDouble()));
        }
        return areFollowed && (mixes(vessel) || text(vessel, MIXES).isEmpty()) ? Optional.empty()
                : Optional.of(ofInfluents);
    }
}
