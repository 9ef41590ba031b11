package org.floc.engine.equations;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

import org.floc.data.Column;
import org.floc.engine.unit.EnergyUse;
import org.floc.engine.unit.ModelUnknowns;
import org.floc.engine.unit.Unit;
import org.floc.engine.unit.Water;
import org.floc.kinetics.Biology;
import org.floc.kinetics.KineticModel;
import org.floc.kinetics.Rates;
import org.floc.kinetics.symbolic.Expr;
import org.floc.model.BatchReactor;
import org.floc.model.Link;
import org.floc.model.PhaseKind;
import org.floc.model.Reactor;
import org.floc.model.Settling;
import org.floc.model.flow.Driver;
import org.floc.model.validation.Problem;

/** A reactor. One that is continuous is the batch reactor that is always full, stirred, aerated and reacting. */
final class ReactorUnit implements Unit {
    /**
     * Stirred liquor with so much oxygen, in g/m³, is aerobic even while its air is off. With less it is partly so, as
     * the integrator would not find the moment of a sharp switch.
     */
    private static final double AEROBIC = 1;
    /** In per cent of the full volume, with a little freeboard. */
    private static final double BRIM = 102;

    final Contents contents;
    /** 1 while it asks for air, and otherwise 0. */
    final Expr aerating;
    private final ElementContext context;
    private final BiologyTerms terms;
    private final Rates rates;
    private final Reactor reactor;
    private final Assembly assembly;
    private final Pipework pipes;
    private final Oxygenation oxygenation;
    /** Null unless it settles in layers. */
    private final Layers layers;
    private final Map<Cycle.Switch, Expr> switches = new EnumMap<>(Cycle.Switch.class);

    ReactorUnit(ElementContext context) {
        this.context = context;
        reactor = (Reactor) context.element();
        assembly = context.assembly;
        pipes = context.pipes;
        terms = context.terms();
        context.untreated(() -> Untreated.of(part -> assembly.graph.zero()));
        OptionalDouble level = OptionalDouble.empty();
        if (reactor instanceof BatchReactor batch) {
            level = OptionalDouble.of(batch.getInitialLevel());
            Arrays.stream(Cycle.Switch.values()).forEach(each -> switches.put(each, assembly.parameter(0)));
        }
        contents = new Contents(context, reactor.getVolume(), terms.initial(reactor, terms.seed()), level,
                context.givenTemperature());
        rates = terms.rates(contents.temperature);
        layers = reactor instanceof BatchReactor batch && batch.getSettling() == Settling.LAYERED
                ? new Layers(batch, contents, switches.get(Cycle.Switch.SETTLING), assembly) : null;
        if (!switches.isEmpty()) {
            assembly.batches.add(new Partition.Batch(contents.level.index(), assembly.states.size(), firstSwitch()));
        }
        assembly.tanks.add(new Tank(reactor.getName(), terms.biology, assembly.index(contents.masses[0]),
                contents.levelIndex(), contents.capacity.index(),
                level.isPresent() ? switches.get(Cycle.Switch.REACTING).index() : -1, contents.temperaturePlace(),
                Optional.ofNullable(layers).map(Layers::places), rates.populations(), rates.guarded()));
        aerating = setting(Cycle.Switch.AERATING, 1);
        oxygenation = new Oxygenation(reactor, contents, assembly, context.assembler.air);
    }

    /** The oxygen set point in force. */
    Expr setPoint() {
        return oxygenation.setPoint(setting(Cycle.Switch.OWN_SET_POINT, 0), setting(Cycle.Switch.SET_POINT, 0));
    }

    /** The parameter with which a controller ends the aerated phase of a batch reactor. */
    int endSlot() {
        return switches.get(Cycle.Switch.END).index();
    }

    private Expr setting(Cycle.Switch which, double continuous) {
        return switches.getOrDefault(which, assembly.graph.constant(continuous));
    }

    /** The cycle of a batch reactor, with the slots in which its phases set their switches. */
    Cycle cycle(BatchReactor batch, List<Problem> problems) {
        Map<String, Integer> stores = new LinkedHashMap<>();
        pipes.storesFeeding(new Driver(batch, "in"))
                .forEach(store -> stores.put(store.getName(), pipes.unit(store, StoreUnit.class).levelIndex()));
        batch.getPhases().stream().filter(phase -> phase.getKind() == PhaseKind.IDLE && phase.getStoreLevel() != null)
                .filter(phase -> stores.isEmpty()).forEach(phase -> problems.add(Problem.error(phase, "storeLevel",
                        "it waits for a store, but the reactor fills from none. Give it a duration instead.")));
        return Cycle.of(batch, contents.level.index(), firstSwitch(), stores, problems);
    }

    private int firstSwitch() {
        return switches.get(Cycle.Switch.values()[0]).index();
    }

    @Override
    public Expr demand(String port) {
        return switches.get(switch (port) {
            case "in" -> Cycle.Switch.FILL_FLOW;
            case "decant" -> Cycle.Switch.DECANT_FLOW;
            default -> Cycle.Switch.WASTE_FLOW;
        });
    }

