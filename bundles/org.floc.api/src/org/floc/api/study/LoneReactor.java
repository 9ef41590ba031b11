package org.floc.api.study;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.floc.data.InputException;
import org.floc.data.Suggestions;
import org.floc.engine.Flowsheet;
import org.floc.kinetics.KineticModel;
import org.floc.model.BatchReactor;
import org.floc.model.Blower;
import org.floc.model.BlowerMode;
import org.floc.model.Controller;
import org.floc.model.Element;
import org.floc.model.Influent;
import org.floc.model.Phase;
import org.floc.model.Plant;
import org.floc.model.Settling;
import org.floc.model.edit.Plants;
import org.floc.model.flow.CycleOutline;
import org.floc.model.flow.Signals;
import org.floc.model.flow.Wiring;
import org.floc.model.meta.Labels;

/**
 * One batch reactor of a plant by itself: with its aerators, its blowers and the controllers that concern nothing else,
 * fed on demand with the mean of the plant's influents. Whatever else lies before or behind it is left out. Immutable.
 *
 * <p>A phase that waits for a store becomes a pause that fills up the reactor's {@link #turn}, so that its sludge gets
 * as much to eat in a day as it does in the plant.
 */
public final class LoneReactor {
    private final PlantCase plant;
    private final String name;
    private final double turn;
    /** The components that a load does not scale. */
    private final Set<String> ofTheWater;

    private LoneReactor(PlantCase plant, String name, double turn, Set<String> ofTheWater) {
        this.plant = plant;
        this.name = name;
        this.turn = turn;
        this.ofTheWater = ofTheWater;
    }

    /**
     * Takes a reactor out of a valid plant, with its settling and its controllers as they are drawn.
     *
     * @param compiled the whole plant
     * @param reactor its name; blank for the first
     * @throws InputException if there is no such batch reactor or no influent, or as {@link ReactorFeed} says
     */
    public static LoneReactor of(PlantCase whole, Flowsheet compiled, String reactor) {
        List<String> names = compiled.batchReactors();
        if (names.isEmpty() || compiled.influents().isEmpty()) {
            throw new InputException("The plant has no " + (names.isEmpty() ? "batch reactor" : "influent")
                    + ", and this study is about a batch reactor that an influent fills. Add one.");
        }
        String name = reactor.isBlank() ? names.getFirst() : reactor;
        if (!names.contains(name)) {
            throw new InputException("The plant has no batch reactor \"" + name + "\". "
                    + Suggestions.hint(name, names));
        }
        Plant plant = whole.plant();
        double volume = names.stream().mapToDouble(each -> CycleOutline.of(reactor(plant, each)).volume()).sum();
        Influent influent = Isolation.isolate(plant, reactor(plant, name),
                Isolation.withEquipment(plant, reactor(plant, name), compiled), compiled);
        Map<KineticModel.Role, String> roles = compiled.biology().model().roles();
        return new LoneReactor(PlantCase.of(plant, whole.folder()), name, 24 * volume / influent.getFlow(),
                Stream.of(KineticModel.Role.OXYGEN, KineticModel.Role.ALKALINITY).filter(roles::containsKey)
                        .map(roles::get).collect(Collectors.toSet()));
    }

    /** The hours from one start to the next, if all batch reactors of the plant take turns at its mean flow. */
    public double turn() {
        return turn;
    }

    /** A copy of the reactor, in which phases still wait for their store. */
    public BatchReactor reactor() {
        return reactor(plant.plant(), name);
    }

    /** The small plant, without studies. */
    public PlantCase plant() {
        return changed(copy -> pace(reactor(copy, name))).plant;
    }

    /** Turns the waiting of a reactor like this one into a pause, and returns the hours of that. */
    public double pace(BatchReactor reactor) {
        double left = Math.max(0, turn - CycleOutline.of(reactor).hours());
        double paused = 0;
        for (Phase phase : reactor.getPhases().stream().filter(CycleOutline::waits).toList()) {
            double pause = Math.min(left - paused, Objects.requireNonNullElse(phase.getDuration(), left));
            if (!Double.isFinite(pause)) {
                throw new InputException(Labels.place(phase) + " would wait for ever, because no water arrives. "
                        + "Give the influent a flow.");
            }
            phase.setStoreLevel(null);
            phase.setDuration(pause);
            paused += pause;
        }
        return paused;
    }

    /** With values changed by path. The influent is given by its components, not by its totals. */
    public LoneReactor with(Map<String, String> overrides) {
        return changed(copy -> Overrides.apply(copy, plant.folder(), overrides));
    }

    public LoneReactor settling(Settling settling) {
        return changed(copy -> reactor(copy, name).setSettling(settling));
    }

    /** With all its controllers on or off. A blower that loses its controller holds the set point by itself. */
    public LoneReactor controlled(boolean on) {
        return changed(copy -> {
            Signals signals = new Signals(new Wiring(copy));
            for (Element element : copy.getElements()) {
                if (element instanceof Controller controller) {
                    controller.setEnabled(on);
                } else if (!on && element instanceof Blower blower
                        && !signals.wiring().at(blower, "control").isEmpty()) {
                    blower.setMode(BlowerMode.MODULATING);
                }
            }
        });
    }

    /** With wastewater that is so many times as strong, in all but its oxygen and its alkalinity. */
    public LoneReactor loaded(double factor) {
        return changed(copy -> influent(copy).getConcentrations().stream()
                .filter(entry -> !ofTheWater.contains(entry.getName()))
                .forEach(entry -> entry.setValue(factor * entry.getValue())));
    }

    /** With influent at a temperature, which does not reach a reactor that is held at its own. */
    public LoneReactor at(double celsius) {
        return changed(copy -> influent(copy).setTemperature(celsius));
    }

    /** With one price for each kWh at all times. */
    public LoneReactor flatPrice(double price) {
        return changed(copy -> {
            copy.getTariff().getPeriods().clear();
            copy.getTariff().setSeries(null);
            copy.getTariff().setMapping(null);
            copy.getTariff().setPrice(price);
        });
    }

    /** In °C: that at which it is held, or else that of its influent. */
    public double temperature() {
        return Objects.requireNonNullElse(reactor().getTemperature(), influent(plant.plant()).getTemperature());
    }

    private LoneReactor changed(Consumer<Plant> change) {
        Plant copy = plant.plant();
        change.accept(copy);
        return new LoneReactor(PlantCase.of(copy, plant.folder()), name, turn, ofTheWater);
    }

    private static BatchReactor reactor(Plant plant, String name) {
        return (BatchReactor) Plants.element(plant, name).orElseThrow();
    }

    private static Influent influent(Plant plant) {
        return Plants.all(plant, Influent.class).getFirst();
    }
}
