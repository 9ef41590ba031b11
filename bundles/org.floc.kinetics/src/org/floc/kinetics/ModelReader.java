package org.floc.kinetics;

import static org.floc.kinetics.Phrases.known;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.floc.data.Units;

/** Turns the sections of a model file into a {@link KineticModel}, refusing every name that is unknown or repeated. */
final class ModelReader {
    /** Real ones are below 0.15. One near 1 is the base of the other usual form, theta^(T - 20). */
    private static final double MAX_THETA = 0.5;
    /** Well above what formulas add to a divisor. */
    private static final double SMALLEST_SCALE = 1e-15;
    private static final String UNIT = "\\s*(?:\\[([^\\]]*)\\])?\\s*";
    private static final Pattern PARAMETER = Pattern.compile("([^\\[\\]]+?)" + UNIT + "(?:,\\s*theta\\s+(\\S+))?");
    private static final Pattern KIND = Pattern.compile("([^\\[\\]]+?)" + UNIT);
    private static final Set<String> RESERVED = Set.of("rate", "balance", "T", "COD", "BOD5", "TN", "TKN", "TP", "TSS");

    private final String source;
    private final Map<String, String> about = new HashMap<>();
    private final Map<KineticModel.Role, String> roles = new EnumMap<>(KineticModel.Role.class);
    private final Map<String, Parameter> parameters = new LinkedHashMap<>();
    private final Map<String, Component> components = new LinkedHashMap<>();
    private final Map<String, Formula> terms = new LinkedHashMap<>();
    private final Set<String> unknowns = new LinkedHashSet<>();
    private final List<AlgebraicUnknown> equations = new ArrayList<>();
    private final List<ReportedTerm> reported = new ArrayList<>();
    private final List<Section> sections;

    ModelReader(String source, List<Section> sections) {
        this.source = source;
        this.sections = sections;
    }

    KineticModel read() {
        each("parameters", this::readParameter);
        each("components", this::readComponent);
        each("unknowns", entry -> unknowns.add(newName(entry.key())));
        each("terms", entry -> terms.put(newName(entry.key()), reportable(entry, entry.value())));
        each("unknowns", this::readUnknown);
        each(Section.MODEL, this::readAbout);
        List<Reaction> reactions = headed(Section.PROCESS).map(this::readReaction).toList();
        if (components.values().stream().allMatch(component -> component.kind() == Component.Kind.GAS)) {
            throw new InputException(source + ": the model has no components. List them under [components].");
        }
        List<Component> gasesLast = components.values().stream()
                .sorted(Comparator.comparing(component -> component.kind() == Component.Kind.GAS)).toList();
        return new KineticModel(source, about.getOrDefault("name", source), about.getOrDefault("description", ""),
                Units.parse(about.getOrDefault("temperature", "20"), "degC"), Map.copyOf(roles),
                List.copyOf(parameters.values()), gasesLast, Collections.unmodifiableMap(terms), reactions,
                amounts("fractions", this::liquid), amounts("influent", this::liquid), amounts("seed", this::component),
                List.copyOf(equations), List.copyOf(reported));
    }

    private Stream<Section> headed(String word) {
        return sections.stream().filter(section -> section.word().equals(word));
    }

    private void each(String word, Consumer<Section.Entry> reader) {
        headed(word).forEach(section -> section.each(reader));
    }

    private void readAbout(Section.Entry entry) {
        List<String> keys = new ArrayList<>(List.of("name", "description", "extends", "temperature"));
        Arrays.stream(KineticModel.Role.values()).forEach(role -> keys.add(role.name().toLowerCase(Locale.ROOT)));
        switch (known(entry.key(), keys, "is not a key of [model]")) {
            case "name", "description" -> about.put(entry.key(), entry.value());
            case "temperature" -> about.put(entry.key(), Numbers.exact(Units.parse(entry.value(), "degC")));
            case "solids" -> roles.put(KineticModel.Role.SOLIDS, newName(entry.value()));
            case "minerals" -> roles.put(KineticModel.Role.MINERALS, known(entry.value(),
                    components.values().stream().filter(Component::isMineral).map(Component::name).toList(),
                    "is no particulate component that holds TSS alone"));
            case "methane" -> roles.put(KineticModel.Role.METHANE, known(entry.value(),
                    components.keySet().stream().filter(name -> !liquids().contains(name)).toList(), "is no gas"));
            case "pressure" ->
                roles.put(KineticModel.Role.PRESSURE, known(entry.value(), terms.keySet(), "is no term"));
            default -> roles.put(KineticModel.Role.valueOf(entry.key().toUpperCase(Locale.ROOT)),
                    liquid(entry.value()));
        }
    }

