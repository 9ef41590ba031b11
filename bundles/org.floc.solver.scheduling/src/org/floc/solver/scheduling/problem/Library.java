package org.floc.solver.scheduling.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.model.Sewage;

/** The reactors, and the jobs that each can run. Immutable. */
public final class Library {
    /** From strong to thin. */
    private static final List<Sewage> WATERS = List.of(Sewage.DRY, Sewage.NORMAL, Sewage.RAIN);

    private final List<String> reactors;
    private final List<List<JobType>> jobs;
    /** By reactor and by the ordinal of the water. */
    private final JobType[][][] suited;

    /** Each reactor has a job at least. Water without a job gets those of the next stronger, or else next thinner. */
    public Library(Map<String, List<JobType>> jobsByReactor) {
        reactors = List.copyOf(jobsByReactor.keySet());
        jobs = jobsByReactor.values().stream().map(List::copyOf).toList();
        suited = jobs.stream().map(own -> Arrays.stream(Sewage.values()).map(water -> suited(own, water))
                .toArray(JobType[][]::new)).toArray(JobType[][][]::new);
    }

    private static JobType[] suited(List<JobType> own, Sewage water) {
        return Stream.concat(WATERS.subList(0, WATERS.indexOf(water) + 1).reversed().stream(), WATERS.stream())
                .map(tried -> own.stream().filter(job -> job.sewage() == tried || job.sewage() == Sewage.ANY)
                        .toArray(JobType[]::new)).filter(found -> found.length > 0).findFirst().orElseThrow();
    }

    public List<String> reactors() {
        return reactors;
    }

    public List<JobType> jobs(int reactor) {
        return jobs.get(reactor);
    }

    public Stream<JobType> allJobs() {
        return jobs.stream().flatMap(List::stream);
    }

    /** One of the jobs that suit the water. Any variant from 0 up names one. */
    public JobType job(int reactor, Sewage water, int variant) {
        JobType[] options = suited[reactor][water.ordinal()];
        return options[variant < options.length ? variant : variant % options.length];
    }

    /** The most jobs that a reactor can choose from for one water. */
    public int variants() {
        return Arrays.stream(suited).flatMap(Arrays::stream).mapToInt(options -> options.length).max().orElseThrow();
    }

    /** The variant that a job of any reactor is, for the water that it is made for. */
    public OptionalInt variantOf(String name) {
        return IntStream.range(0, suited.length).flatMap(reactor -> named(reactor, name).stream()
                .mapToInt(job -> Arrays.asList(suited[reactor][job.sewage().ordinal()]).indexOf(job))).findFirst();
    }

    public Optional<JobType> named(int reactor, String name) {
        return jobs(reactor).stream().filter(job -> job.name().equalsIgnoreCase(name)).findFirst();
    }

    /** Whether the water makes a difference to any reactor's jobs. */
    boolean dependsOnWater() {
        return Arrays.stream(suited).anyMatch(own -> WATERS.stream()
                .anyMatch(water -> !Arrays.equals(own[water.ordinal()], own[Sewage.NORMAL.ordinal()])));
    }
}
