package org.floc.solver.scheduling.reading;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

import org.floc.api.Settings;
import org.floc.api.study.Job;
import org.floc.api.study.MeanInflow;
import org.floc.data.InputException;
import org.floc.data.TimeSeries;
import org.floc.data.calendar.PlantCalendar;
import org.floc.engine.EffluentLimit;
import org.floc.engine.Flowsheet;
import org.floc.model.LimitMeasure;
import org.floc.model.Sewage;
import org.floc.solver.scheduling.problem.Course;
import org.floc.solver.scheduling.problem.Forecast;
import org.floc.solver.scheduling.problem.Instance;
import org.floc.solver.scheduling.problem.JobType;
import org.floc.solver.scheduling.problem.Library;
import org.floc.solver.scheduling.problem.Placed;
import org.floc.solver.scheduling.problem.PlanHorizon;
import org.floc.solver.scheduling.problem.Rules;
import org.floc.solver.scheduling.problem.Start;
import org.floc.solver.scheduling.problem.Steps;
import org.floc.solver.scheduling.problem.Storage;
import org.floc.solver.scheduling.problem.Weights;

/** A plant and a study's settings, as far as they can be read before the jobs are known. */
public final class Site {
    private final Job job;
    private final Settings settings;
    private final Consumer<String> warnings;
    private final Storage storage;
    private final JointInflow inflow;
    private final Forecast forecast;
    private final double today;
    private final double end;
    private final PlantCalendar calendar;

    /**
     * A problem, and the schedule that the study gives for it, if any.
     *
     * @param given the jobs from today on
     */
    public record Brief(Instance problem, Optional<List<Start>> given) {
    }

    /** Throws an {@link InputException} if the plant does not suit a scheduler. */
    public Site(Job job, Consumer<String> warnings) {
        this.job = job;
        this.warnings = warnings;
        settings = job.settings();
        storage = new Stores(job.plant().plant()).storage(settings.has("endLevel")
                ? OptionalDouble.of(settings.number("endLevel") / 100) : OptionalDouble.empty(),
                settings.number("reserve") / 100);
        today = number("today", 0);
        end = today + settings.number("days");
        Flowsheet flowsheet = job.flowsheet();
        inflow = new JointInflow(flowsheet, (int) Math.ceil(end));
        double dryBelow = number("dryBelow", Math.min(0.95 * inflow.meanFlow(), number("rainAbove", Double.MAX_VALUE)));
        double rainAbove = number("rainAbove", Math.max(1.25 * inflow.meanFlow(), dryBelow));
        if (dryBelow > rainAbove) {
            throw new InputException("setting dryBelow: it is above rainAbove. See whether the two are swapped.");
        }
        forecast = inflow.forecast(today, dryBelow, rainAbove);
        calendar = flowsheet.calendar();
        flowsheet.gaps(end, "plan").forEach(warnings);
    }

    /** The date and time of day 0: the plant's, or else the last midnight. */
    public LocalDateTime origin() {
        return calendar.isDated() ? calendar.start() : LocalDate.now().atStartOfDay();
    }

    public PlantCalendar calendar() {
        return calendar;
    }

    /** The day on which the horizon ends. */
    public double end() {
        return end;
    }

    /** Of a kWh, from day 0 up to a day. */
    public Steps prices(double until) {
        TimeSeries prices = job.flowsheet().prices(until, warnings);
        return new Steps(prices.times(), prices.values(0));
    }

    /** By quantity, the concentration that keeps the limits that hold on a day of the plan, or the day after. */
    public Map<String, Double> limits() {
        return new MeanInflow(job.flowsheet()).concentrations(limits(today, end + 1));
    }

    /** The limits on a concentration. */
    public List<EffluentLimit> limitsOn(double day) {
        return limits(day, day).filter(limit -> limit.form().measure() == LimitMeasure.CONCENTRATION).toList();
    }

    private Stream<EffluentLimit> limits(double from, double to) {
        List<LocalDate> dates =
                calendar.time(from).toLocalDate().datesUntil(calendar.time(to).toLocalDate().plusDays(1)).toList();
        return job.flowsheet().limits().stream().filter(limit -> dates.stream().anyMatch(limit::holdsOn));
    }

    /** The kinds of water to expect, each with its strength over that of the influents' mean. */
    public Map<Sewage, Double> loads() {
        return inflow.loads(forecast);
    }

    /** The mean of what arrives, in °C. */
    public double temperature() {
        return inflow.temperature();
    }

    /** The jobs in the plant file: those of the baseline, or the others. */
    public Optional<Library> typed(boolean baseline) {
        return new TypedJobs(job.plant().plant(), settings, warnings).library(baseline);
    }

    public Brief brief(Library library) {
        Orders orders = new Orders(library, calendar);
        Optional<List<Orders.Order>> listed = settings.file("schedule").map(file -> orders.schedule(file, warnings));
        Map<Integer, Placed> running = new TreeMap<>();
        Stream.concat(listed.stream().flatMap(List::stream).filter(order -> order.day() < today),
                settings.parse("running", text -> orders.running(text, today)).stream())
                .forEach(order -> running.put(order.reactor(), placed(order, library)));
        double longest = library.allJobs().mapToDouble(JobType::length).max().orElseThrow();
        Rules rules = new Rules(settings.parse("maintenance", orders::maintenance), limit("simultaneousFills"),
                limit("peakPower"), limit("longestIdle") / 24);
        Weights weights = new Weights(settings.number("costWeight"), settings.number("balanceWeight"),
                settings.number("endLevelWeight"), settings.number("penaltyWeight"));
        Instance problem = new Instance(library, storage, forecast, prices(end + longest),
                new PlanHorizon(today, end, 1440 / settings.number("grid"), List.copyOf(running.values())), rules,
                        weights,
                isByStartDay());
        return new Brief(problem,
                listed.map(all -> starts(problem, all.stream().filter(order -> order.day() >= today).toList())));
    }

    /** A job that has begun. If it is not named, it is the one for the water of that time. */
    private Placed placed(Orders.Order order, Library library) {
        Sewage water = isByStartDay() ? forecast.weather(order.day()) : forecast.ofStrength(forecast.firstStrength());
        return new Placed(order.reactor(), order.day(),
                library.named(order.reactor(), order.job()).orElse(library.job(order.reactor(), water, 0)));
    }

    /** Warns if a named job is not the one that its reactor and its water call for. */
    private List<Start> starts(Instance problem, List<Orders.Order> orders) {
        List<Start> starts = orders.stream().map(order -> new Start(order.reactor(), order.day(),
                problem.library().variantOf(order.job()).orElse(0))).toList();
        List<Placed> jobs = Course.of(problem, starts).jobs();
        for (int i = 0; i < orders.size(); i++) {
            Orders.Order order = orders.get(i);
            String suited = jobs.get(problem.horizon().running().size() + i).type().name();
            if (!order.job().isBlank() && !order.job().equalsIgnoreCase(suited)) {
                warnings.accept("The given job \"" + order.job() + "\" on " + calendar.describe(order.day())
                        + " does not suit its reactor or its water, so \"" + suited + "\" runs in its place.");
            }
        }
        return starts;
    }

    private boolean isByStartDay() {
        return "startDay".equals(settings.text("jobBy"));
    }

    private double limit(String name) {
        return number(name, Double.POSITIVE_INFINITY);
    }

    private double number(String name, double otherwise) {
        return settings.has(name) ? settings.number(name) : otherwise;
    }
}
