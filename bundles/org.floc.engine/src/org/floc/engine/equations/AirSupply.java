package org.floc.engine.equations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

import org.floc.engine.unit.EnergyUse;
import org.floc.kinetics.symbolic.Expr;
import org.floc.model.Aeration;
import org.floc.model.Blower;
import org.floc.model.BlowerMode;
import org.floc.model.Diffuser;
import org.floc.model.Element;
import org.floc.model.Header;
import org.floc.model.Link;
import org.floc.model.Plant;
import org.floc.model.Reactor;
import org.floc.model.SurfaceAerator;
import org.floc.model.flow.Signals;

/**
 * Blowers, diffusers and surface aerators. Each runs while a reactor that it serves asks for air. A standard transfer
 * is what they would transfer into the liquor at 20 °C if that held no oxygen, in g/d. An air line is the link to a
 * diffuser from a blower or a header.
 */
final class AirSupply {
    private final Assembly assembly;
    private final Pipework pipes;
    private final AssemblyOrder order;
    /** The air flow of each blower and the power of each surface aerator, as they are set. */
    private final Map<Element, Expr> outputs = new LinkedHashMap<>();
    private final List<Diffuser> diffusers = new ArrayList<>();
    private final Map<Diffuser, DiffuserGrid> grids = new HashMap<>();
    private final Map<Blower, BlowerRange> ranges = new HashMap<>();
    private final Map<SurfaceAerator, Expr> turbineYields = new HashMap<>();
    private final Map<Header, AirMain> mains = new LinkedHashMap<>();
    private final Map<Link, Valve> valves = new HashMap<>();
    /** The standard transfer that each reactor with a modulating blower asks for. */
    private final Map<Reactor, Expr> needs = new HashMap<>();

    AirSupply(Plant plant, Assembly assembly, Pipework pipes, AssemblyOrder order) {
        this.assembly = assembly;
        this.pipes = pipes;
        this.order = order;
        Signals signals = new Signals(pipes.wiring);
        for (Element element : plant.getElements()) {
            if (element instanceof Header header) {
                mains.put(header, new AirMain(header, signals.blowers(header), assembly));
            } else if (element instanceof Blower && signals.header(element).isEmpty()) {
                outputs.put(element, assembly.levers.value(element));
            } else if (element instanceof SurfaceAerator turbine) {
                outputs.put(element, assembly.levers.value(element));
                turbineYields.put(turbine, assembly.parameter(24_000 * turbine.getEfficiency() * turbine.getAlpha()));
            } else if (element instanceof Diffuser diffuser) {
                diffusers.add(diffuser);
            }
        }
    }

    /** Whether a modulating blower, or a valve that no controller moves, serves the reactor. */
    boolean modulates(Reactor reactor) {
        return linesTo(reactor).anyMatch(this::modulates);
    }

    /** Takes the standard transfer that would hold the set point. It comes before {@link #standardTransfer}. */
    void request(Reactor reactor, Expr need) {
        needs.put(reactor, need);
    }

    /** What the aerators of a reactor really give. */
    Expr standardTransfer(Reactor reactor) {
        return fixedTransfer(reactor).plus(transfer(linesTo(reactor).filter(this::modulates)));
    }

    void assemble() {
        outputs.forEach((element, output) -> {
            Expr power = element instanceof Blower blower ? assemble(blower) : output.times(wanted(element));
            assembly.probe(element.getName(), "power", "kW", power);
            assembly.energy(element, EnergyUse.AERATION, power.times(24));
        });
        mains.forEach((header, main) -> main.assemble(lines(header).map(this::draw).toList(),
                openLines(header).min(assembly.graph.one())));
        diffusers.forEach(diffuser -> assembly.probe(diffuser.getName(), "airFlow", "m3/h",
                sum(pipes.wiring.at(diffuser, "in").stream().map(this::flow))));
    }

    private Expr assemble(Blower blower) {
        Expr open = openLines(blower).min(assembly.graph.one());
        Expr flow = flow(blower);
        if (blower.getMode() == BlowerMode.FIXED && range(blower).most != outputs.get(blower)) {
            assembly.alarms.put(new Alarm(blower.getName(), "its limits let it give less than its air flow on day "
                    + "{day}. Lower the air flow, or check the limits.", false),
                    flow.minus(outputs.get(blower).times(open)));
        }
        assembly.ledger.add(Account.Kind.AIR, "", flow.times(24));
        return range(blower).assemble(flow, open);
    }