    @Override
    public Expr[] outlet(String port) {
        if (layers != null) {
            return layers.outlet(port);
        }
        Expr solids = "decant".equals(port) ? switches.get(Cycle.Switch.DECANTED_SOLIDS) : assembly.graph.one();
        return contents.water(assembly.graph.zero()).withSolids(solids);
    }

    @Override
    public Optional<Expr> temperature(String port) {
        return Optional.of(contents.temperature);
    }

    @Override
    public void assemble() {
        List<Water> arriving = pipes.arriving(reactor);
        List<Water> leaving = pipes.wiring.pipesOutOf(reactor).stream().map(Link::getSourcePort)
                .map(port -> context.leaving(port, pipes.flow(reactor, port))).toList();
        Expr[] exchange = contents.exchange(arriving, leaving);
        Expr reacting = setting(Cycle.Switch.REACTING, 1);
        // Per m³ of the full reactor.
        Expr[] formed = layers == null ? Water.scale(rates.formation(contents.concentrations),
                contents.fullness.times(reacting))
                : layers.assemble(pipes.flow(reactor, "decant"), pipes.flow(reactor, "waste"), reacting);
        assembly.ledger.escape(contents.capacity, formed, terms);
        terms.biology.index(KineticModel.Role.OXYGEN).ifPresent(oxygen -> assembly.onRequest.put(
                new Column(reactor.getName() + ".respiration", "g/m3/d"),
                formed[oxygen].negate().over(contents.fullness)));
        Expr[] dosed = Dosing.loads(reactor, switches, terms, assembly);
        Expr[] slopes = Water.each(exchange.length,
                k -> exchange[k].plus(formed[k]).plus(dosed[k].over(contents.capacity)));
        Expr kla = oxygenation.aerate(slopes, contents.filling(arriving, leaving), aerating, setPoint());
        contents.assemble(slopes, arriving, leaving, context.untreated());
        context.probeOutlets();
        ModelUnknowns.report(rates, contents.concentrations, context);
        assembly.probe(reactor.getName(), "kla", "1/d", kla);
        countOperation(aerating.times(kla.plus(-Double.MIN_NORMAL).step()), formed);
        Expr mixers = kla.plus(-Oxygenation.KLA_THAT_MIXES).step().complement().times(setting(Cycle.Switch.STIRRED, 1));
        assembly.ledger.add(Account.Kind.ENERGY, EnergyUse.MIXING.word(),
                mixers.times(contents.volume).times(assembly.parameter(24 * reactor.getMixingPower())));
        if (reactor instanceof BatchReactor batch) {
            if (layers == null) {
                watchThickening(batch);
            }
            if (!pipes.wiring.at(batch, "side").isEmpty()) {
                context.warnIfNegative(contents.level.negate().plus(BRIM), 0, "on day {day} what arrives at its side "
                        + "inlet lifts its level over the brim. Fill it to a lower level, or lead less there.");
            }
            assembly.probe(reactor.getName(), "waste.TSS", "g/m3", terms.measure("TSS", outlet("waste")).positive());
            assembly.probe(reactor.getName(), "sludge", "kg",
                    terms.measure("TSS", contents.masses).times(contents.capacity.times(1e-3)));
            assembly.probe(reactor.getName(), "phase", "", switches.get(Cycle.Switch.PHASE));
        }
    }

    /** {@code aired} is 1 while it gets air. What is formed is for each m³ of the full reactor. */
    private void countOperation(Expr aired, Expr[] formed) {
        Ledger ledger = assembly.ledger;
        ledger.add(Account.Kind.AERATED, reactor.getName(), aired);
        Expr sludge = terms.measure("TSS", contents.masses).times(contents.capacity);
        ledger.add(Account.Kind.SLUDGE_HELD, Account.IN_REACTORS, sludge);
        if (terms.biology.hasVss()) {
            ledger.add(Account.Kind.SLUDGE_HELD, Account.VOLATILE,
                    terms.measure(Biology.VSS, contents.masses).times(contents.capacity));
        }
        terms.biology.index(KineticModel.Role.OXYGEN).ifPresent(oxygen -> {
            Expr aerobic = aired.max(Layers.smoothStep(contents.concentrations[oxygen].times(1 / AEROBIC))
                    .times(setting(Cycle.Switch.STIRRED, 1)));
            ledger.add(Account.Kind.SLUDGE_HELD, Account.AEROBIC, sludge.times(aerobic));
            ledger.add(Account.Kind.WATER_HELD, Account.AEROBIC, contents.volume.times(aerobic));
            ledger.add(Account.Kind.RESPIRED, "", formed[oxygen].negate().times(contents.capacity).times(aerobic));
        });
    }

    /** Ideal settling holds back any amount of sludge, even what has no room under the decanter. */
    private void watchThickening(BatchReactor batch) {
        Expr room = assembly.parameter(batch.getThickestSludge())
                .minus(terms.measure("TSS", contents.concentrations));
        assembly.alarms.put(new Alarm(batch.getName(), "on day {day} it decants so low that its sludge would have to be"
                + " thicker than thickestSludge. A real decanter would draw solids. Decant to a higher level, or waste"
                + " more sludge.", false), room.times(pipes.flow(batch, "decant")));
    }
}
