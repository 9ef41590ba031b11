package org.floc.solver.analysis.slurm;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.floc.data.AtomicFile;
import org.floc.engine.Monitor;

/**
 * The jobs of one batch, as Slurm's own commands show them. No shell reads their arguments, and the script of a task
 * is always the same text, so no name of a file or in a plant can become a command.
 */
final class Queue {
    private static final String SCRIPT = "#!/bin/sh\nexec \"$@\" --task \"$SLURM_ARRAY_TASK_ID\"\n";
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final Duration PATIENCE_TO_CANCEL = Duration.ofSeconds(10);

    private final Path folder;
    private final String name;
    private final String mine = "--user=" + System.getProperty("user.name");

    /** The jobs are named after the folder, so those of a process that was killed are found again. */
    Queue(Path folder) {
        this.folder = folder;
        name = "floc-" + UUID.nameUUIDFromBytes(folder.toString().getBytes(StandardCharsets.UTF_8));
    }

    /** Has each task run the command, with {@code --task NUMBER} behind it. */
    void submit(List<Integer> tasks, List<String> command, Monitor monitor) throws IOException {
        Path script = folder.resolve("task.sh");
        AtomicFile.write(script, SCRIPT.getBytes(StandardCharsets.UTF_8));
        call(Stream.concat(Stream.of("sbatch", "--parsable", "--no-requeue", "--ntasks=1", "--job-name=" + name,
                "--array=" + tasks.stream().map(String::valueOf).collect(Collectors.joining(",")),
                "--output=" + folder.toString().replace("%", "%%") + "/task-%a.log", script.toString()),
                command.stream()).toList(), PATIENCE, monitor);
    }

    /** The state of each task that is waiting or at work, such as {@code PENDING}. */
    Map<Integer, String> tasks(Monitor monitor) throws IOException {
        return call(List.of("squeue", "--noheader", "--all", "--array", mine, "--name=" + name, "--format=%K %T"),
                PATIENCE, monitor).lines().map(String::strip).filter(line -> line.matches("\\d{1,9} \\w+"))
                .map(line -> line.split(" "))
                .collect(Collectors.toMap(words -> Integer.valueOf(words[0]), words -> words[1], (one, other) -> one));
    }

    void cancel() throws IOException {
        call(List.of("scancel", mine, "--name=" + name), PATIENCE_TO_CANCEL, Monitor.NONE);
    }

    /** The last lines that a task has written. */
    String lastWords(int task) {
        try {
            List<String> lines = read(folder.resolve("task-" + task + ".log")).lines().toList();
            return "Its log ends: " + String.join(" ", lines.subList(Math.max(0, lines.size() - 3), lines.size()));
        } catch (IOException e) {
            return "It left no log. See that every node can write to " + folder.getParent() + ".";
        }
    }

    private String call(List<String> command, Duration patience, Monitor monitor) throws IOException {
        Path output = Files.createTempFile(folder, command.getFirst(), ".out");
        var builder = new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true)
                .redirectOutput(output.toFile());
        // A user's own defaults for these two could hide tasks, or ask a question.
        builder.environment().keySet().removeIf(key -> key.matches("SQUEUE_.*|SCANCEL_.*|SBATCH_WAIT"));
        Process process = builder.start();
        try {
            long deadline = System.nanoTime() + patience.toNanos();
            while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
                monitor.checkCancelled();
                if (System.nanoTime() - deadline > 0) {
                    throw new IOException(command.getFirst() + " gave no answer in " + patience.toSeconds() + " s");
                }
            }
            if (process.exitValue() != 0) {
                throw new IOException(read(output).strip().replaceAll("\\s*\\R\\s*", "; "));
            }
            return read(output);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The run was interrupted.");
        } finally {
            process.destroy();
            Files.deleteIfExists(output);
        }
    }

    private static String read(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    }
}