    private void readParameter(Section.Entry entry) {
        Matcher parts = match(PARAMETER, entry.value(), "a parameter is written as mu = 4 [1/d], theta 0.07.");
        double theta = parts.group(3) == null ? 0 : Units.parse(parts.group(3), "");
        if (Math.abs(theta) > MAX_THETA) {
            throw new InputException("theta is the exponent in exp(theta (T - reference)), and at most "
                    + Numbers.format(MAX_THETA) + ". For a factor of 1.07 a degree, write its logarithm, 0.0677.");
        }
        String name = newName(entry.key());
        double value = fixedFormula(parts.group(1)).value(earlier -> parameters.get(earlier).value());
        parameters.put(name,
                new Parameter(name, value, Objects.requireNonNullElse(parts.group(2), ""), theta, entry.help()));
    }

    private void readComponent(Section.Entry entry) {
        List<String> parts = Phrases.split(entry.value());
        Matcher head = match(KIND, parts.getFirst(),
                "a component is written as S_S = soluble [g/m3], COD 1, N 0.03.");
        String kind = known(head.group(1), List.of("soluble", "particulate", "dissolved gas", "gas"), "is no kind");
        List<String> symbols = Arrays.stream(Content.values()).map(Content::symbol).toList();
        Map<Content, Formula> contents = new EnumMap<>(Content.class);
        Map<String, Formula> given = keyed(parts,
                Stream.concat(symbols.stream(), Stream.of("scale", "inertia")).toList(), "is no content");
        Arrays.stream(Content.values()).filter(content -> given.containsKey(content.symbol()))
                .forEach(content -> contents.put(content, given.get(content.symbol())));
        double scale = given.containsKey("scale") ? given.get("scale").value(name -> parameters.get(name).value()) : 1;
        if (scale < SMALLEST_SCALE) {
            throw new InputException("its scale must be at least " + Numbers.format(SMALLEST_SCALE)
                    + ". Give a small but usual amount of it, or choose a smaller unit.");
        }
        components.put(newName(entry.key()), new Component(entry.key(),
                Component.Kind.valueOf(kind.toUpperCase(Locale.ROOT).replace(' ', '_')),
                Objects.requireNonNullElse(head.group(2), "g/m3"), contents, entry.help(), scale,
                given.containsKey("inertia") ? inertia(given.get("inertia"), kind) : 1));
    }

    private double inertia(Formula formula, String kind) {
        double inertia = formula.value(name -> parameters.get(name).value());
        if (inertia < 1 || !"dissolved gas".equals(kind)) {
            throw new InputException("only a dissolved gas can have an inertia, and that is at least 1.");
        }
        return inertia;
    }

    /** The parts of a line after the first, each a word and a formula. */
    private Map<String, Formula> keyed(List<String> parts, List<String> keys, String otherwise) {
        return Phrases.keyed(parts.subList(1, parts.size()), keys, otherwise, this::fixedFormula);
    }

    private void readUnknown(Section.Entry entry) {
        List<String> parts = Phrases.split(entry.value());
        Map<String, Formula> bounds = keyed(parts, List.of("from", "to"), "is no bound");
        if (bounds.size() < 2) {
            throw new InputException("an unknown is written as what is zero at its value, and its bounds: "
                    + "H = H - K_w / H - acid, from 1e-14, to 1.");
        }
        Formula equation = reportable(entry, parts.getFirst());
        Set<String> used = TermScope.reach(equation, terms);
        if (!used.contains(entry.key())) {
            throw new InputException("its equation does not depend on it. Write what is zero at its value.");
        }
        unknowns.stream().skip(equations.size() + 1L).filter(used::contains).findFirst().ifPresent(later -> {
            throw new InputException("its equation uses " + later + ", but unknowns are solved one by one, from the "
                    + "top. Put " + later + " first, or write it as a term.");
        });
        equations.add(new AlgebraicUnknown(entry.key(), equation, bounds.get("from"), bounds.get("to"), entry.place()));
    }

