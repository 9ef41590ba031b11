package org.floc.ui.editor.drawing;

import java.util.List;
import java.util.Objects;

import org.floc.model.Aeration;
import org.floc.model.BatchReactor;
import org.floc.model.Controller;
import org.floc.model.Element;
import org.floc.model.Link;
import org.floc.model.Outfall;
import org.floc.model.OutfallKind;
import org.floc.model.Phase;
import org.floc.model.PhaseKind;
import org.floc.model.Reactor;
import org.floc.model.Sensor;
import org.floc.model.StorageTank;
import org.floc.model.flow.Wiring;
import org.floc.model.meta.Medium;
import org.floc.ui.session.Frame;

/**
 * What varies between symbols of one kind.
 *
 * @param level how full a vessel is, from 0 to 1
 * @param phase what a reactor does; a basin either aerates or mixes
 * @param medium what an outfall or a pump takes
 * @param tag the letters in an instrument, or the phase that a batch reactor is in
 * @param cycle the phases of a batch reactor
 */
public record Look(double level, PhaseKind phase, Medium medium, String tag, List<PhaseKind> cycle) {
    /** For the palette. */
    public static final Look TYPICAL = new Look(0.75, PhaseKind.AERATE, Medium.WATER, "",
            List.of(PhaseKind.FILL, PhaseKind.AERATE, PhaseKind.SETTLE, PhaseKind.DECANT));

    static Look of(Element element, Wiring wiring) {
        List<Link> feeds = wiring.pipesInto(element);
        boolean sludge = element instanceof Outfall outfall ? outfall.getKind() == OutfallKind.SLUDGE
                : !feeds.isEmpty() && feeds.stream().allMatch(link -> wiring.medium(link) == Medium.SLUDGE);
        boolean airless = element instanceof Reactor reactor && reactor.getAeration() == Aeration.KLA
                && reactor.getKla() == 0 && wiring.at(element, "control").isEmpty();
        List<PhaseKind> cycle = element instanceof BatchReactor batch
                ? batch.getPhases().stream().map(Phase::getKind).toList() : List.of();
        String tag = switch (element) {
            case Sensor sensor -> instrument(String.valueOf(sensor.getQuantity()));
            case Controller controller -> "C";
            default -> "";
        };
        double level = element instanceof StorageTank tank ? tank.getInitialLevel() / 100 : 0.85;
        return new Look(level, airless ? PhaseKind.MIX : PhaseKind.AERATE, sludge ? Medium.SLUDGE : Medium.WATER, tag,
                cycle);
    }

    /** The letters of ISA 5.1 for a flow, a level or an analysis transmitter. */
    private static String instrument(String quantity) {
        return switch (quantity) {
            case "flow" -> "FT";
            case "level" -> "LT";
            default -> "AT";
        };
    }

    Look during(Frame.State state) {
        return new Look(Double.isNaN(state.level()) ? level : state.level(),
                Objects.requireNonNullElse(state.kind(), phase), medium,
                Objects.requireNonNullElse(state.phase(), tag), cycle);
    }

    /** Where the surface is, between the floor and the brim. */
    double surface(double floor, double brim) {
        return floor + (brim - floor) * Math.clamp(level, 0, 1);
    }
}
