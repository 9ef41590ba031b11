package org.floc.engine.unit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

import org.floc.data.InputException;
import org.floc.kinetics.Biology;
import org.floc.kinetics.Conversion;
import org.floc.kinetics.ModelConverter;
import org.floc.kinetics.symbolic.Expr;
import org.floc.model.io.DataPaths;

/** Turns the water in a unit from one biology into another, and counts what that releases. */
public final class StreamConversion {
    private final UnitContext context;
    private final Biology to;
    /** Empty if the two are alike and no file is named. */
    private final Optional<Conversion> conversion;
    /** By the concentrations, so that the equations convert each stream once. */
    private final Map<List<Expr>, Conversion.Converted> made = new HashMap<>();

    /**
     * Takes the converter file that an attribute names, or else the one that ships with Floc.
     *
     * @throws InputException if there is none, or it does not fit the two
     */
    public StreamConversion(UnitContext context, String attribute, Biology from, Biology to) {
        this.context = context;
        this.to = to;
        String file = context.text(attribute);
        conversion = file.isBlank() && from.isLike(to) ? Optional.empty() : Optional.of((file.isBlank()
                ? ModelConverter.shipped(from, to).orElseThrow(() -> new InputException("no converter from "
                        + from.model().name() + " to " + to.model().name() + " ships with Floc. Write one, and name "
                        + "it in " + attribute + "."))
                : ModelConverter.read(DataPaths.resolve(context.folder(), file))).between(from, to));
    }

    /** The function gives the terms of the vessel beside it by name, such as the pH, and null for those it lacks. */
    public Water apply(Water water, Function<String, Expr> vessel) {
        return new Water(to, water.flow(), convert(water, vessel).map(Conversion.Converted::concentrations)
                .orElse(water.concentrations()), water.temperature());
    }

    private Optional<Conversion.Converted> convert(Water water, Function<String, Expr> vessel) {
        return conversion.map(each -> made.computeIfAbsent(List.of(water.concentrations()),
                key -> each.apply(water.concentrations(), vessel)));
    }

    /** Counts the gas that it releases, and warns of what it cannot convert. It is called once for each stream. */
    public void assemble(Water water, Function<String, Expr> vessel) {
        convert(water, vessel).ifPresent(converted -> {
            converted.released().forEach((content, grams) -> context.release(content, grams.times(water.flow())));
            converted.alarms().forEach((text, margin) -> context.warnIfNegative(margin.times(water.flow()), 1.0 / 24,
                    "from day {day} its water is not properly converted. " + text));
        });
    }
}
