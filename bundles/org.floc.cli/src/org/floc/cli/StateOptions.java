package org.floc.cli;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

import org.floc.api.result.Result;
import org.floc.api.study.Continuation;
import org.floc.data.InputException;
import org.floc.engine.Snapshot;
import org.floc.report.Report;

/**
 * The files of {@code --save} and {@code --resume}.
 *
 * @param save null if it is not given, like the other
 */
record StateOptions(Path save, Path resume) {
    /** Reads the one, and makes sure that the other can be written and holds nothing else. */
    Continuation continuation() {
        Optional<Snapshot> start = Optional.ofNullable(resume).map(Snapshot::read);
        if (save == null) {
            return new Continuation(start, Continuation.End.DROPPED);
        }
        try {
            if (Files.exists(save) && !(Files.isRegularFile(save) && Files.isWritable(save))) {
                throw new FileSystemException(save.toString(), null, "it is a folder, a device or read-only");
            }
            Report.checkWritable(save.toAbsolutePath().getParent());
            if (Files.exists(save) && Files.size(save) > 0 && !Snapshot.isIn(save)) {
                throw new InputException("--save: " + save + " holds something else than a saved state, which would be "
                        + "lost. Name another file, or delete this one.");
            }
        } catch (IOException e) {
            throw Paths.unwritable(save, e);
        }
        return new Continuation(start, Continuation.End.REQUIRED);
    }

    /** What a command needs of them to repeat the run. */
    List<String> words() {
        return resume == null ? List.of() : List.of("--resume", resume.toString());
    }

    /** A run that was stopped has no end, and leaves the file as it is. */
    void write(FlocCommand floc, Result result) {
        if (save == null) {
            return;
        }
        if (result.end().isEmpty()) {
            floc.terminal.warn("--save: the run has not come to its end, so nothing is written to " + save + ".");
            return;
        }
        try {
            if (!Files.isDirectory(save.toAbsolutePath().getParent())) {
                Files.createDirectories(save.toAbsolutePath().getParent());
            }
            result.end().get().write(save);
        } catch (IOException e) {
            throw Paths.unwritable(save, e);
        }
        if (!floc.json) {
            floc.terminal.heading("Saved to " + save + ": " + result.end().get().moment() + ".");
        }
    }
}