    private Expr fixedTransfer(Reactor reactor) {
        return transfer(linesTo(reactor).filter(line -> !modulates(line))).plus(sum(aerators(reactor)
                .filter(turbineYields::containsKey)
                .map(turbine -> outputs.get(turbine).times(wanted(turbine)).times(turbineYields.get(turbine)))));
    }

    private Expr transfer(Stream<Link> lines) {
        return sum(lines.map(line -> flow(line).times(grid(line).yield())));
    }

    private Expr flow(Blower blower) {
        return modulates(blower) ? asked(blower).min(range(blower).most)
                : range(blower).most.times(openLines(blower).min(assembly.graph.one()));
    }

    /** A fixed blower gives equal parts to its open lines, and a modulating one parts as they ask. */
    private Expr flow(Link line) {
        if (!(line.getSource() instanceof Blower blower)) {
            return draw(line).flow();
        }
        if (lines(blower).count() == 1) {
            return flow(blower);
        }
        return modulates(line) ? asked(line).times(flow(blower).safelyOver(asked(blower)))
                : flow(blower).times(wanted(line.getTarget()).over(openLines(blower).max(assembly.graph.one())));
    }

    private Expr asked(Blower blower) {
        return sum(lines(blower).map(this::asked));
    }

    /** What fixed equipment leaves to do is asked of the modulating lines, in proportion to their blowers' size. */
    private Expr asked(Link line) {
        Reactor reactor = served(line.getTarget());
        order.assemble(reactor);
        if (!needs.containsKey(reactor)) {
            return assembly.graph.zero();
        }
        Expr rest = needs.get(reactor).minus(fixedTransfer(reactor)).positive();
        List<Link> lines = linesTo(reactor).filter(this::modulates).toList();
        Function<Link, Expr> size = each -> lines.size() == 1 ? assembly.graph.one()
                : each.getSource() instanceof Blower blower ? range(blower).most : valve(each).capacity();
        return rest.times(size.apply(line))
                .safelyOver(sum(lines.stream().map(each -> size.apply(each).times(grid(each).yield()))));
    }

    /** A blower works against the highest pressure among its open diffusers. */
    private BlowerRange range(Blower blower) {
        return ranges.computeIfAbsent(blower, key -> new BlowerRange(blower, outputs.get(blower),
                lines(blower).map(line -> grid(line).pressure().times(wanted(line.getTarget()))).reduce(Expr::max)
                        .orElseThrow().plus(assembly.parameter(blower.getPressureLoss())), assembly));
    }

    private Valve.Draw draw(Link line) {
        return modulates(line) ? valve(line).throttled(asked(line)) : valve(line).asSet();
    }

    private Valve valve(Link line) {
        return valves.computeIfAbsent(line, key -> Valve.of((Diffuser) line.getTarget(), mains.get(line.getSource()),
                grid(line).pressure(), wanted(line.getTarget()), assembly));
    }

    private DiffuserGrid grid(Link line) {
        return grids.computeIfAbsent((Diffuser) line.getTarget(),
                diffuser -> DiffuserGrid.of(diffuser, unit(served(diffuser)).contents, assembly));
    }

    private Expr openLines(Element source) {
        return sum(lines(source).map(line -> wanted(line.getTarget())));
    }

    private Expr wanted(Element aerator) {
        Reactor reactor = served(aerator);
        return reactor.getAeration() == Aeration.EQUIPMENT ? unit(reactor).aerating : assembly.graph.zero();
    }

    private boolean modulates(Link line) {
        return line.getSource() instanceof Blower blower ? modulates(blower)
                : !assembly.levers.isMoved(line.getTarget());
    }

    /** A blower that a controller moves gives what it is told, whatever its mode. */
    private boolean modulates(Blower blower) {
        return blower.getMode() == BlowerMode.MODULATING && !assembly.levers.isMoved(blower);
    }

    private Stream<Link> lines(Element source) {
        return pipes.wiring.at(source, "out").stream();
    }

    private Stream<Link> linesTo(Reactor reactor) {
        return aerators(reactor).flatMap(aerator -> pipes.wiring.at(aerator, "in").stream());
    }

    private Stream<Element> aerators(Reactor reactor) {
        return pipes.wiring.at(reactor, "air").stream().map(Link::getSource);
    }

    private Reactor served(Element aerator) {
        return (Reactor) pipes.wiring.at(aerator, "out").getFirst().getTarget();
    }

    private ReactorUnit unit(Reactor reactor) {
        return pipes.unit(reactor, ReactorUnit.class);
    }

    private Expr sum(Stream<Expr> terms) {
        return assembly.graph.sum(terms);
    }
}
