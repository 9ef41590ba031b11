package org.floc.engine.equations;

import java.util.OptionalInt;

import org.floc.data.Numbers;
import org.floc.engine.unit.EnergyUse;
import org.floc.kinetics.KineticModel;
import org.floc.kinetics.symbolic.Expr;
import org.floc.model.Aeration;
import org.floc.model.Reactor;

/**
 * Oxygen transfer into one reactor, and its energy. kLa rises by 2.4 % for each degree.
 */
final class Oxygenation {
    /** From this kLa on, in 1/d, the air mixes the reactor (BSM1). */
    static final double KLA_THAT_MIXES = 20;
    /** Saturation of clean water at 20 °C and one atmosphere, in g/m³. */
    static final double STANDARD_SATURATION = 9.092;
    /** The least deficit that the air for a set point is reckoned with, in g/m³. */
    private static final double LEAST_DEFICIT = 0.1;
    /** The time constant with which modulating blowers close a gap to the set point, in days. */
    private static final double RESPONSE = 3.0 / 1440;
    /** Air that cannot hold this share of the set point is reported. */
    private static final double NEARLY = 0.9;
    /** Uptake peaks as the air comes on, and no blower is sized for that. A shortfall may last so many days. */
    private static final double FIRST_PEAK = 1.0 / 24;
    /** In 1/d: over twice what diffusers give. A loop that winds up passes it. */
    private static final double MOST_KLA = 1200;

    private final Reactor reactor;
    private final Contents contents;
    private final Assembly assembly;
    private final AirSupply air;
    /** The kLa or the set point. */
    private final Expr moved;

    Oxygenation(Reactor reactor, Contents contents, Assembly assembly, AirSupply air) {
        this.reactor = reactor;
        this.contents = contents;
        this.assembly = assembly;
        this.air = air;
        moved = assembly.levers.value(reactor);
    }

    /** The set point in force. {@code own} is 1 if that of the phase stands in for that of the reactor. */
    Expr setPoint(Expr own, Expr phaseSetPoint) {
        return own.times(phaseSetPoint).plus(own.complement().times(moved));
    }

    /**
     * Adds the transfer to the slopes of the masses.
     *
     * @param filling how fast the fullness changes
     * @param setPoint means nothing if the reactor has a kLa
     * @return the kLa at the reference temperature; with ideal oxygen, the kLa that would transfer as much
     */
    Expr aerate(Expr[] slopes, Expr filling, Expr aerating, Expr setPoint) {
        OptionalInt role = contents.terms.biology.index(KineticModel.Role.OXYGEN);
        if (role.isEmpty()) {
            return assembly.graph.zero();
        }
        int oxygen = role.getAsInt();
        Expr reference = assembly.parameter(reactor.getReferenceTemperature());
        Expr saturation = Saturation.ratio(Saturation.law(reactor), contents.temperature, reference)
                .times(assembly.parameter(reactor.getOxygenSaturation()));
        Expr warming = warming(contents.temperature.minus(reference));
        // kWh for each m³ that kLa renews
        Expr energy = assembly.parameter(reactor.getOxygenSaturation() / (1000 * reactor.getAerationEfficiency()));
        if (reactor.getAeration() == Aeration.IDEAL && !assembly.pastSaturation.contains(reactor)) {
            assembly.alarms.put(new Alarm(reactor.getName(), "on day {day} its oxygen set point is above "
                    + OxygenCheck.BEYOND_REACH, false),
                    saturation.times(OxygenCheck.REACHABLE).minus(setPoint).times(aerating));
        }
        Expr kla;
        Expr transfer;
        if (reactor.getAeration() == Aeration.IDEAL) {
            Expr uptake = saturation.minus(setPoint).max(assembly.graph.constant(LEAST_DEFICIT)).times(warming);
            transfer = aerating.times(setPoint.times(filling).minus(slopes[oxygen]));
            slopes[oxygen] = aerating.times(setPoint).times(filling).plus(aerating.complement().times(slopes[oxygen]));
            kla = transfer.positive().over(uptake).over(contents.fullness);
            if (contents.level == null) {
                assembly.ledger.add(Account.Kind.STRIPPED, reactor.getName(),
                        transfer.negate().positive().times(contents.capacity));
            }
            Expr jump = aerating.times(setPoint.times(contents.fullness).minus(contents.masses[oxygen]));
            assembly.jump(contents.masses[oxygen], jump);
            assembly.ledger.addAtOnce(Account.Kind.OXYGEN, "", jump.times(contents.capacity));
            assembly.ledger.addAtOnce(Account.Kind.ENERGY, EnergyUse.AERATION.word(),
                    jump.positive().times(contents.capacity).times(energy.over(uptake)));
        } else {
            if (reactor.getAeration() == Aeration.KLA) {
                kla = moved.times(aerating);
            } else {
                if (air.modulates(reactor)) {
                    modulate(aerating, setPoint, setPoint.times(filling).minus(slopes[oxygen]), saturation, oxygen);
                }
                kla = air.standardTransfer(reactor).times(warming(reference.plus(-20)).times(1 / STANDARD_SATURATION))
                        .over(contents.volume);
            }
            assembly.alarms.put(new Alarm(reactor.getName(), "on day {day} its kLa is above "
                    + Numbers.format(MOST_KLA) + " /d for over an hour. No aeration gives that, so its oxygen and its "
                    + "energy have no basis. Lower the air. If a controller moves it, choose a set point that can be "
                    + "reached, and give it a maximum.", false, FIRST_PEAK), kla.negate().plus(MOST_KLA));
            transfer = kla.times(warming).times(saturation.times(contents.fullness).minus(contents.masses[oxygen]));
            slopes[oxygen] = slopes[oxygen].plus(transfer);
        }
        if (reactor.getAeration() != Aeration.EQUIPMENT) {
            assembly.energy(reactor, EnergyUse.AERATION, kla.times(contents.volume).times(energy));
        }
        assembly.ledger.add(Account.Kind.OXYGEN, "", transfer.times(contents.capacity));
        return kla;
    }

    /**
     * Asks for the air that meets the uptake and closes the gap. Blowers are at their limit at the start of most
     * aerated phases, so that is a shortfall only if they could not meet the uptake near the set point.
     *
     * @param uptake the transfer that would keep the gap as it is, for each m³ of the full reactor
     */
    private void modulate(Expr aerating, Expr setPoint, Expr uptake, Expr saturation, int oxygen) {
        // What one g/d of standard transfer gives for each g/m³ of deficit
        Expr scale = warming(contents.temperature.plus(-20)).times(1 / STANDARD_SATURATION).over(contents.capacity);
        Expr deficit = saturation.minus(contents.concentrations[oxygen]);
        Expr need = setPoint.times(contents.fullness).minus(contents.masses[oxygen]).times(1 / RESPONSE).plus(uptake);
        air.request(reactor,
                need.times(aerating.over(scale)).over(deficit.max(assembly.graph.constant(LEAST_DEFICIT))));
        Expr given = air.standardTransfer(reactor).times(scale);
        Expr spare = given.times(deficit).minus(need.times(0.999));
        Expr surplus = given.times(saturation.minus(setPoint.times(NEARLY))).minus(uptake);
        assembly.alarms.put(new Alarm(reactor.getName(), "its blowers cannot hold the oxygen set point for over an "
                + "hour on day {day}. Raise their air flow, or lower the set point.", false, FIRST_PEAK),
                spare.max(surplus).times(aerating));
    }

    private static Expr warming(Expr degrees) {
        return degrees.times(Math.log(1.024)).exp();
    }
}
