package org.floc.engine.equations;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;

import org.floc.data.InputException;
import org.floc.data.Suggestions;
import org.floc.engine.unit.EnergyUse;
import org.floc.engine.unit.MixedVolume;
import org.floc.engine.unit.PlantTotal;
import org.floc.engine.unit.Unit;
import org.floc.engine.unit.UnitContext;
import org.floc.engine.unit.UnitKind;
import org.floc.engine.unit.Water;
import org.floc.kinetics.Biology;
import org.floc.kinetics.Content;
import org.floc.kinetics.KineticModel;
import org.floc.kinetics.Rates;
import org.floc.kinetics.symbolic.Expr;
import org.floc.kinetics.symbolic.Graph;
import org.floc.model.Element;
import org.floc.model.PluginUnit;
import org.floc.model.flow.Signals;
import org.floc.model.meta.Attribute;
import org.floc.model.meta.Port;

/** One element among the equations of a plant: what its unit is given, and what the pipes ask of that unit. */
final class ElementContext implements UnitContext {
    final Assembly assembly;
    final Pipework pipes;
    final Assembler assembler;
    private final Element element;
    private final Map<String, Expr> parameters = new HashMap<>();
    private final UnitClaims claims = new UnitClaims();
    private Unit unit;
    /** Null unless it has one. */
    private ConstantVolume volume;
    /** How much of what leaves it is untreated. */
    private Supplier<Untreated> untreated;
    private boolean holdsWater;
    private boolean consumesSludge;
    private boolean hasProbedOutlets;

    ElementContext(Element element, Assembler assembler, Assembly assembly, Pipework pipes) {
        this.element = element;
        this.assembler = assembler;
        this.assembly = assembly;
        this.pipes = pipes;
        untreated = () -> pipes.untreatedInto(element);
    }

    void create(UnitKind kind) {
        unit = UnitFailure.blame(element, () -> Objects.requireNonNull(kind.create(this), "It creates no unit"));
    }

    Unit unit() {
        return unit;
    }

    BiologyTerms terms() {
        return assembly.terms(biology());
    }

    Expr demand(String name) {
        return UnitFailure.blame(element, () -> Objects.requireNonNull(unit.demand(name), "It gives no flow"));
    }

    /** What leaves at a port. */
    Water leaving(String port, Expr flow) {
        Biology biology = assembly.models.leaving(element);
        return new Water(biology, flow, UnitFailure.blame(element, () -> {
            Expr[] outlet = unit.outlet(port);
            if (outlet.length != biology.components().size() || Arrays.asList(outlet).contains(null)) {
                throw new IllegalStateException("It does not give each component at the outlet \"" + port + "\"");
            }
            return outlet;
        }), pipes.temperature(element, port));
    }

    Expr temperature(String port) {
        return UnitFailure.blame(element, () -> unit.temperature(port))
                .orElseGet(() -> volume == null ? feedTemperature() : volume.temperature());
    }

    void untreated(Supplier<Untreated> shares) {
        untreated = shares;
    }

    Untreated untreated() {
        return consumesSludge ? Untreated.of(part -> graph().constant(part == Untreated.Part.SOLIDS ? 1 : 0))
                : untreated.get();
    }

    void assemble() {
        UnitFailure.blame(element, () -> {
            unit.assemble();
            if (!hasProbedOutlets) {
                probeOutlets(outlets().toArray(String[]::new));
            }
            if (element instanceof PluginUnit) {
                claims.check(assembly.probes);
                if (volume != null && !volume.isAssembled()) {
                    throw new IllegalStateException("It does not assemble its mixed volume");
                }
            }
            return unit;
        });
        if (consumesSludge) {
            pipes.wiring.pipesInto(element).forEach(pipes::countSludgeLeaving);
        }
    }

    private List<String> outlets() {
        return Port.of(element.eClass()).stream().filter(port -> port.medium().isLiquid() && !port.inlet())
                .map(Port::name).toList();
    }

    @Override
    public Element element() {
        return element;
    }

    @Override
    public Path folder() {
        return assembler.folder;
    }

    @Override
    public Graph graph() {
        return assembly.graph;
    }

    @Override
    public Biology biology() {
        return assembly.models.of(element);
    }

    @Override
    public Biology feedBiology() {
        return assembly.models.arriving(element);
    }

    private Attribute attribute(String name) {
        return Attribute.find(element.eClass(), name)
                .orElseThrow(() -> new IllegalArgumentException("It asks for \"" + name + "\", which is no attribute"));
    }

    @Override
    public double number(String attribute) {
        if (element.eGet(attribute(attribute).feature()) instanceof Number number) {
            return number.doubleValue();
        }
        throw new IllegalArgumentException("It asks for the number \"" + attribute + "\", which is none");
    }

    @Override
    public String text(String attribute) {
        return attribute(attribute).text(element);
    }

    @Override
    public Expr parameter(String attribute) {
        boolean isLever = Port.find(element, Signals.CONTROL).isPresent()
                && Signals.movable(element).name().equals(attribute);
        return isLever ? assembly.levers.value(element)
                : parameters.computeIfAbsent(attribute, name -> parameter(number(name)));
    }

    @Override
    public Expr parameter(double value) {
        return assembly.parameter(value);
    }

    @Override
    public Water feed() {
        return pipes.inlet(element);
    }

    @Override
    public Water feed(String port) {
        return pipes.mix(element, pipes.wiring.at(element, port));
    }

    @Override
    public Expr feedTemperature() {
        return pipes.temperatureInto(element);
    }

