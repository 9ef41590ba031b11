package org.floc.solver.scheduling.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.floc.data.Numbers;
import org.floc.data.calendar.PlantCalendar;
import org.floc.solver.scheduling.problem.Breach;
import org.floc.solver.scheduling.problem.Course;
import org.floc.solver.scheduling.problem.Instance;
import org.floc.solver.scheduling.problem.JobType;
import org.floc.solver.scheduling.problem.PlanHorizon;
import org.floc.solver.scheduling.problem.Storage;

/** Says what is wrong with a schedule, and why a problem can have no schedule at all. */
public record Reasons(Instance problem, PlantCalendar calendar) {
    private static final int MOST_TOLD = 5;

    String sentence(Breach breach) {
        String reactor = breach.reactor() < 0 ? "" : problem.library().reactors().get(breach.reactor());
        String from = day(breach.start());
        String to = day(breach.end());
        String amount = figure(breach.amount());
        String hours = figure(24 * breach.amount()) + " h";
        List<Storage.Store> stores = problem.storage().stores();
        return switch (breach.rule()) {
            case OVERFLOW -> stores.getLast().name() + " overflows from " + from + " to " + to + ", by " + amount
                    + " m³.";
            case SHORTAGE -> stores.getFirst().name() + " is at its least level from " + from + " to " + to
                    + ", and the fills lack " + amount + " m³.";
            case FILLS -> amount + " reactors fill at once from " + from + " to " + to + ", and "
                    + figure(problem.rules().mostFills()) + " may.";
            case POWER -> "The jobs draw up to " + amount + " kW from " + from + " to " + to + ", and the cap is "
                    + figure(problem.rules().peakPower()) + " kW.";
            case OVERLAP -> reactor + " starts a job on " + from + ", " + hours + " before the one before it ends.";
            case MAINTENANCE -> reactor + ": its job from " + from + " takes " + hours + " of its maintenance.";
            case IDLE -> reactor + " stands idle for " + hours + " from " + from + ", and may for "
                    + figure(24 * problem.rules().longestIdle()) + " h.";
            case EARLY -> reactor + " starts a job on " + from + ", before the plan begins.";
            case LATE -> reactor + " fills until " + to + ", after the plan has ended.";
        };
    }

    /**
     * Why a search has ended with this course, which breaks rules. The search may have traded an overflow for jobs that
     * no reactor could run, so what round robin spills is told too.
     */
    public String failure(Course nearest, Course roundRobin) {
        List<Breach> breaches = nearest.breaches();
        String more = breaches.size() > MOST_TOLD ? " And " + (breaches.size() - MOST_TOLD) + " more like these." : "";
        List<Breach> spills = roundRobin.breaches().stream().filter(breach -> breach.rule() == Breach.Rule.OVERFLOW)
                .toList();
        String spilt = spills.isEmpty() || nearest.score().overflow() > 0 && breaches.size() <= MOST_TOLD ? ""
                : " In round robin, " + sentence(new Breach(Breach.Rule.OVERFLOW, -1, spills.getFirst().start(),
                        spills.getLast().end(), spills.stream().mapToDouble(Breach::amount).sum()));
        String ways = Stream.concat(spills.stream(), breaches.stream()).map(breach -> wayOut(breach.rule())).distinct()
                .collect(Collectors.joining(" "));
        return unfitJob().or(this::floodedAnyway).map(proof -> "No schedule can keep the rules: " + proof)
                .orElse("No schedule was found that keeps the rules." + spilt) + " In the nearest that was found: "
                + breaches.stream().limit(MOST_TOLD).map(this::sentence).collect(Collectors.joining(" ")) + more + " "
                + ways;
    }

    private static String wayOut(Breach.Rule rule) {
        return switch (rule) {
            case OVERFLOW -> "Add storage or shorter jobs, or ease the limits and the maintenance.";
            case SHORTAGE, IDLE -> "Allow a longer idle time, or smaller fills.";
            case FILLS -> "Allow more simultaneous fills.";
            case POWER -> "Raise the peak power.";
            case MAINTENANCE -> "Move the maintenance.";
            case OVERLAP, EARLY, LATE -> "Give the search more effort, or the plan more days.";
        };
    }

    private Optional<String> unfitJob() {
        double least = problem.library().allJobs().mapToDouble(JobType::peakPower).min().orElseThrow();
        return least > problem.rules().peakPower() && unavoidable(0).isPresent()
                ? Optional.of("even the lightest job draws " + figure(least) + " kW, which is above the cap.")
                : Optional.empty();
    }

    private Optional<String> floodedAnyway() {
        return unavoidable(1).map(flood -> "even if every reactor took water as fast as its jobs allow, the stores "
                + "would be full by " + day(flood.start()) + ", and at least " + figure(flood.amount())
                + " m³ would overflow by " + day(flood.end()) + ".");
    }

    /** The overflow that is left if the reactors take a share of the most that they could by each hour. */
    private Optional<Breach> unavoidable(double share) {
        PlanHorizon horizon = problem.horizon();
        double first = Double.NaN;
        Optional<Breach> worst = Optional.empty();
        for (int hour = 1; hour <= 24 * horizon.days(); hour++) {
            double day = horizon.start() + hour / 24.0;
            double excess = problem.storage().start() + problem.forecast().flow().integral(horizon.start(), day)
                    - share * mostTaken(day) - problem.storage().capacity();
            if (excess > worst.map(Breach::amount).orElse(0.0)) {
                first = worst.isEmpty() ? day : first;
                worst = Optional.of(new Breach(Breach.Rule.OVERFLOW, -1, first, day, excess));
            }
        }
        return worst;
    }

    /** An upper bound: whole jobs at the best rate for all the time in service, and one more that has just begun. */
    private double mostTaken(double day) {
        double start = problem.horizon().start();
        double byJobs = problem.horizon().running().stream().mapToDouble(job -> job.type().volume()).sum();
        for (int reactor = 0; reactor < problem.reactors(); reactor++) {
            List<JobType> jobs = problem.library().jobs(reactor);
            double days = day - start - problem.rules().outOfService(reactor, start, day);
            double rate = jobs.stream().mapToDouble(job -> job.volume() / job.length()).max().orElseThrow();
            double ahead = jobs.stream().mapToDouble(JobType::volume).max().orElseThrow();
            byJobs += Math.min(days * fastestFill(jobs.stream()), days * rate + ahead);
        }
        return Math.min(byJobs, problem.rules().mostFills() * fastestFill(problem.library().allJobs()) * (day - start));
    }

    private static double fastestFill(Stream<JobType> jobs) {
        return jobs.flatMap(job -> job.stages().stream()).mapToDouble(JobType.Stage::draw).max().orElseThrow();
    }

    private String day(double day) {
        return calendar.describe(calendar.isDated() ? day : Math.rint(100 * day) / 100);
    }

    /** Whole, or to three digits if it is small. */
    private static String figure(double value) {
        return Numbers.format(value >= 100 ? Math.rint(value) : Numbers.rounded(value, 3));
    }
}
