package org.floc.solver.optimisation.dynamic;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.floc.api.Items;
import org.floc.api.Setting;
import org.floc.api.Settings;
import org.floc.api.result.Result;
import org.floc.api.study.Constraint;
import org.floc.api.study.Job;
import org.floc.api.study.MeanInflow;
import org.floc.api.study.PathList;
import org.floc.api.study.PlantCase;
import org.floc.api.study.Variable;
import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.floc.engine.ControlLoop;
import org.floc.engine.Dynamics;
import org.floc.engine.Flowsheet;
import org.floc.engine.Simulation;
import org.floc.model.Aeration;
import org.floc.model.Influent;
import org.floc.model.Outfall;
import org.floc.model.OutfallKind;
import org.floc.model.Reactor;
import org.floc.model.edit.Plants;
import org.floc.model.meta.Range;
import org.floc.solver.simulation.Sampling;
import org.floc.solver.simulation.SteadyState;

/** The settings that both solvers have, and the {@link ControlTask} that they state. */
final class ProblemSettings {
    private ProblemSettings() {
    }

    /** With a solver's own among them. */
    static List<Setting> around(List<Setting> own, String controlsHelp, String objective) {
        return Stream.of(List.of(Setting.text("controls", "", controlsHelp + " Separate several by semicolons. A path "
                + "alone ranges from 0 to the plant's value. If empty, the kLa of every aerated tank.")), own, List.of(
                Setting.number("days", "d", Range.between(1e-3, 366), 1, "Length of the plan."),
                Setting.text("objective", objective, "What to minimise: onShare, cost, energy, energy.aeration, "
                        + "energy.pumping, oxygen, mean.ELEMENT.QUANTITY or final.ELEMENT.QUANTITY."),
                Setting.flag("maximise", false, "Maximise the objective."),
                Setting.flag("permit", true, "Keep every limit of the permit at every moment, not only in the mean."),
                Setting.text(Constraint.SETTING, "", "Further limits, as in \"peak.tank.S_NH <= 4; "
                        + "lowest.tank.S_O >= 0.5; final.tank.X_S = 80\". Any possible objective serves too."),
                Setting.number("allowance", "%", Range.between(0.01, 100), 0.1, "If no plan keeps all limits, the one "
                        + "that misses them least is given, with a warning, as long as it misses by less than this.")
                        .when("permit=true or constraints!= or periodic=true"),
                Setting.text("parameters", "", "Numbers to choose once for the whole plan, as in "
                        + "\"waste.flow: 40..120\". Separate several by semicolons."),
                Setting.flag("periodic", false, "End in the state that the plan starts from, so that it can be "
                        + "repeated for ever. That state is then found too."),
                Setting.choice("start", List.of("initial", "steady"), "initial",
                        "Start from the initial contents of the tanks, or from the steady state."),
                Setting.integer("repeats", Range.between(0, 10_000), 0,
                        "Afterwards, run the plan so many times in a row from that start, to see whether it lasts."),
                Setting.choice("gradients", List.of("adjoint", "differences"), "adjoint", "How gradients are found."),
                Setting.flag("checkGradients", false, "Compare both kinds of gradient at the first guess."),
                Setting.number("leastGain", "%", Range.between(0, 10), 0.05,
                        "Stop once ten steps together improve the objective by less than this."),
                Setting.integer("maxIterations", Range.between(1, 100_000), 300, "The most steps at each tolerance."),
                Sampling.INTERVAL), Job.integrationSettings(1e-7)).flatMap(List::stream).toList();
    }