    /** The formula of a term or an unknown, which is reported if a unit follows. */
    private Formula reportable(Section.Entry entry, String text) {
        int bracket = text.indexOf('[');
        if (bracket < 0) {
            return rateFormula(text);
        }
        String unit = match(KIND, text, "a reported term is written as free = S_NH * share [g/m3].").group(2).strip();
        reported.add(new ReportedTerm(entry.key(), "-".equals(unit) ? "" : unit, entry.help()));
        return rateFormula(text.substring(0, bracket));
    }

    private Reaction readReaction(Section section) {
        Map<String, Formula> given = new HashMap<>();
        List<Reaction.Unknown> balanced = new ArrayList<>();
        section.each(entry -> {
            switch (entry.key()) {
                case "rate" -> given.put("rate", rateFormula(entry.value()));
                case "balance" -> Arrays.stream(entry.value().split(","))
                        .map(text -> Phrases.balanced(text, this::component)).forEach(balanced::add);
                default -> given.put(component(entry.key()), fixedFormula(entry.value()));
            }
        });
        Formula rate = given.remove("rate");
        if (rate == null || given.isEmpty()) {
            throw section.error("[process " + section.title() + "] needs "
                    + (rate == null ? "a line rate = FORMULA." : "at least one line COMPONENT = COEFFICIENT."));
        }
        for (Reaction.Unknown unknown : balanced) {
            if (unknown.product().isEmpty() && given.containsKey(unknown.component())) {
                throw section.error("[process " + section.title() + "] both states " + unknown.component()
                        + " and leaves it to balance. Do only one.");
            }
        }
        return new Reaction(section.title(), rate, given, balanced, section.place());
    }

    private Map<String, Double> amounts(String word, UnaryOperator<String> check) {
        Map<String, Double> amounts = new LinkedHashMap<>();
        each(word, entry -> {
            double amount = Units.parse(entry.value(), "");
            if (amount < 0) {
                throw new InputException("it must be at least 0.");
            }
            amounts.put(check.apply(entry.key()), amount);
        });
        return Collections.unmodifiableMap(amounts);
    }

    /** A formula for a number that stays the same during a run. */
    private Formula fixedFormula(String text) {
        Formula formula = FormulaParser.parse(text);
        for (String name : formula.names()) {
            if (parameters.get(known(name, parameters.keySet(), "is no parameter")).theta() != 0) {
                throw new InputException(name + " changes with temperature, which only a rate may do.");
            }
        }
        return formula;
    }

    private Formula rateFormula(String text) {
        Formula formula = FormulaParser.parse(text);
        List<String> names = Stream.of(parameters.keySet(), components.keySet(), unknowns, terms.keySet(), Set.of("T"))
                .flatMap(Collection::stream).toList();
        formula.names().forEach(name -> known(name, names, "is no parameter, component, unknown or earlier term"));
        return formula;
    }

    private List<String> liquids() {
        return components.values().stream().filter(component -> component.kind() != Component.Kind.GAS)
                .map(Component::name).toList();
    }

    private String liquid(String name) {
        return known(name, liquids(), "is no component in the water");
    }

    private String component(String name) {
        return known(name, components.keySet(), "is no component");
    }

    private String newName(String name) {
        return Phrases.newName(name, each -> Stream.of(RESERVED, parameters.keySet(), components.keySet(),
                terms.keySet(), unknowns).anyMatch(taken -> taken.contains(each)));
    }

    private static Matcher match(Pattern pattern, String text, String form) {
        Matcher matcher = pattern.matcher(text.replaceAll("\\s+", " "));
        if (!matcher.matches()) {
            throw new InputException(form);
        }
        return matcher;
    }
}
