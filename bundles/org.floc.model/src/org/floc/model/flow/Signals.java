package org.floc.model.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.floc.model.Actuator;
import org.floc.model.Aeration;
import org.floc.model.Aerator;
import org.floc.model.Blower;
import org.floc.model.BlowerMode;
import org.floc.model.Controller;
import org.floc.model.Diffuser;
import org.floc.model.Element;
import org.floc.model.Header;
import org.floc.model.Link;
import org.floc.model.Plant;
import org.floc.model.Reactor;
import org.floc.model.Sensor;
import org.floc.model.SensorKind;
import org.floc.model.edit.Plants;
import org.floc.model.kind.Kinds;
import org.floc.model.meta.Attribute;
import org.floc.model.meta.Labels;

/** Who measures, and who moves, what. It makes do with a plant whose links are incomplete. */
public record Signals(Wiring wiring) {
    /** The port of a batch reactor at which a controller ends an aerated phase. */
    public static final String END = "end";
    /** The port at which a controller moves the {@link #movable} attribute of an element. */
    public static final String CONTROL = "control";

    /** The attribute that a controller moves at the port {@code control} of an element. */
    public static Attribute movable(Element element) {
        return findMovable(element)
                .orElseThrow(() -> new IllegalArgumentException("Nothing moves " + Labels.place(element)));
    }

    /** The same, or empty if its kind names none. */
    public static Optional<Attribute> findMovable(Element element) {
        return Kinds.of(element).movable(element).flatMap(name -> Attribute.find(element.eClass(), name));
    }

    /** The most that one of the {@link #moves} lets its target change in a day; infinite if there is no limit. */
    public static double rate(Link move) {
        return move.getSource() instanceof Actuator actuator && actuator.getRate() != null
                ? 1440 * actuator.getRate() : Double.POSITIVE_INFINITY;
    }

    /** The standard deviation of what a sensor shows. */
    public static double noise(Sensor sensor) {
        return sensor.getKind() == SensorKind.IDEAL ? 0
                : (sensor.getMaximum() - sensor.getMinimum()) * sensor.getNoise() / 100;
    }

    public Optional<Element> watched(Sensor sensor) {
        return wiring.at(sensor, "in").stream().map(Link::getSource).findFirst();
    }

    public List<Sensor> sensors(Controller controller) {
        return all(wiring.at(controller, "in").stream().map(Link::getSource), Sensor.class).toList();
    }

    /** The links that end at what a controller moves, in the order of its own. Each starts at it or at an actuator. */
    public List<Link> moves(Controller controller) {
        return wiring.at(controller, "out").stream().flatMap(link -> link.getTarget() instanceof Actuator actuator
                ? wiring.at(actuator, "out").stream() : Stream.of(link))
                .filter(link -> !"in".equals(link.getTargetPort())).toList();
    }

    /** The controllers that are switched on and stand behind a link. */
    public List<Controller> behind(Link link) {
        Stream<Element> sources = link.getSource() instanceof Actuator actuator
                ? wiring.at(actuator, "in").stream().map(Link::getSource) : Stream.of(link.getSource());
        return all(sources, Controller.class).filter(Controller::isEnabled).toList();
    }

    /** The link over which an element is moved, if a controller that is switched on does so. */
    public Optional<Link> command(Element element) {
        return wiring.at(element, CONTROL).stream().filter(link -> !behind(link).isEmpty()).findFirst();
    }

    /**
     * Whether a controller decides how hard an element works. A blower that no controller moves can still follow one:
     * through the oxygen set point of a reactor, or through its header's pressure and valves.
     */
    public boolean isControlled(Element element) {
        Optional<Header> header = header(element);
        Stream<Element> leaders = element instanceof Blower blower
                && (blower.getMode() == BlowerMode.MODULATING || header.isPresent())
                ? Stream.concat(aerated(blower).stream().filter(each -> each.getAeration() == Aeration.EQUIPMENT),
                        header.stream().flatMap(main -> Stream.concat(Stream.of(main), targets(main))))
                : Stream.empty();
        return command(element).isPresent() || leaders.anyMatch(leader -> command(leader).isPresent());
    }

    /** The reactors that an element gives air to; for a reactor, itself. */
    public List<Reactor> aerated(Element element) {
        return switch (element) {
            case Reactor reactor -> List.of(reactor);
            case Aerator aerator -> all(targets(aerator), Reactor.class).toList();
            case Header header -> aerated(all(targets(header), Aerator.class));
            case Blower blower -> aerated(targets(blower).filter(to -> to instanceof Aerator || to instanceof Header));
            default -> List.of();
        };
    }

    private List<Reactor> aerated(Stream<? extends Element> elements) {
        return elements.flatMap(element -> aerated(element).stream()).distinct().toList();
    }

    /** The header that a blower feeds, or that a diffuser draws on. */
    public Optional<Header> header(Element element) {
        return all(element instanceof Blower ? targets(element)
                : wiring.at(element, "in").stream().map(Link::getSource).filter(source -> element instanceof Diffuser),
                Header.class).findFirst();
    }

    /** The blowers of a header, in the order of their links. */
    public List<Blower> blowers(Header header) {
        return all(wiring.at(header, "in").stream().map(Link::getSource), Blower.class).toList();
    }

    /** The reactor whose oxygen set point a controller takes, because it has none and moves that reactor's air. */
    public Optional<Reactor> followed(Controller controller) {
        List<Reactor> reactors = moves(controller).stream().map(Link::getTarget)
                .filter(target -> target instanceof Aerator || target instanceof Blower && header(target).isEmpty())
                .flatMap(target -> aerated(target).stream()).distinct().toList();
        return controller.getSetPoint() == null && command(controller).isEmpty() && reactors.size() == 1
                && reactors.getFirst().getAeration() == Aeration.EQUIPMENT
                ? Optional.of(reactors.getFirst()) : Optional.empty();
    }

    public boolean hasSetPoint(Controller controller) {
        return controller.getSetPoint() != null || command(controller).isPresent() || followed(controller).isPresent();
    }

    /** The controllers that are switched on, each before any whose set point it moves. Those in a ring are missing. */
    public List<Controller> mastersFirst(Plant plant) {
        List<Controller> left = new ArrayList<>(
                Plants.all(plant, Controller.class).stream().filter(Controller::isEnabled).toList());
        List<Controller> ordered = new ArrayList<>();
        List<Controller> free;
        do {
            free = left.stream().filter(each -> command(each).map(this::behind).map(ordered::containsAll).orElse(true))
                    .toList();
            ordered.addAll(free);
        } while (left.removeAll(free));
        return ordered;
    }

    private Stream<Element> targets(Element element) {
        return wiring.at(element, "out").stream().map(Link::getTarget);
    }

    private static <T> Stream<T> all(Stream<Element> elements, Class<T> kind) {
        return elements.filter(kind::isInstance).map(kind::cast);
    }
}
