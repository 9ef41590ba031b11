package org.floc.solver.analysis.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.api.Items;
import org.floc.api.Setting;
import org.floc.api.Settings;
import org.floc.api.result.Result;
import org.floc.api.study.Job;
import org.floc.api.study.PlantCase;
import org.floc.api.study.Variable;
import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.data.Table;
import org.floc.engine.SimulationException;
import org.floc.engine.ode.Tolerance;
import org.floc.model.meta.Range;

/**
 * The course of a fit: swarms look for the valley, and Levenberg-Marquardt finds its floor. The probes are then weighed
 * by the errors that are left in them, which is the maximum of the likelihood for unknown noise, and it goes on.
 */
final class Calibration {
    static final List<Setting> SETTINGS = List.of(
            Setting.text("parameters", "", "What is fitted, and within which bounds. " + Variable.SYNTAX),
            Setting.choice("search", List.of("swarm", "cooperative", "none"), "swarm", "What looks through the whole "
                    + "of the bounds first: one particle swarm, a swarm for each group, or nothing."),
            Setting.text("groups", "", "The parameters that share a cooperative swarm, as PATH, PATH; PATH, PATH. "
                    + "One that is in no group has its own swarm.").when("search=cooperative"),
            Setting.integer("particles", Range.between(2, 1000), 12, "The size of each swarm.").when("search!=none"),
            Setting.integer("rounds", Range.between(1, 100_000), 10, "How often every particle is tried.")
                    .when("search!=none"),
            Setting.integer("steps", Range.between(0, 1000), 20,
                    "The most steps of Levenberg-Marquardt, before the probes are weighed anew and after."));

    /** Between two showings of the best so far, each of which costs a run. */
    private static final long PAUSE_NANOS = 1_000_000_000;

    private final Job job;
    private final Settings settings;
    private final FitData experiment;
    private final List<Variable> parameters;
    private final List<int[]> groups;
    private final FitReport agreement;
    private final boolean applies;
    private final List<List<Object>> history = new ArrayList<>();
    private long nextShowing = System.nanoTime();

    /** It applies if the experiment's plant is the user's, so that the values can be written into it. */
    Calibration(Job job, FitData experiment, boolean applies) {
        this.job = job;
        this.experiment = experiment;
        this.applies = applies;
        settings = job.settings();
        parameters = settings.parse("parameters", text -> Variable.list(experiment.plant(), text));
        if (parameters.isEmpty()) {
            throw new InputException("setting parameters: there is nothing to fit. " + Variable.SYNTAX);
        }
        groups = groups();
        agreement = new FitReport(experiment);
    }

    /** Returns the plant with the fitted values. */
    PlantCase run(Result.Builder result) {
        try (Misfit misfit = new Misfit(experiment, parameters, Tolerance.of(settings.number("tolerance")),
                job.threads(), job.monitor())) {
            if (misfit.count() <= parameters.size()) {
                throw new InputException("There are " + misfit.count() + " readings to fit, which cannot decide "
                        + parameters.size() + " parameters. Fit fewer parameters, or hold less of the period out.");
            }
            Swarms swarms = new Swarms(groups, settings.integer("particles"), start(),
                    points -> misfit.at(points).stream().mapToDouble(Misfit.FitPoint::cost).toArray(), job.seed());
            int rounds = groups.isEmpty() ? 0 : settings.integer("rounds");
            for (int round = 1; round <= rounds; round++) {
                swarms.round();
                note(misfit, 0.5 * round / rounds, "swarm");
            }
            boolean settled = settle(misfit);
            Survey survey = new Survey(misfit);
            for (int escapes = 0; escapes < parameters.size() && survey.escape().isPresent(); escapes++) {
                misfit.at(List.of(survey.escape().orElseThrow()));
                settled = settle(misfit);
                survey = new Survey(misfit);
            }
            if (!settled) {
                result.warn("The fit was still improving after its last step. Raise the setting steps.");
            }
            Estimates estimates = new Estimates(parameters, survey.point(start()));
            report(estimates, result);
            estimates.reportIntervals(survey.confidence(), result);
            new FitDiagnosis(experiment, estimates, misfit, survey).warnings().forEach(result::warn);
            result.metric("runs", misfit.runs(), "")
                    .table("search", new Table(Column.plain("runs", "misfit", "stage"), history));
            return experiment.plant().with(estimates.changes());
        }
    }

    /** Goes down to the floor of the best point's valley, and weighs the probes there. False if steps ran out. */
    private boolean settle(Misfit misfit) {
        boolean settled = descend(misfit, 0.5);
        if (experiment.readings().columns().size() > 1) {
            misfit.reweigh();
            settled = descend(misfit, 0.7);
        }
        misfit.reweigh();
        note(misfit, 0.9, "intervals");
        return settled;
    }

    /** The plant's own values, as far as the bounds allow. */
    private double[] start() {
        return parameters.stream().mapToDouble(Calibration::start).toArray();
    }

    static double start(Variable parameter) {
        return parameter.present().isEmpty() ? 0.5 : Math.clamp(
                (parameter.present().getAsDouble() - parameter.low()) / (parameter.high() - parameter.low()), 0, 1);
    }

    private List<int[]> groups() {
        List<String> paths = parameters.stream().map(Variable::path).toList();
        if (!"cooperative".equals(settings.text("search"))) {
            return "none".equals(settings.text("search")) ? List.of()
                    : List.of(IntStream.range(0, paths.size()).toArray());
        }
        List<int[]> found = new ArrayList<>();
        List<String> free = new ArrayList<>(paths);
        for (String group : settings.parse("groups", list -> Items.of(list + ";"))) {
            List<String> members = Stream.of(group.split(",")).map(String::strip).filter(path -> !path.isEmpty())
                    .toList();
            for (String path : members) {
                if (!free.remove(path)) {
                    throw new InputException("setting groups: " + path + (paths.contains(path)
                            ? " is listed twice. Put it in one group."
                            : " is not among the parameters. Take it out of its group, or fit it too."));
                }
            }
            found.add(members.stream().mapToInt(paths::indexOf).toArray());
        }
        free.forEach(path -> found.add(new int[] {paths.indexOf(path)}));
        found.removeIf(group -> group.length == 0);
        return found;
    }

    /** False if it ran out of steps. */
    private boolean descend(Misfit misfit, double progress) {
        int steps = settings.integer("steps");
        return steps == 0 || Marquardt.improve(misfit, steps,
                step -> note(misfit, progress + 0.2 * step / steps, "Levenberg-Marquardt"));
    }

    private void note(Misfit misfit, double progress, String stage) {
        job.monitor().progress(progress, "Fitting: " + stage);
        double unexplained = misfit.unexplained(misfit.best());
        history.removeIf(row -> row.getFirst().equals((double) misfit.runs()));
        history.add(List.of((double) misfit.runs(), unexplained, stage));
        if (System.nanoTime() - nextShowing >= 0) {
            Result.Builder soFar = new Result.Builder();
            try {
                report(new Estimates(parameters, misfit.best().point()), soFar);
                job.publish(soFar);
            } catch (SimulationException e) {
                // Values on the way may fail in the period that is not fitted. Only the last ones must not.
                job.monitor().progress(progress, "Fitting: " + e.getMessage());
            }
            nextShowing = System.nanoTime() + PAUSE_NANOS;
        }
    }

    private void report(Estimates estimates, Result.Builder result) {
        agreement.report(agreement.run(experiment.plant().with(estimates.changes())), result);
        estimates.reportValues(result);
        if (applies) {
            estimates.changes().forEach(result::change);
        }
    }
}
