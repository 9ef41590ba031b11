package org.floc.engine.equations;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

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
import org.floc.model.EndKind;
import org.floc.model.Intake;
import org.floc.model.Link;
import org.floc.model.PhaseKind;
import org.floc.model.Reactor;
import org.floc.model.Settling;
import org.floc.model.flow.CycleTraits;
import org.floc.model.flow.Distribution;
import org.floc.model.flow.Driver;
import org.floc.model.validation.Problem;

/** A reactor. One that is continuous is the batch reactor that is always full, stirred, aerated and reacting. */
final class ReactorUnit implements Unit {
    /**
     * Stirred liquor with so much oxygen, in g/m³, is aerobic even while its air is off. With less it is partly so, as
     * the integrator would not find the moment of a sharp switch.
     */
    private static final double AEROBIC = 1;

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
    /** Null unless it can be overfilled. */
    private final Brim brim;
    /** The parameter that is 1 in a storm cycle; null if it has none. */
    private final Expr storm;
    /** Whether it is a batch reactor whose level moves by more than the one flow of each phase. */
    private final boolean isCompound;
    /** How fast its fullness changes, once it has written its equations. */
    private Expr filling;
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
        Optional<CycleTraits> traits = reactor instanceof BatchReactor batch ? Optional.of(new CycleTraits(batch))
                : Optional.empty();
        brim = traits.filter(cycle -> cycle.canSpill(pipes.wiring)).isPresent() ? new Brim(context, contents) : null;
        storm = traits.filter(CycleTraits::hasStormCycle).isPresent() ? assembly.parameter(0) : null;
        isCompound = traits.filter(cycle -> !cycle.isPlain(pipes.wiring)).isPresent();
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
    Cycle cycle(BatchReactor batch, Map<String, Integer> sensors, List<Problem> problems) {
        Map<String, Integer> stores = new LinkedHashMap<>();
        pipes.storesFeeding(new Driver(batch, "in"))
                .forEach(store -> stores.put(store.getName(), pipes.unit(store, StoreUnit.class).levelIndex()));
        batch.getPhases().stream().filter(phase -> phase.getKind() == PhaseKind.IDLE && phase.getStoreLevel() != null)
                .filter(phase -> stores.isEmpty()).forEach(phase -> problems.add(Problem.error(phase, "storeLevel",
                        "it waits for a store, but the reactor fills from none. Give it a duration instead.")));
        Set<String> sources = new HashSet<>(stores.keySet());
        new Distribution(pipes.wiring).feeding(batch).forEach(distributor -> sources.add(distributor.getName()));
        new CycleTraits(batch).ends().filter(end -> end.getKind() == EndKind.TURN && sources.isEmpty())
                .forEach(end -> problems.add(Problem.error(end, "kind", "it waits for its turn, but the reactor fills "
                        + "from no distributor and no store. Give it another end.")));
        if (isCompound) {
            assembly.signals.add(filling.times(100));
        }
        return Cycle.of(batch, contents.level.index(), firstSwitch(), stores, new CycleControl(
                Objects.requireNonNullElse(batch.getCycleTime(), Double.POSITIVE_INFINITY) / 24,
                Optional.ofNullable(storm).map(flag -> CycleControl.Storm.of(batch, flag.index())), sensors, sources,
                isCompound ? assembly.signals.size() - 1 : -1, batch.getIntake() == Intake.DRAWN,
                new CycleTraits(batch).beyondPresets()), problems);
    }

    private int firstSwitch() {
        return switches.get(Cycle.Switch.values()[0]).index();
    }

    @Override
    public Expr demand(String port) {
        Expr drawn = Cycle.FLOWS.containsKey(port) ? switches.get(Cycle.FLOWS.get(port)) : assembly.graph.zero();
        return brim == null ? drawn : drawn.plus(brim.spill(port));
    }

    @Override
    public Expr[] outlet(String port) {
        boolean fromTop = "decant".equals(port) || "overflow".equals(port);
        if (layers != null) {
            return layers.outlet(fromTop);
        }
        Expr solids = !fromTop ? assembly.graph.one() : brim == null ? switches.get(Cycle.Switch.DECANTED_SOLIDS)
                : switches.get(Cycle.Switch.CLEAR).times(context.parameter("carryOver").times(0.01).complement())
                        .complement();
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
                : layers.assemble(pipes.flow(reactor, "decant").plus(pipes.flow(reactor, "overflow")),
                        pipes.flow(reactor, "waste").plus(pipes.flow(reactor, "liquor")), stillFeeds(), reacting);
        assembly.ledger.escape(contents.capacity, formed, terms);
        terms.biology.index(KineticModel.Role.OXYGEN).ifPresent(oxygen -> assembly.onRequest.put(
                new Column(reactor.getName() + ".respiration", "g/m3/d"),
                formed[oxygen].negate().over(contents.fullness)));
        Expr[] dosed = Dosing.loads(reactor, switches, terms, assembly);
        Expr[] slopes = Water.each(exchange.length,
                k -> exchange[k].plus(formed[k]).plus(dosed[k].over(contents.capacity)));
        filling = contents.filling(arriving, leaving);
        Expr kla = oxygenation.aerate(slopes, filling, aerating, setPoint());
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
            if (brim != null) {
                brim.watch(batch, switches.get(layers == null ? Cycle.Switch.CLEAR : Cycle.Switch.SETTLING));
            }
            if (storm != null) {
                context.probe("storm", "", storm);
            }
            if (isCompound) {
                countPassage();
            }
            assembly.probe(reactor.getName(), "waste.TSS", "g/m3", terms.measure("TSS", outlet("waste")).positive());
            assembly.probe(reactor.getName(), "sludge", "kg",
                    terms.measure("TSS", contents.masses).times(contents.capacity.times(1e-3)));
            assembly.probe(reactor.getName(), "phase", "", switches.get(Cycle.Switch.PHASE));
        }
    }

    /** What can enter while nothing stirs. */
    private List<Layers.Inflow> stillFeeds() {
        BatchReactor batch = (BatchReactor) reactor;
        return !isCompound ? List.of() : pipes.wiring.pipesInto(reactor).stream().map(pipe -> new Layers.Inflow(
                pipes.water(pipe), "in".equals(pipe.getTargetPort()) ? batch.getInletLevel() : batch.getSideLevel()))
                .toList();
    }

    /** With several flows at once, neither the level nor the solids tell what has come in and what was wasted. */
    private void countPassage() {
        assembly.ledger.add(Account.Kind.TAKEN_IN, reactor.getName(), pipes.flow(reactor, "in")
                .plus(pipes.flow(reactor, "side")).minus(pipes.flow(reactor, "liquor")).over(contents.capacity)
                .times(100));
        assembly.ledger.add(Account.Kind.WASTED, reactor.getName(),
                pipes.flow(reactor, "waste").times(terms.measure("TSS", outlet("waste"))).times(1e-3));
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
