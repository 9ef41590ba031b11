package org.floc.engine.equations;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

import org.floc.kinetics.symbolic.Expr;
import org.floc.model.Aeration;
import org.floc.model.Blower;
import org.floc.model.Diffuser;
import org.floc.model.Element;
import org.floc.model.FlocPackage;
import org.floc.model.Link;
import org.floc.model.Plant;
import org.floc.model.Reactor;
import org.floc.model.SurfaceAerator;

/** Blowers, diffusers and surface aerators. Each runs while a reactor that it serves asks for air. */
final class AirSupply {
    /** In air at 20 °C and one atmosphere, in g/m³. */
    private static final double OXYGEN_IN_AIR = 278.6;
    /** In kPa. */
    private static final double ATMOSPHERE = 101.325;
    private static final double KPA_PER_METRE = 9.79;
    /** (κ - 1) / κ of air. */
    private static final double ADIABATIC = 2.0 / 7;

    private final Assembly assembly;
    private final Pipework pipes;
    /** The air flow of each blower and the power of each surface aerator. */
    private final Map<Element, Expr> outputs = new LinkedHashMap<>();
    private final Map<Diffuser, Expr> depths = new LinkedHashMap<>();

    AirSupply(Plant plant, Assembly assembly, Pipework pipes) {
        this.assembly = assembly;
        this.pipes = pipes;
        for (Element element : plant.getElements()) {
            if (element instanceof Blower) {
                outputs.put(element, assembly.actuator(element, FlocPackage.Literals.BLOWER__AIR_FLOW));
            } else if (element instanceof SurfaceAerator) {
                outputs.put(element, assembly.actuator(element, FlocPackage.Literals.SURFACE_AERATOR__POWER));
            } else if (element instanceof Diffuser diffuser) {
                depths.put(diffuser, assembly.parameter(diffuser.getSubmergence()));
            }
        }
    }

    /** What the aerators of a reactor would transfer into its liquor at 20 °C if that held no oxygen, in g/d. */
    Expr standardTransfer(Reactor reactor) {
        return assembly.graph.sum(pipes.wiring.at(reactor, "air").stream().map(link -> switch (link.getSource()) {
            case Diffuser diffuser -> depth(diffuser).times(assembly.parameter(diffuser.getTransferEfficiency() / 100))
                    .min(assembly.graph.one()).times(airFlow(diffuser))
                    .times(assembly.parameter(24 * OXYGEN_IN_AIR * diffuser.getAlpha()));
            case SurfaceAerator turbine -> outputs.get(turbine).times(wanted(turbine))
                    .times(assembly.parameter(24_000 * turbine.getEfficiency() * turbine.getAlpha()));
            default -> throw new IllegalStateException("Only aerators are linked to a reactor's air port");
        }));
    }

    void assemble() {
        outputs.forEach((element, output) -> {
            Expr power = element instanceof Blower blower ? power(blower) : output.times(wanted(element));
            assembly.probe(element.getName(), "power", "kW", power);
            assembly.ledger.add(Account.Kind.ENERGY, "aeration", power.times(24));
        });
        depths.keySet().forEach(diffuser -> assembly.probe(diffuser.getName(), "airFlow", "m3/h", airFlow(diffuser)));
    }

    /** Adiabatic compression to the pressure of the deepest diffuser that is open. */
    private Expr power(Blower blower) {
        Expr flow = outputs.get(blower).times(openDiffusers(blower).min(assembly.graph.one()));
        Expr head = diffusers(blower).map(diffuser -> depth(diffuser).times(wanted(diffuser))).reduce(Expr::max)
                .orElseThrow();
        Expr ratio = head.times(KPA_PER_METRE).plus(assembly.parameter(blower.getPressureLoss()))
                .times(1 / ATMOSPHERE).plus(1);
        assembly.probe(blower.getName(), "airFlow", "m3/h", flow);
        return ratio.power(assembly.graph.constant(ADIABATIC)).plus(-1).times(flow)
                .times(assembly.parameter(ATMOSPHERE / 3600 / ADIABATIC / (blower.getEfficiency() / 100)));
    }

    private Expr airFlow(Diffuser diffuser) {
        return wanted(diffuser).times(assembly.graph.sum(pipes.wiring.at(diffuser, "in").stream().map(Link::getSource)
                .map(blower -> outputs.get(blower).over(openDiffusers(blower).max(assembly.graph.one())))));
    }

    private Expr openDiffusers(Element blower) {
        return assembly.graph.sum(diffusers(blower).map(this::wanted));
    }

    private Stream<Diffuser> diffusers(Element blower) {
        return pipes.wiring.at(blower, "out").stream().map(link -> (Diffuser) link.getTarget());
    }

    private Expr depth(Diffuser diffuser) {
        return depths.get(diffuser).times(((ReactorUnit) pipes.units.get(served(diffuser))).contents.fullness);
    }

    private Expr wanted(Element aerator) {
        Reactor reactor = served(aerator);
        return reactor.getAeration() == Aeration.EQUIPMENT
                ? ((ReactorUnit) pipes.units.get(reactor)).aerating : assembly.graph.zero();
    }

    private Reactor served(Element aerator) {
        return (Reactor) pipes.wiring.at(aerator, "out").getFirst().getTarget();
    }
}
