package org.floc.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

import org.floc.api.Catalog;
import org.floc.api.batch.Execution;
import org.floc.api.result.Result;
import org.floc.api.study.Job;
import org.floc.api.study.PlantCase;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.data.InputException;
import org.floc.engine.Monitor;
import org.floc.engine.SimulationException;
import org.floc.model.Influent;
import org.floc.model.edit.Plants;
import org.floc.model.meta.NoEffect;
import org.floc.report.Report;

@Command(name = "run", description = "Runs a study, and prints a summary.")
final class RunCommand implements Subcommand {
    @Parameters(index = "0", paramLabel = "PLANT", description = "A plant file, or example:NAME.")
    String plant;

    @Parameters(index = "1", arity = "0..1", paramLabel = "STUDY", description = "By default the plant's first.")
    String study = "";

    @Option(names = "--set", paramLabel = "PATH=VALUE", description = "Changes a value for this run. PATH is "
            + "ELEMENT.ATTRIBUTE, kinetics.PARAMETER or study.SETTING. It can be repeated.")
    List<String> changes = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", description = "Writes CSV files and report.html into DIR.")
    Path out;

    @Option(names = "--save", paramLabel = "FILE", description = "Writes the state in which the plant ends to FILE.")
    Path save;

    @Option(names = "--resume", paramLabel = "FILE", description = "Goes on from the state in FILE, for the study's "
            + "days or cycles.")
    Path resume;

    @Option(names = "--seed", paramLabel = "N", description = "Seeds all chance. By default ${DEFAULT-VALUE}.")
    long seed = Request.DEFAULT_SEED;

    @Option(names = "--threads", paramLabel = "N", description = "The most threads. By default one a processor.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--repeat", paramLabel = "N", description = "Runs N times, and reports the shortest time.")
    int repeat = 1;

    @Option(names = "--executor", paramLabel = "ID", description = "Where batches of runs go, such as slurm. By "
            + "default ${DEFAULT-VALUE}.")
    String executor = Execution.LOCAL;

    @Option(names = "--tasks", paramLabel = "N", description = "Into how many tasks a cluster splits a batch.")
    Integer tasks;

    @Option(names = "--batches", paramLabel = "DIR", description = "Keeps unfinished batches in DIR, which all "
            + "machines of a cluster must see. By default FLOC_BATCHES, or the user's cache.")
    Path batches = Execution.usualFolder();

    /** What the solver last published; null if nothing. */
    private volatile Result soFar;
    private boolean idleSeed;

    @Override
    public int execute(FlocCommand floc) {
        requirePositive("--threads", threads);
        requirePositive("--repeat", repeat);
        var states = new StateOptions(save, resume);
        var request = new Request(PlantCase.load(Paths.plant(plant)), study, Assignments.of("--set", changes), seed,
                threads, execution(floc), states.continuation());
        try {
            if (out != null) {
                Report.checkWritable(out);
            }
            double seconds = Double.POSITIVE_INFINITY;
            Result result = null;
            for (int done = 0; done < repeat && (result == null || !floc.progress.isCancelled()); done++) {
                result = run(request, floc.progress, done);
                seconds = Math.min(seconds, result.provenance().seconds());
            }
            // The answer comes first, so that a full disk does not cost it.
            show(floc, result, seconds);
            states.write(floc, result);
            if (out != null) {
                write(floc, request, result, states);
            }
        } catch (IOException e) {
            throw Paths.unwritable(out, e);
        }
        return floc.progress.isCancelled() ? Cli.STOPPED : Cli.DONE;
    }

    private Execution execution(FlocCommand floc) {
        OptionalInt split = tasks == null ? OptionalInt.empty() : OptionalInt.of(tasks);
        split.ifPresent(count -> requirePositive("--tasks", count));
        if (Files.exists(batches) && !Files.isDirectory(batches) && !batches.equals(Execution.usualFolder())) {
            throw new InputException("--batches: " + batches + " is not a folder. Name one.");
        }
        return new Execution(Catalog.EXECUTORS.get(executor).id(), batches, split, List.copyOf(floc.dropins));
    }

