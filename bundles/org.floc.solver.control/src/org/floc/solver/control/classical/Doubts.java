package org.floc.solver.control.classical;

import java.util.ArrayList;
import java.util.List;
import org.floc.api.ControllerType.Doubt;
import org.floc.api.Response;
import org.floc.api.Response.Kind;
import org.floc.api.Settings;
import org.floc.data.Numbers;
import org.floc.engine.ControlLoop;
import org.floc.model.FlocPackage;
import org.floc.model.flow.Signals;
import org.floc.model.meta.Attribute;

/** Collects what is amiss in the loop of a classical law. */
final class Doubts {
    /** The highest set point that a reactor takes, in g/m³. */
    private static final double MOST_OXYGEN =
            new Attribute(FlocPackage.Literals.REACTOR__OXYGEN_SET_POINT).range().high();

    private final Settings settings;
    private final ControlLoop loop;
    private final Response response;
    private final List<Doubt> found = new ArrayList<>();

    Doubts(Settings settings, ControlLoop loop, Response response) {
        this.settings = settings;
        this.loop = loop;
        this.response = response;
    }

    /** A law that switches between 0 and 1 is likely meant to end phases, and one with greater outputs cannot be. */
    static List<String> ports(double one, double other) {
        if (Math.max(one, other) > 1) {
            return List.of(Signals.CONTROL);
        }
        return Math.abs(one - other) == 1 ? List.of(Signals.END, Signals.CONTROL)
                : List.of(Signals.CONTROL, Signals.END);
    }

    List<Doubt> list() {
        return List.copyOf(found);
    }

    Doubts when(boolean amiss, String field, String text) {
        if (amiss) {
            found.add(new Doubt(field, text));
        }
        return this;
    }

    /** Its sensor answers to what it moves, or else, if the law can feed forward, lies ahead of that. */
    Doubts closed(boolean feedsForward) {
        return when(response.kind() == Kind.NONE || response.kind() == Kind.AHEAD && !feedsForward, "in",
                "its loop is not closed: " + response.because());
    }

    /**
     * It works against an error, and not with it.
     *
     * @param push how much more it gives when the measurement is low than when it is high
     */
    Doubts corrective(double push, String field, String wayOut) {
        boolean rises = response.kind() == Kind.RISES;
        boolean ends = loop.outputs().stream().anyMatch(output -> Signals.END.equals(output.quantity()));
        return !ends && (rises && push < 0 || response.kind() == Kind.FALLS && push > 0)
                ? when(true, field, "more " + loop.outputs().getFirst().path() + (rises ? " raises " : " lowers ")
                        + loop.sensors().getFirst().path() + ", so it drives that away from where it should be. "
                        + wayOut) : this;
    }

    /** A setting that is sent as it is suits each thing that is moved. The high default is a kLa. */
    Doubts output(String setting) {
        return output(setting, setting, settings.number(setting));
    }

    /** The same for a value within a setting, and what it is called. */
    Doubts output(String setting, String called, double value) {
        for (ControlLoop.Signal output : loop.outputs()) {
            double most = Math.min(output.range().high(),
                    response.oxygenSetPoints().contains(output.path()) ? MOST_OXYGEN : Double.POSITIVE_INFINITY);
            boolean unasked = !settings.isGiven(setting) && value > 0 && !"kla".equals(output.quantity());
            if (unasked || value > most && response.oxygenSetPoints().contains(output.path())) {
                return when(true, setting, called + " is " + Numbers.format(value) + ", which suits a kLa, but it is "
                        + "sent to " + output.path() + ". Give it a value in the unit of that.");
            }
            if (value > most && settings.isGiven(setting)) {
                return when(true, setting, called + " is " + Numbers.format(value) + ", but " + output.path()
                        + " can be " + Numbers.format(most) + " at most. Lower it, or raise that limit.");
            }
        }
        return this;
    }
}
