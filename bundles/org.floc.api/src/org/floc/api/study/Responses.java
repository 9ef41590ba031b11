package org.floc.api.study;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.floc.api.Response;
import org.floc.api.Response.Kind;
import org.floc.kinetics.Biology;
import org.floc.kinetics.Component;
import org.floc.kinetics.Content;
import org.floc.kinetics.KineticModel.Role;
import org.floc.model.Aeration;
import org.floc.model.BatchReactor;
import org.floc.model.Controller;
import org.floc.model.Element;
import org.floc.model.Header;
import org.floc.model.Influent;
import org.floc.model.Link;
import org.floc.model.Outfall;
import org.floc.model.OutfallKind;
import org.floc.model.Pump;
import org.floc.model.Reactor;
import org.floc.model.Sensor;
import org.floc.model.StorageTank;
import org.floc.model.Supply;
import org.floc.model.flow.Signals;
import org.floc.model.meta.Labels;
import org.floc.model.meta.Medium;

/** Works out a controller's {@link Response} from the pipes and the links. In doubt, it is unknown. */
record Responses(Signals signals, Biology biology) {
    /** What air does nothing to. */
    private static final Set<String> HYDRAULIC = Set.of("flow", "outflow", "level", "volume", "temperature");
    private static final Answer UNKNOWN = new Answer(Kind.UNKNOWN, "");

    private record Answer(Kind kind, String because) {
    }

    Response of(Controller controller) {
        Optional<Sensor> sensor = signals.sensors(controller).stream().findFirst();
        List<Link> moves = signals.moves(controller);
        List<Answer> answers = sensor.stream().flatMap(first -> signals.watched(first).stream().flatMap(
                place -> moves.stream().map(move -> answer(move, place, String.valueOf(first.getQuantity())))))
                .toList();
        List<Answer> felt = answers.stream().filter(each -> each.because.isEmpty()).distinct().toList();
        Answer answer = felt.size() == 1 ? felt.getFirst()
                : felt.isEmpty() ? answers.stream().findFirst().orElse(UNKNOWN) : UNKNOWN;
        return new Response(answer.kind, answer.because, readsOxygen(controller), moves.stream()
                .filter(move -> Signals.CONTROL.equals(move.getTargetPort())).map(Link::getTarget)
                .filter(target -> target instanceof Controller slave ? readsOxygen(slave)
                        : target instanceof Reactor reactor && reactor.getAeration() != Aeration.KLA)
                .map(target -> target.getName() + "." + Signals.movable(target).name()).collect(Collectors.toSet()));
    }

    private boolean readsOxygen(Controller controller) {
        return signals.sensors(controller).stream().limit(1).anyMatch(each -> plays(Role.OXYGEN, each.getQuantity()));
    }

    private boolean plays(Role role, String quantity) {
        return quantity != null && quantity.equals(biology.model().roles().get(role));
    }

    /** At the port {@code end}, it is the answer to the air going on. */
    private Answer answer(Link move, Element place, String quantity) {
        if (move.getTarget() instanceof Pump pump) {
            return toPump(pump, place, quantity);
        }
        boolean ends = Signals.END.equals(move.getTargetPort());
        List<Reactor> aerated = move.getTarget() instanceof Controller slave && readsOxygen(slave)
                ? signals.moves(slave).stream().flatMap(link -> signals.aerated(link.getTarget()).stream()).toList()
                : signals.aerated(move.getTarget());
        if (aerated.isEmpty() || place instanceof Header || "kla".equals(quantity)
                || ends && HYDRAULIC.contains(quantity)) {
            return UNKNOWN;
        }
        if (plays(Role.OXYGEN, quantity) && place instanceof Reactor reactor
                && reactor.getAeration() == Aeration.IDEAL) {
            return new Answer(Kind.NONE, "the aeration of " + place.getName() + " is ideal, so its oxygen is always "
                    + "at its own set point. Set that aeration to kla or equipment.");
        }
        return toAir(aerated, place, quantity);
    }

    private Answer toAir(List<Reactor> aerated, Element place, String quantity) {
        boolean oxygen = plays(Role.OXYGEN, quantity);
        // Oxygen is used up long before sludge comes back.
        Predicate<Link> carries = pipe -> !oxygen || signals.wiring().medium(pipe) != Medium.SLUDGE
                && !(pipe.getTarget() instanceof Pump && !(pipe.getSource() instanceof BatchReactor));
        if (HYDRAULIC.contains(quantity) || !downstream(aerated, carries).contains(place)) {
            boolean ahead = !oxygen && downstream(List.of(place), pipe -> true).stream().anyMatch(aerated::contains);
            return new Answer(ahead ? Kind.AHEAD : Kind.NONE, "the air of " + aerated.stream().map(Labels::place)
                    .distinct().collect(Collectors.joining(", ")) + " does not reach " + place.getName() + "."
                    + quantity + ". Measure what that air changes, or link the controller to something else.");
        }
        int component = biology.componentNames().indexOf(quantity);
        boolean oxidised = component >= 0 && biology.components().get(component).kind() == Component.Kind.SOLUBLE
                && biology.content(Content.COD, component) < 0 && !quantity.endsWith("NO2");
        return plays(Role.AMMONIUM, quantity) ? new Answer(Kind.FALLS, "")
                : oxygen || oxidised ? new Answer(Kind.RISES, "") : UNKNOWN;
    }

    private Answer toPump(Pump pump, Element place, String quantity) {
        if (place instanceof Influent influent && influent.getSupply() == Supply.FIXED) {
            return new Answer(Kind.AHEAD, pump.getName() + " changes nothing in " + place.getName()
                    + ". Measure what it changes, or link the controller to something else.");
        }
        boolean drains = signals.wiring().pipesInto(pump).stream().anyMatch(pipe -> pipe.getSource() == place);
        boolean feeds = signals.wiring().pipesOutOf(pump).stream().anyMatch(pipe -> pipe.getTarget() == place);
        boolean wastes = signals.wiring().pipesOutOf(pump).stream().anyMatch(
                pipe -> pipe.getTarget() instanceof Outfall outfall && outfall.getKind() == OutfallKind.SLUDGE);
        boolean level = place instanceof StorageTank && Set.of("level", "volume").contains(quantity);
        if (level && feeds || place == pump && "flow".equals(quantity)) {
            return new Answer(Kind.RISES, "");
        }
        return level && drains || wastes && place instanceof Reactor && "TSS".equals(quantity)
                ? new Answer(Kind.FALLS, "") : UNKNOWN;
    }

    /** The elements themselves, and all that their water comes to through such pipes. */
    private Set<Element> downstream(List<? extends Element> sources, Predicate<Link> carries) {
        Set<Element> reached = new HashSet<>(sources);
        Deque<Element> open = new ArrayDeque<>(sources);
        while (!open.isEmpty()) {
            signals.wiring().pipesOutOf(open.pop()).stream().filter(carries).map(Link::getTarget).filter(reached::add)
                    .forEach(open::push);
        }
        return reached;
    }
}