    private static void requirePositive(String option, int value) {
        if (value < 1) {
            throw new InputException(option + " is " + value + ", but must be at least 1.");
        }
    }

    private Result run(Request request, Progress progress, int done) {
        try {
            Result result = StudyRunner.runForUser(request, new Monitor() {
                @Override
                public void progress(double share, String activity) {
                    progress.progress((done + share) / repeat, activity);
                }

                @Override
                public boolean isCancelled() {
                    return progress.isCancelled();
                }
            }, partial -> soFar = partial, this::idleOptions);
            progress.checkCancelled();
            return result;
        } catch (CancellationException e) {
            return Optional.ofNullable(soFar).orElseThrow(() -> e);
        } catch (InputException e) {
            throw new InputException(placed(e), e);
        } catch (SimulationException e) {
            throw new SimulationException(placed(e), e);
        } finally {
            progress.wipe();
        }
    }

    /** An option that states its default is no input. Scripts give every run a seed, so an idle one is only noted. */
    private List<String> idleOptions(Job job) {
        List<String> idle = new ArrayList<>(Assignments.overruled("--set", changes));
        idleSeed = seed != Request.DEFAULT_SEED && !job.usedChance();
        if (idleSeed && job.isResumed() && job.isNoisy()) {
            idleSeed = false;
            idle.add(new NoEffect("the sensors go on with the noise of the saved run", "").about("--seed"));
        }
        Plants.all(job.plant().plant(), Influent.class).stream().filter(each -> idleSeed && each.getWeather() != null)
                .findFirst().ifPresent(each -> idle.add(new NoEffect("generated weather has a seed of its own",
                        "set " + each.getName() + ".weather.seed").about("--seed")));
        NoEffect noBatch = new NoEffect("this study makes no batch of runs", "");
        if (!Execution.LOCAL.equals(executor) && !job.usedBatches()) {
            idle.add(noBatch.about("--executor"));
        }
        if (!batches.equals(Execution.usualFolder()) && !job.usedBatches()) {
            idle.add(noBatch.about("--batches"));
        }
        if (tasks != null && (Execution.LOCAL.equals(executor) || !job.usedBatches())) {
            idle.add((job.usedBatches() ? new NoEffect("the batch runs on this computer", "name a cluster's --executor")
                    : noBatch).about("--tasks"));
        }
        return idle;
    }

    private String placed(RuntimeException failure) {
        return String.valueOf(failure.getMessage()).lines().map(line -> plant + ": " + line)
                .collect(Collectors.joining("\n"));
    }

    private void show(FlocCommand floc, Result result, double seconds) {
        var summary = new Summary(result, seconds);
        if (floc.json) {
            floc.terminal.json(summary.json());
        } else {
            summary.print(floc.terminal);
            if (idleSeed) {
                floc.terminal.heading("--seed changes nothing here: this study leaves nothing to chance.");
            }
            if (out == null) {
                floc.terminal.heading("--json gives all " + SafeOutput.count(result.metrics().size(), "figure")
                        + "; --out DIR writes the data and a report with charts.");
            }
        }
        result.warnings().forEach(floc.terminal::warn);
    }

    private void write(FlocCommand floc, Request request, Result result, StateOptions states) throws IOException {
        List<String> command = new ArrayList<>(Report.command(plant, result.provenance()));
        command.addAll(states.words());
        floc.dropins.forEach(folder -> command.addAll(List.of("--dropins", folder.toString())));
        List<Path> files = new Report(request, result, command).writeTo(out);
        if (!floc.json) {
            floc.terminal.heading("Written to " + out + ": "
                    + files.stream().map(file -> file.getFileName().toString()).collect(Collectors.joining(", ")));
        }
    }
}
