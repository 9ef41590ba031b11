package org.floc.engine.equations;

import java.util.List;
import java.util.function.Function;

import org.floc.engine.unit.EnergyUse;
import org.floc.kinetics.symbolic.Expr;
import org.floc.kinetics.symbolic.Graph;
import org.floc.model.Blower;
import org.floc.model.Header;

/**
 * A header with its blowers. Its pressure follows the balance of its air, as an isothermal gas. An ideal continuous
 * controller asks for what the valves take, plus what closes the gap in pressure over the response time. It trims the
 * running blowers from the flows that they are set to, each by the same share of the room that it has left, and blows
 * off what they cannot turn down. Flows are in m³/h.
 */
final class AirMain {
    /** For how many days on end it may blow off air without a warning. */
    private static final double BLOW_OFF_GRACE = 0.5;

    /** In kPa. */
    final Expr pressure;
    final Expr setPoint;
    private final Header header;
    private final List<Blower> blowers;
    private final Assembly assembly;

    /**
     * A blower as it is set.
     *
     * @param running from 0 to 1; set below its least flow, it runs for a share of the time
     * @param base the flow from which it is trimmed
     */
    private record Member(Blower blower, BlowerSpan span, Expr running, Expr base) {
        Expr roomAbove() {
            return span.most().minus(base);
        }

        Expr roomBelow() {
            return base.minus(span.least());
        }
    }

    AirMain(Header header, List<Blower> blowers, Assembly assembly) {
        this.header = header;
        this.blowers = blowers;
        this.assembly = assembly;
        setPoint = assembly.levers.value(header);
        pressure = assembly.state(new StateInfo(header.getName(), "pressure", -1), header.getPressure());
    }

    /** {@code open} is 1 while any of its reactors asks for air. Otherwise its blowers stand. */
    void assemble(List<Valve.Draw> draws, Expr open) {
        Graph graph = assembly.graph;
        List<Member> members = blowers.stream().map(blower -> member(blower, open)).toList();
        Expr taken = graph.sum(draws.stream().map(Valve.Draw::flow));
        // The flow that raises the pressure by one kPa in a day
        Expr storage = assembly.parameter(header.getVolume() / Compression.ATMOSPHERE / 24);
        Expr wanted = setPoint.minus(pressure).times(storage).times(assembly.parameter(1440 / header.getResponseTime()))
                .plus(taken);
        Expr lack = wanted.minus(total(members, Member::base));
        Expr below = total(members, Member::roomBelow);
        Expr up = lack.positive().safelyOver(total(members, Member::roomAbove)).min(graph.one());
        Expr down = lack.negate().positive().safelyOver(below).min(graph.one());
        Function<Member, Expr> load = member -> member.base.plus(up.times(member.roomAbove()))
                .minus(down.times(member.roomBelow()));
        Expr blowOff = lack.plus(below).negate().positive();
        assembly.slope(pressure, total(members, load).minus(blowOff).minus(taken).over(storage));
        Expr power = graph.sum(members.stream().map(member -> report(member, load.apply(member))));
        report(draws, taken, blowOff);
        assembly.probe(header.getName(), "power", "kW", power);
        assembly.probe(header.getName(), "running", "", total(members, member -> graph.one()));
    }

    private Member member(Blower blower, Expr open) {
        BlowerSpan span = BlowerSpan.of(blower, pressure);
        Expr set = assembly.levers.value(blower);
        Expr width = span.most().minus(span.least());
        assembly.alarms.put(BlowerRange.stalled(blower), width.times(open));
        return new Member(blower, span,
                set.safelyOver(span.least()).min(assembly.graph.one()).times(open).times(width.step()),
                set.max(span.least()).min(span.most()));
    }

    private Expr total(List<Member> members, Function<Member, Expr> whileRunning) {
        return assembly.graph.sum(members.stream().map(member -> member.running.times(whileRunning.apply(member))));
    }

    /** Returns its power, in kW. */
    private Expr report(Member member, Expr load) {
        String name = member.blower.getName();
        Expr flow = member.running.times(load);
        Expr power = member.running.times(Compression.power(member.blower, load, member.span.pressure()));
        assembly.probe(name, "airFlow", "m3/h", flow);
        assembly.probe(name, "running", "%", member.running.times(100));
        assembly.probe(name, "power", "kW", power);
        assembly.ledger.add(Account.Kind.AIR, "", flow.times(24));
        assembly.energy(member.blower, EnergyUse.AERATION, power.times(24));
        return power;
    }

    private void report(List<Valve.Draw> draws, Expr taken, Expr blowOff) {
        String name = header.getName();
        Expr demand = assembly.graph.sum(draws.stream().map(Valve.Draw::demand));
        assembly.probe(name, "pressure", "kPa", pressure);
        assembly.probe(name, "demand", "m3/h", demand);
        assembly.probe(name, "airFlow", "m3/h", taken);
        assembly.probe(name, "shortfall", "m3/h", demand.minus(taken).positive());
        assembly.probe(name, "blowOff", "m3/h", blowOff);
        assembly.probe(name, "opening", "%",
                draws.stream().map(Valve.Draw::opening).reduce(Expr::max).orElseThrow().times(100));
        assembly.alarms.put(new Alarm(name, "it blows off air for over 12 hours from day {day}, because its blowers "
                + "cannot turn down so far. Let a controller stage them, or add a smaller one.", false, BLOW_OFF_GRACE),
                taken.times(0.01).minus(blowOff));
    }
}
