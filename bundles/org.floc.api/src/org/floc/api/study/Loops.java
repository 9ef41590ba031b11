package org.floc.api.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

import org.floc.api.Catalog;
import org.floc.api.ControllerType;
import org.floc.api.Settings;
import org.floc.engine.ControlLoop;
import org.floc.kinetics.Biology;
import org.floc.model.Actuator;
import org.floc.model.BatchReactor;
import org.floc.model.Controller;
import org.floc.model.Element;
import org.floc.model.Link;
import org.floc.model.Plant;
import org.floc.model.edit.Plants;
import org.floc.model.flow.Signals;
import org.floc.model.flow.Wiring;
import org.floc.model.validation.Problem;

/** Checks controllers against their laws, and tells an editor which port a law suits. */
public final class Loops {
    private Loops() {
    }

    /** The port that a link from a controller or its actuator is most likely meant for; empty for other sources. */
    public static String port(Plant plant, Path folder, Element source) {
        if (!(source instanceof Controller || source instanceof Actuator)) {
            return "";
        }
        Stream<Element> behind = source instanceof Actuator
                ? new Wiring(plant).at(source, "in").stream().map(Link::getSource) : Stream.of(source);
        return behind.filter(Controller.class::isInstance).map(Controller.class::cast).findFirst()
                .flatMap(controller -> ask(controller, folder, ControllerType::ports))
                .flatMap(ports -> ports.stream().findFirst()).orElse(Signals.CONTROL);
    }

    /** Moves its links to batch reactors off a port that its law does not suit, as after a change of law. */
    public static void reconnect(Plant plant, Path folder, Controller controller) {
        ask(controller, folder, ControllerType::ports).filter(ports -> !ports.isEmpty()).ifPresent(
                ports -> new Signals(new Wiring(plant)).moves(controller).stream()
                        .filter(link -> link.getTarget() instanceof BatchReactor)
                        .filter(link -> !ports.contains(link.getTargetPort()))
                        .forEach(link -> link.setTargetPort(ports.getFirst())));
    }

    /** What a controller's law says under its settings; empty if it is not installed, or fails. */
    static <T> Optional<T> ask(Controller controller, Path folder, BiFunction<ControllerType, Settings, T> question) {
        List<Problem> elsewhere = new ArrayList<>();
        return PlantCheck.attempt(controller, "type", elsewhere, () -> {
            ControllerType law = Catalog.CONTROLLERS.get(controller.getType()).create();
            return question.apply(law,
                    PlantCheck.settings(controller, law.settings(), controller.getSettings(), folder, elsewhere));
        });
    }

    static void check(Plant plant, Path folder, Optional<Biology> biology, List<Problem> problems) {
        Signals signals = new Signals(new Wiring(plant));
        for (Controller controller : Plants.all(plant, Controller.class)) {
            if (controller.isEnabled() && signals.moves(controller).stream().allMatch(link -> Signals.END
                    .equals(link.getTargetPort()) || Signals.findMovable(link.getTarget()).isPresent())) {
                PlantCheck.attempt(controller, "type", problems, () -> check(controller, folder, signals, biology))
                        .ifPresent(problems::addAll);
            }
        }
    }

    private static List<Problem> check(Controller controller, Path folder, Signals signals, Optional<Biology> biology) {
        List<Problem> problems = new ArrayList<>();
        ControllerType law = Catalog.CONTROLLERS.get(controller.getType()).create();
        Settings settings = PlantCheck.settings(controller, law.settings(), controller.getSettings(), folder, problems);
        ControlLoop loop = ControlLoop.of(controller, signals);
        law.objection(loop).ifPresent(reason -> problems.add(Problem.error(controller, "in", reason)));
        if (problems.isEmpty() && !law.ports(settings).contains(Signals.END)) {
            loop.outputs().stream().filter(output -> Signals.END.equals(output.quantity())).forEach(
                    output -> problems.add(Problem.warning(controller, "out", "it is linked to the port \"end\" of "
                            + output.element() + ", so it moves no air, and ends the aerated phase as soon as its "
                            + "output reaches 0.5. Link it to the port \"control\", or choose a law that ends "
                            + "phases.")));
        }
        if (problems.isEmpty() && biology.isPresent()) {
            law.doubts(settings, loop, new Responses(signals, biology.get()).of(controller))
                    .forEach(doubt -> problems.add(Problem.warning(controller, doubt.field(), doubt.text())));
        }
        return problems;
    }
}