    @Override
    public Expr flow(String port) {
        if (Port.find(element, port).isEmpty()) {
            throw new IllegalArgumentException("It asks for the flow at \"" + port + "\", which is no port");
        }
        return pipes.flow(element, port);
    }

    @Override
    public Expr measure(String quantity, Expr[] concentrations) {
        if (!biology().quantities().contains(quantity)) {
            throw new InputException("it needs " + quantity + ", which " + biology().model().name()
                    + " lacks. Choose another kinetic model.");
        }
        return terms().measure(quantity, concentrations);
    }

    @Override
    public double[] concentrations(Map<String, Double> byName) {
        List<String> known = biology().componentNames();
        byName.keySet().stream().filter(name -> !known.contains(name)).findFirst().ifPresent(name -> {
            throw new InputException(
                    biology().model().name() + " has no component \"" + name + "\". " + Suggestions.hint(name, known));
        });
        return biology().concentrations(byName);
    }

    @Override
    public double[] sewage() {
        return assembly.inlets.isEmpty() || !biology().isLike(assembly.biology()) ? new double[terms().components()]
                : assembly.inlets.getFirst().feed().first();
    }

    @Override
    public boolean followsTemperature() {
        return assembly.temperatures.areFollowed;
    }

    @Override
    public double startTemperature() {
        return assembly.temperatures.atStart();
    }

    /** The temperature that its own attributes give it; empty if it has that of the water that it takes in. */
    Optional<Expr> givenTemperature() {
        return assembly.temperatures.given(element, text -> assembler.warn(element, "temperatureSeries", text));
    }

    @Override
    public MixedVolume mixedVolume(double cubicMetres, double[] contents) {
        return mixedVolume(cubicMetres, contents, givenTemperature());
    }

    @Override
    public MixedVolume mixedVolume(double cubicMetres, double[] contents, Expr temperature) {
        return mixedVolume(cubicMetres, contents, Optional.of(temperature));
    }

    private MixedVolume mixedVolume(double cubicMetres, double[] contents, Optional<Expr> temperature) {
        if (volume != null) {
            throw new IllegalStateException("It has more than one mixed volume");
        }
        volume = new ConstantVolume(new Contents(this, cubicMetres, contents, OptionalDouble.empty(), temperature),
                this);
        untreated = volume::untreated;
        return volume;
    }

    @Override
    public Rates rates(Expr temperature) {
        return terms().rates(temperature);
    }

    @Override
    public Expr state(String name, double initial) {
        return state(name, initial, 1);
    }

    @Override
    public Expr state(String name, double initial, double scale) {
        int dot = name.lastIndexOf('.');
        String place = element.getName() + (dot < 0 ? "" : "." + name.substring(0, dot));
        return claims.state(assembly.state(new StateInfo(place, name.substring(dot + 1), -1), initial, scale), name);
    }

    @Override
    public void slope(Expr state, Expr perDay) {
        assembly.slope(state, perDay);
        claims.slope(state);
    }

    @Override
    public void hold(Expr cubicMetres, Expr[] concentrations) {
        holdsWater = true;
        assembly.ledger.hold(cubicMetres, concentrations, terms());
    }

    @Override
    public void hold(Content content, Expr grams) {
        assembly.ledger.hold(item(content, Ledger.HELD), grams);
    }

    private static String item(Content content, List<String> counted) {
        if (!counted.contains(content.symbol())) {
            throw new IllegalArgumentException("It counts " + content.word() + ", of which there is no balance");
        }
        return content.symbol();
    }

    @Override
    public void putBy(Expr[] loads) {
        assembly.ledger.add(Account.Kind.SETTLED, loads, terms());
    }

    @Override
    public void add(Water added) {
        assembly.carry(Account.Kind.INFLUENT, Account.BALANCED, added);
        added.biology().index(KineticModel.Role.SUBSTRATE).ifPresent(k -> assembly.ledger.add(Account.Kind.CARBON, "",
                added.load(k).times(graph().factor(added.biology().content(Content.COD, k)))));
    }

    @Override
    public void release(Content content, Expr gramsPerDay) {
        assembly.ledger.add(Account.Kind.GAS, item(content, Account.BALANCED), gramsPerDay);
    }

    @Override
    public Expr activatedShare() {
        return pipes.untreatedInto(element).activated();
    }

    @Override
    public void holdSludge(Expr grams) {
        assembly.ledger.add(Account.Kind.SLUDGE_HELD, Account.IN_SETTLERS, grams.times(activatedShare()));
    }

    @Override
    public void consumeSludge() {
        consumesSludge = true;
    }

    @Override
    public void energy(EnergyUse use, Expr kilowattHoursPerDay) {
        assembly.energy(element, use, kilowattHoursPerDay);
    }

    @Override
    public void count(PlantTotal total, Expr value) {
        assembly.ledger.add(Account.Kind.TOTAL, total.key(), value);
    }

    @Override
    public void probe(String quantity, String itsUnit, Expr value) {
        assembly.probe(element.getName(), quantity, itsUnit, value);
        claims.probe(element.getName() + "." + quantity, value);
    }

    @Override
    public void probeOutlets(String... ports) {
        hasProbedOutlets = true;
        for (String port : ports) {
            String place = element.getName() + (outlets().size() == 1 && volume == null ? "" : "." + port);
            if (holdsWater || volume != null) {
                assembly.probe(place, leaving(port, flow(port)), untreated());
            } else {
                assembly.probePassing(place, leaving(port, flow(port)), untreated());
            }
        }
    }

    @Override
    public void warnIfNegative(Expr value, double days, String text) {
        assembly.alarms.put(new Alarm(element.getName(), text, false, days), value);
    }
}
