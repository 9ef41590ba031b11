package org.floc.solver.control.oxygen;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

import org.floc.api.study.Isolation;
import org.floc.api.study.Job;
import org.floc.data.InputException;
import org.floc.data.Suggestions;
import org.floc.model.Aerator;
import org.floc.model.BatchReactor;
import org.floc.model.Controller;
import org.floc.model.Element;
import org.floc.model.FlocFactory;
import org.floc.model.Influent;
import org.floc.model.Link;
import org.floc.model.Outfall;
import org.floc.model.Phase;
import org.floc.model.PhaseKind;
import org.floc.model.Plant;
import org.floc.model.Sensor;
import org.floc.model.edit.Plants;
import org.floc.model.flow.Phases;
import org.floc.model.flow.Signals;
import org.floc.model.flow.Wiring;

/**
 * Cuts one batch reactor out of a plant, with its air and its oxygen NMPC. It then draws the plant's mean influent
 * whenever it fills, so that every controller meets the same water at the same time.
 */
final class Cutout {
    private static final FlocFactory FACTORY = FlocFactory.eINSTANCE;

    final Plant plant;
    final BatchReactor reactor;
    final Influent influent;
    /** The drawn oxygen NMPC of the reactor, or else a new one with ideal sensors. It is switched on. */
    final Controller controller;
    /** The name of the component. */
    final String oxygen;
    private final Signals signals;
    private final Set<String> taken = new HashSet<>();

    /** An empty name stands for the first batch reactor that has a blower of its own. */
    Cutout(Job job, String name) {
        plant = job.plant().plant();
        List<Element> whole = List.copyOf(plant.getElements());
        signals = new Signals(new Wiring(plant));
        reactor = choose(name);
        oxygen = OxygenNmpc.oxygen(job.flowsheet().biology().model());
        Optional<Controller> drawn = Plants.all(plant, Controller.class).stream()
                .filter(each -> String.valueOf(each.getType()).startsWith(OxygenNmpc.ID)
                        && signals.moves(each).stream().map(Link::getTarget).anyMatch(this::isOwnBlower)).findFirst();
        List<Element> kept = new ArrayList<>(whole.stream()
                .filter(each -> signals.aerated(each).contains(reactor)
                        && !(each instanceof Aerator && signals.aerated(each).size() > 1)).toList());
        drawn.ifPresent(found -> kept.addAll(withInstruments(found)));
        if (job.flowsheet().influents().isEmpty()) {
            throw new InputException("The plant has no influent that " + reactor.getName() + " could draw. Add one.");
        }
        influent = Isolation.isolate(plant, reactor, kept, job.flowsheet());
        Plants.all(plant, Outfall.class).forEach(outfall -> nameAfterItsLike(outfall, whole));
        whole.forEach(element -> taken.add(element.getName()));
        controller = drawn.orElseGet(this::newController);
        controller.setEnabled(true);
        reactor.getPhases().removeIf(phase -> phase.getKind() == PhaseKind.IDLE && phase.getStoreLevel() != null);
    }

    private BatchReactor choose(String name) {
        List<BatchReactor> suited = plant.getElements().stream().flatMap(each -> AirPath.owner(each, signals).stream())
                .distinct().filter(BatchReactor.class::isInstance).map(BatchReactor.class::cast)
                .filter(each -> each.getPhases().stream().map(Phase::getKind).anyMatch(Phases::aerates)).toList();
        if (suited.isEmpty()) {
            throw new InputException("The plant has no batch reactor that is aerated by a blower of its own. Set a "
                    + "reactor's aeration to equipment, and give it a diffuser, a blower and an aerated phase.");
        }
        return suited.stream().filter(each -> name.isEmpty() || name.equals(each.getName())).findFirst()
                .orElseThrow(() -> new InputException("setting reactor: \"" + name + "\" is no batch reactor that is "
                        + "aerated by a blower of its own. "
                        + Suggestions.hint(name, suited.stream().map(Element::getName).toList())));
    }

    private boolean isOwnBlower(Element element) {
        return AirPath.owner(element, signals).equals(Optional.of(reactor));
    }

    private List<Element> withInstruments(Controller drawn) {
        // A move starts at the controller or at its actuator.
        return Stream.concat(Stream.concat(Stream.of(drawn), signals.moves(drawn).stream().map(Link::getSource)),
                signals.sensors(drawn).stream().filter(sensor -> signals.watched(sensor).equals(Optional.of(reactor))))
                .distinct().toList();
    }

    private Controller newController() {
        Controller added = add(FACTORY.createController(), "nmpc");
        added.setType(OxygenNmpc.ID);
        Plants.link(plant, added, "out",
                plant.getElements().stream().filter(this::isOwnBlower).findFirst().orElseThrow(), "control");
        for (String quantity : List.of(oxygen, OxygenNmpc.LEVEL, OxygenNmpc.RESPIRATION)) {
            Sensor sensor = add(FACTORY.createSensor(), "sensor");
            sensor.setQuantity(quantity);
            Plants.link(plant, reactor, "probe", sensor, "in");
            Plants.link(plant, sensor, "out", added, "in");
        }
        return added;
    }

    /** Reports look for an outfall under the name that it has in the whole plant. */
    private static void nameAfterItsLike(Outfall outfall, List<Element> whole) {
        whole.stream().filter(each -> each instanceof Outfall like && like.getKind() == outfall.getKind()).findFirst()
                .ifPresent(like -> outfall.setName(like.getName()));
    }

    private <T extends Element> T add(T element, String stem) {
        element.setId(Plants.freeId(plant, "e"));
        element.setName(Plants.unused(stem, taken));
        taken.add(element.getName());
        plant.getElements().add(element);
        return element;
    }
}
