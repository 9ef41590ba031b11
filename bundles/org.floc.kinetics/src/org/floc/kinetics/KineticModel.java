package org.floc.kinetics;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.floc.data.Suggestions;

/**
 * A Gujer matrix as its file states it.
 *
 * @param source the file, for messages
 * @param temperature at which the parameters are stated, in °C
 * @param roles the components that play a part known to the engine; the role SOLIDS is another name for TSS
 * @param components those in the water, followed by the gases
 * @param terms named parts of rates, each using only those before it
 * @param fractions the usual share of each component in the influent's COD, or if it has none in its N or P
 * @param influent usual concentrations that no total gives, such as alkalinity
 * @param seed what a reactor holds at the start unless told otherwise; gases are those of a head space
 * @param unknowns solved in this order, and usable in every term and rate
 */
public record KineticModel(String source, String name, String description, double temperature, Map<Role, String> roles,
        List<Parameter> parameters, List<Component> components, Map<String, Formula> terms, List<Reaction> reactions,
        Map<String, Double> fractions, Map<String, Double> influent, Map<String, Double> seed,
        List<AlgebraicUnknown> unknowns, List<ReportedTerm> reported) {
    public static final String EXTENSION = ".kinetics";
    /** The usual name of the component that {@link #withMinerals} adds. */
    public static final String MINERALS = "X_ISS";
    private static final Map<String, KineticModel> SHIPPED = new ConcurrentHashMap<>();

    /** A part that a component plays. */
    public enum Role {
        OXYGEN, AMMONIUM, PHOSPHATE, ALKALINITY, SOLIDS,
        /** What a dose of carbon adds. */
        SUBSTRATE,
        /** What a dose of metal salt adds: the hydroxide, of which a gram of iron makes 1.91 g. */
        PRECIPITANT,
        /** The gas that can be burnt for heat and power. */
        METHANE,
        /** Not a component but a term: the total pressure of the head space in bar, water vapour included. */
        PRESSURE,
        /** The mineral solids of the influent. A model has them only {@link KineticModel#withMinerals on request}. */
        MINERALS
    }

    /** A model without unknowns or reported terms. */
    public KineticModel(String source, String name, String description, double temperature, Map<Role, String> roles,
            List<Parameter> parameters, List<Component> components, Map<String, Formula> terms,
            List<Reaction> reactions, Map<String, Double> fractions, Map<String, Double> influent,
            Map<String, Double> seed) {
        this(source, name, description, temperature, roles, parameters, components, terms, reactions, fractions,
                influent, seed, List.of(), List.of());
    }

    /** A model that ships with Floc, by an id such as {@code adm1}. */
    public static Optional<KineticModel> shipped(String id) {
        return Optional.ofNullable(SHIPPED.computeIfAbsent(id, key -> new Lineage(FileFormat.MODEL).shipped(key)
                .map(sections -> checked("models/" + key + EXTENSION, sections)).orElse(null)));
    }

    /**
     * Reads a model file with those that it extends, and checks its continuity at the default parameters.
     *
     * @throws InputException with the file, the line and the cause
     */
    public static KineticModel read(Path file) {
        return checked(file.normalize().toString(), new Lineage(FileFormat.MODEL).read(file));
    }

    /** Whether the name of a model is that of a file, and not the id of an installed one. */
    public static boolean isFile(String name) {
        return FileFormat.MODEL.isFile(name);
    }

    /** What a model file and those that it extends say, without comments. Throws if one of them cannot be read. */
    public static String statements(Path file) {
        return new Lineage(FileFormat.MODEL).statements(file);
    }

    /** As {@link #read}, from text, which can extend a model that ships with Floc but no file. */
    public static KineticModel parse(String text, String source) {
        return checked(source, new Lineage(FileFormat.MODEL).parse(text, source, Optional.empty()));
    }

    private static KineticModel checked(String source, Map<String, Section> headed) {
        List<Section> sections = List.copyOf(headed.values());
        ModelSize.check(sections);
        KineticModel model = new ModelReader(source, sections).read();
        model.with(Map.of());
        return model;
    }

    /**
     * The model with a component for mineral solids, which settles and takes part in no process, and with the quantity
     * VSS. It is the last of those in the water, so that the others keep their places.
     */
    public KineticModel withMinerals() {
        if (roles.containsKey(Role.MINERALS)) {
            return this;
        }
        List<Component> all = new ArrayList<>(components);
        String added = MINERALS;
        if (all.stream().noneMatch(own -> MINERALS.equals(own.name()) && own.isMineral())) {
            while (uses(added)) {
                added += "_";
            }
            all.add((int) all.stream().filter(own -> own.kind() != Component.Kind.GAS).count(),
                    new Component(added, Component.Kind.PARTICULATE, "g/m3",
                            Map.of(Content.SOLIDS, FormulaParser.parse("1")), "Mineral solids"));
        }
        Map<Role, String> parts = new HashMap<>(roles);
        parts.put(Role.MINERALS, added);
        return new KineticModel(source, name, description, temperature, Map.copyOf(parts), parameters,
                List.copyOf(all), terms, reactions, fractions, influent, seed, unknowns, reported);
    }

    /** Whether a component, a parameter, a term, an unknown or the solids have this name. */
    public boolean uses(String word) {
        return components.stream().anyMatch(component -> component.name().equals(word)) || parameter(word).isPresent()
                || terms.containsKey(word) || word.equals(roles.get(Role.SOLIDS))
                || unknowns.stream().anyMatch(unknown -> unknown.name().equals(word));
    }

    public Optional<Parameter> parameter(String wanted) {
        return parameters.stream().filter(parameter -> parameter.name().equals(wanted)).findFirst();
    }

    /** Why a parameter cannot have a value, as a sentence; empty if it can. */
    public Optional<String> objection(String wanted, double value) {
        Optional<Parameter> parameter = parameter(wanted);
        if (parameter.isEmpty()) {
            return Optional.of(name + " has no parameter \"" + wanted + "\". "
                    + Suggestions.hint(wanted, parameters.stream().map(Parameter::name).toList()));
        }
        return Double.isFinite(value) && (value >= 0 || parameter.get().value() < 0) ? Optional.empty()
                : Optional.of(wanted + " is " + Numbers.format(value) + ", but must be at least 0.");
    }

    /**
     * The model with some parameters changed.
     *
     * @throws InputException if a parameter is unknown or negative, or a process then breaks continuity
     */
    public Biology with(Map<String, Double> changes) {
        Map<String, Double> values = new HashMap<>();
        parameters.forEach(parameter -> values.put(parameter.name(), parameter.value()));
        changes.forEach((key, value) -> {
            objection(key, value).ifPresent(reason -> {
                throw new InputException(reason);
            });
            values.put(key, value);
        });
        return new Biology(this, values);
    }
}