    static ControlTask read(Job job, Result.Builder result) {
        Settings settings = job.settings();
        Map<String, String> off = new LinkedHashMap<>();
        for (ControlLoop loop : job.flowsheet().controllers()) {
            off.put(loop.controller() + ".enabled", "false");
            result.warn(loop.controller() + " is switched off for this study, because the plan alone runs the plant.");
        }
        PlantCase plant = job.plant().with(off);
        // A batch plant is refused as such, before any setting is blamed.
        plant.dynamics(List.of(), List.of());
        Flowsheet flowsheet = plant.flowsheet(warning -> { });
        List<Variable> controls = settings.parse("controls",
                text -> knobs(plant, text.isEmpty() ? aeratedTanks(plant) : text));
        List<Variable> knobs = Stream.concat(controls.stream(),
                settings.parse("parameters", text -> knobs(plant, text)).stream()).toList();
        if (controls.isEmpty()) {
            throw new InputException("setting controls: no tank has a kLa above 0. Name what is to be set, as in "
                    + "\"blower.airFlow: 0..3000\".");
        }
        Figure objective = settings.parse("objective", text -> objective(text, flowsheet));
        List<FigureLimit> conditions = new ArrayList<>(settings.flag("permit") ? permit(plant, flowsheet) : List.of());
        conditions.addAll(Constraint.list(settings, constraint -> FigureLimit.of(constraint, flowsheet.probes())));
        Dynamics model = plant.dynamics(knobs.stream().map(Variable::path).toList(),
                Stream.concat(Stream.of(objective), conditions.stream().map(FigureLimit::figure)).map(Figure::output)
                        .filter(output -> !output.isEmpty()).distinct().toList());
        double days = settings.number("days");
        flowsheet.gaps(flowsheet.feeds(), days, "plan").forEach(result::warn);
        Simulation start = job.simulate(plant, flowsheet);
        if ("steady".equals(settings.text("start"))) {
            SteadyState.reach(start, flowsheet, job.monitor());
        }
        return new ControlTask(plant, flowsheet, model, knobs, controls.size(), days, start.state(), objective,
                settings.flag("maximise"), List.copyOf(conditions), settings.flag("periodic"),
                "differences".equals(settings.text("gradients")));
    }

    private static Figure objective(String text, Flowsheet flowsheet) {
        Figure figure = Figure.parse(text.strip(), flowsheet.probes());
        if (figure.isExtreme()) {
            throw new InputException(figure.key() + " can be limited among the constraints, but be no objective. "
                    + "Take mean." + figure.output() + ".");
        }
        return figure;
    }

    private static String aeratedTanks(PlantCase plant) {
        return Plants.all(plant.plant(), Reactor.class).stream()
                .filter(tank -> tank.getAeration() == Aeration.KLA && tank.getKla() > 0)
                .map(tank -> tank.getName() + ".kla").map(Items::written).collect(Collectors.joining(";"));
    }

    private static List<Variable> knobs(PlantCase plant, String text) {
        List<Variable> knobs = PathList.read(text, (path, range) -> Variable.of(plant, path,
                range.isEmpty() ? "0.." + Numbers.exact(plant.quantity(path).value().orElse(0)) : range));
        for (Variable knob : knobs) {
            String owner = knob.path().substring(0, knob.path().lastIndexOf('.'));
            if (Plants.element(plant.plant(), owner).orElse(null) instanceof Influent) {
                throw new InputException(knob.path() + " is not the plant's to choose. Feed it through a store and a "
                        + "pump, and take the pump's flow.");
            }
        }
        return knobs;
    }

    /** Of the limits on one quantity, the strictest, whatever its season and its form. */
    private static List<FigureLimit> permit(PlantCase plant, Flowsheet flowsheet) {
        Map<String, Double> lowest = new MeanInflow(flowsheet).concentrations(flowsheet.limits().stream());
        return Plants.all(plant.plant(), Outfall.class).stream()
                .filter(outfall -> outfall.getKind() == OutfallKind.EFFLUENT)
                .flatMap(outfall -> lowest.entrySet().stream().map(limit -> new FigureLimit(
                        new Figure(Figure.Kind.PEAK, outfall.getName() + "." + limit.getKey()), "<=",
                        limit.getValue()))).toList();
    }
}
