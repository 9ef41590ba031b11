package org.floc.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.engine.equations.Assembler;
import org.floc.engine.equations.Cycle;
import org.floc.engine.equations.Equations;
import org.floc.engine.equations.Inlet;
import org.floc.engine.equations.Loop;
import org.floc.engine.influent.Feed;
import org.floc.engine.ode.Integrator;
import org.floc.engine.ode.Tolerance;
import org.floc.engine.run.Prices;
import org.floc.kinetics.Biology;
import org.floc.model.Plant;
import org.floc.model.validation.PlantValidator;
import org.floc.model.validation.Problem;

/** A valid plant as compiled equations. It is immutable, sees no later edit of the plant, and can serve many runs. */
public final class Flowsheet {
    final Equations equations;
    final Prices prices;
    private final Biology biology;
    private final Map<String, Double> permit = new LinkedHashMap<>();

    private Flowsheet(Plant plant, Biology biology, Equations equations) {
        this.biology = biology;
        this.equations = equations;
        prices = Prices.of(plant.getTariff());
        plant.getPermit().getLimits()
                .forEach(limit -> permit.merge(limit.getQuantity(), limit.getMaximum(), Math::min));
    }

    /** Every problem of a plant with this biology, whose data files are named relative to the folder. */
    public static List<Problem> check(Plant plant, Path folder, Biology biology) {
        List<Problem> problems = new ArrayList<>();
        assemble(plant, folder, biology, problems);
        return problems;
    }

    /**
     * Compiles a plant.
     *
     * @throws InputException with every error that {@link #check} finds, one a line
     */
    public static Flowsheet of(Plant plant, Path folder, Biology biology, Consumer<String> warnings) {
        List<Problem> problems = new ArrayList<>();
        Optional<Assembler> assembler = assemble(plant, folder, biology, problems);
        Problem.raise(problems, warnings);
        return new Flowsheet(plant, biology, assembler.orElseThrow().compile());
    }

    private static Optional<Assembler> assemble(Plant plant, Path folder, Biology biology, List<Problem> problems) {
        problems.addAll(PlantValidator.validate(plant, folder));
        new ComponentCheck(biology, problems).check(plant);
        return problems.stream().anyMatch(Problem::isError) ? Optional.empty()
                : Optional.of(new Assembler(plant, folder, biology, problems));
    }

    public Biology biology() {
        return biology;
    }

    /** The most that the effluent may hold, by quantity. */
    public Map<String, Double> permit() {
        return Collections.unmodifiableMap(permit);
    }

    /** What a run reports, each named {@code ELEMENT.QUANTITY}. */
    public List<Column> probes() {
        return equations.probeColumns();
    }

    public List<String> batchReactors() {
        return equations.cycles().stream().map(Cycle::reactor).toList();
    }

    /** The names of the controllers that are switched on. */
    public List<String> controllers() {
        return equations.loops().stream().map(Loop::controller).toList();
    }

    public List<String> influents() {
        return equations.inlets().stream().map(Inlet::name).toList();
    }

    /** What the plant itself says of each influent. */
    public List<Feed> feeds() {
        return equations.inlets().stream().map(Inlet::feed).toList();
    }

    /** The feeds with a data file in place of the first influent's own. */
    public List<Feed> feeds(Path file, Consumer<String> warnings) {
        if (equations.inlets().isEmpty()) {
            throw new InputException("The plant has no influent that could take " + file + ". Add one.");
        }
        List<Feed> feeds = new ArrayList<>(feeds());
        feeds.set(0, equations.inlets().getFirst().recipe().standIn(file, warnings));
        return feeds;
    }

    /** The feeds, each held at its mean. */
    public List<Feed> meanFeeds() {
        return feeds().stream().map(Feed::mean).toList();
    }

    /**
     * A run from the initial contents.
     *
     * @param laws makes a fresh law for each of the {@link #controllers}, given its name
     */
    public Simulation start(Integrator integrator, Tolerance tolerance, Function<String, ControlLaw> laws,
            Monitor monitor) {
        return new Simulation(this, integrator, tolerance, laws, monitor);
    }
}
