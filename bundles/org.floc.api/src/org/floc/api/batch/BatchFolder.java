package org.floc.api.batch;

import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;

import org.floc.api.study.PlantCase;
import org.floc.api.study.StudyRunner;
import org.floc.data.AtomicFile;
import org.floc.data.InputException;
import org.floc.engine.Monitor;
import org.floc.engine.SimulationException;
import org.floc.model.io.PlantFiles;

/**
 * A batch on disk: one file with the plant and the runs, and one for the outcome of each finished run. Each appears
 * whole or not at all, so any number of processes can work on it, and any of them can be killed.
 */
public final class BatchFolder {
    private static final String FORMAT = "Floc batch 1";
    private static final String ORDER = "batch";
    private static final String OUTCOME = ".outcome";

    private final Path path;
    private final PlantCase plant;
    private final long seed;
    private final Keep keep;
    private final int size;

    /** Leaves the input at the first run. */
    private BatchFolder(Path path, DataInput in) throws IOException {
        if (!FORMAT.equals(BatchCodec.text(in))) {
            throw new EOFException();
        }
        this.path = path;
        plant = PlantCase.of(PlantFiles.parse(BatchCodec.text(in), path.toString()), Path.of(BatchCodec.text(in)));
        seed = in.readLong();
        keep = Keep.read(in);
        size = in.readInt();
    }

    static BatchFolder create(Path path, Batch batch, PlantCase plant, long seed) throws IOException {
        AtomicFile.stream(path.resolve(ORDER), stream -> {
            var out = new DataOutputStream(stream);
            for (String text : List.of(FORMAT, PlantFiles.text(plant.plant()), plant.folder().toString())) {
                BatchCodec.text(out, text);
            }
            out.writeLong(seed);
            batch.keep().write(out);
            out.writeInt(batch.size());
            for (int number = 0; number < batch.size(); number++) {
                batch.runs().apply(number).write(out);
            }
        });
        return open(path);
    }

    /** Throws an {@link InputException} if the folder holds no batch. */
    public static BatchFolder open(Path path) {
        try (DataInputStream in = BatchCodec.open(path.resolve(ORDER))) {
            return new BatchFolder(path.toAbsolutePath(), in);
        } catch (IOException e) {
            throw new InputException(path + " holds no batch of this version of Floc. On a cluster, all machines must "
                    + "see the folder of the batches under the same name.", e);
        }
    }

    /** An executor can keep files of its own here. They go with the batch. */
    public Path path() {
        return path;
    }

    public int size() {
        return size;
    }

    public boolean isFinished(int run) {
        return Files.exists(file(run));
    }

    /** How many runs have an outcome. */
    public int finished() {
        try (Stream<Path> files = Files.list(path)) {
            return (int) files.filter(file -> file.toString().endsWith(OUTCOME)).count();
        } catch (IOException e) {
            throw trouble(path, e);
        }
    }

    /** Tells a monitor that so many runs are finished. */
    public void report(Monitor monitor, int finished, String remark) {
        monitor.progress((double) finished / size, finished + " of " + size + " runs" + remark);
    }

    /** Carries out the unfinished runs of one task: those whose number leaves the remainder {@code task}. */
    public void work(int task, int tasks, int threads, Monitor monitor) {
        if (!Files.isDirectory(plant.folder())) {
            throw new InputException("The plant's folder " + plant.folder() + " is not on this machine. Put the plant "
                    + "and its data where all machines see them.");
        }
        try (DataInputStream in = BatchCodec.open(path.resolve(ORDER))) {
            new TaskThreads(new BatchFolder(path, in), in, number -> number % tasks == task, monitor).work(threads);
        } catch (IOException e) {
            throw trouble(path, e);
        }
    }

    void carryOut(int number, Run run, Monitor monitor) throws IOException {
        Outcome outcome = attempt(run, monitor);
        // A solver may answer a cancellation with its best so far, which is not the outcome.
        monitor.checkCancelled();
        AtomicFile.stream(file(number), stream -> {
            var sum = new CRC32();
            var out = new DataOutputStream(new CheckedOutputStream(stream, sum));
            outcome.write(out);
            out.writeLong(sum.getValue());
        });
    }

    private Outcome attempt(Run run, Monitor monitor) {
        try {
            return keep.of(StudyRunner.runKeeping(keep.probes(), run.request(plant, seed, path.getParent()), monitor));
        } catch (InputException | SimulationException e) {
            return Outcome.failed(String.valueOf(e.getMessage()));
        }
    }

    Outcome outcome(int run) throws IOException {
        var sum = new CRC32();
        try (var in = new DataInputStream(new CheckedInputStream(BatchCodec.open(file(run)), sum))) {
            Outcome outcome = Outcome.read(in);
            if (sum.getValue() != in.readLong()) {
                throw new EOFException();
            }
            return outcome;
        } catch (EOFException e) {
            Files.delete(file(run));
            throw new SimulationException(file(run) + " was damaged, and is now removed. Run the study again.", e);
        }
    }

    private Path file(int run) {
        return path.resolve(run + OUTCOME);
    }

    static SimulationException trouble(Path folder, IOException e) {
        return new SimulationException("The batch cannot be kept in " + folder + " (" + e.getClass().getSimpleName()
                + ": " + e.getMessage() + "). Make room there, or name another folder with --batches or FLOC_BATCHES.",
                e);
    }
}
