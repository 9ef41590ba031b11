package org.floc.design;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.floc.api.study.PlantCase;
import org.floc.engine.Monitor;
import org.floc.model.Plant;
import org.floc.model.Vessel;
import org.floc.model.edit.Entries;
import org.floc.model.edit.Plants;

/**
 * A design, and the effluent and the sludge of one of its reactors at the periodic state.
 *
 * @param targets the highest mean of each quantity that keeps the permit, in g/m³
 */
record TriedDesign(Sizing sizing, Periodic state, Shortfalls diagnosis, Map<String, Double> targets) {
    /** The share of each target that a design may use. */
    static final double RESERVE = 0.95;

    /** What a design has washed out gets a new chance in the next, with so many g/m³. */
    private static final List<String> SLOW_GROWERS = List.of("X_A", "X_PAO", "X_PP");
    private static final double INOCULUM = 10;

    /** @param near the state of a like design, from which the search is shorter */
    static TriedDesign of(Sizing sizing, Optional<Periodic> near, Monitor monitor) {
        Plant drawn = SiteDrawing.of(sizing);
        near.ifPresent(state -> {
            state.seed(drawn);
            var first = (Vessel) Plants.element(drawn, SiteDrawing.reactor(1)).orElseThrow();
            SLOW_GROWERS.stream().filter(name -> state.held(name) < INOCULUM)
                    .forEach(name -> Entries.put(first.getInitial(), name, INOCULUM));
        });
        PlantCase plant = PlantCase.of(drawn, Path.of(""));
        Periodic state = Periodic.of(plant, plant.flowsheet(warning -> { }), SiteDrawing.reactor(1), monitor);
        Brief brief = sizing.brief();
        // What is dosed is no part of the load that has to be removed.
        Map<String, Double> targets = brief.limits().targets(brief.number("flow"), quantity -> "TP".equals(quantity)
                ? brief.number("tp")
                : state.result().metric("final." + SiteDrawing.INFLUENT + "." + quantity).orElseThrow());
        return new TriedDesign(sizing, state, new Shortfalls(state, state.populations(monitor)), targets);
    }

    /** With targets that are at most these. */
    TriedDesign under(Map<String, Double> ceilings) {
        Map<String, Double> lower = new HashMap<>(targets);
        ceilings.forEach((quantity, ceiling) -> lower.merge(quantity, ceiling, Math::min));
        return new TriedDesign(sizing, state, diagnosis, lower);
    }

    Remedies remedies() {
        return sizing.season().remedies();
    }

    /** By how much the effluent is above what a design may use, in g/m³; 0 if it is not. */
    double excess(String quantity) {
        return Math.max(0, state.effluent(quantity) - RESERVE * targets.get(quantity));
    }

    List<String> missed() {
        return SiteLimits.QUANTITIES.stream().filter(quantity -> excess(quantity) > 0).toList();
    }

    /** The excess as a share of its target. */
    double shortfall(String quantity) {
        return excess(quantity) / targets.get(quantity);
    }

    /** The sum over all quantities. A cycle that does not repeat counts as a whole target more. */
    double shortfall() {
        return SiteLimits.QUANTITIES.stream().mapToDouble(this::shortfall).sum() + (state.closed() ? 0 : 1);
    }

    /** The highest effluent, in per cent of its target. */
    double worst() {
        return SiteLimits.QUANTITIES.stream()
                .mapToDouble(quantity -> 100 * state.effluent(quantity) / targets.get(quantity)).max().orElseThrow();
    }

    /** The nutrients, and whatever else is missed. */
    String describe() {
        return Stream.concat(Stream.of("TN", "S_NH", "TP"), missed().stream()).distinct().map(this::describe)
                .collect(Collectors.joining(", ")) + (state.closed() ? "" : ", in a cycle that does not repeat");
    }

    String describe(String quantity) {
        return WorkedLine.fill("{} {} against {}", quantity, state.effluent(quantity), targets.get(quantity));
    }
}
