package org.floc.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

import org.floc.data.InputException;

/**
 * Everything that decides how a run goes on, at one moment. It is immutable, and can be {@link Simulation#restore
 * restored} any number of times, on any threads.
 */
public final class Snapshot {
    /** The usual ending of its files. */
    public static final String EXTENSION = ".flocstate";

    final Memory.Part content;
    final Heading heading;

    /**
     * What is known of it without a plant.
     *
     * @param moment the day and its date, as a message gives them
     * @param unsaved the controllers whose laws could not save their memory
     */
    record Heading(String moment, double day, boolean onMeanInfluent, long seed, List<String> unsaved) {
        private static final Heading BLANK = new Heading("", 0, false, 0, List.of());

        Heading remember(Memory memory) {
            return new Heading(memory.text("moment", moment), memory.number("day", day),
                    memory.flag("onMeanInfluent", onMeanInfluent),
                    Long.parseLong(memory.text("seed", Long.toString(seed))), memory.texts("unsaved", unsaved));
        }
    }

    Snapshot(Memory.Part content) {
        this.content = content;
        heading = Heading.BLANK.remember(memory());
    }

    /** Throws an {@link InputException} that names the file if that is missing, damaged, or of a newer format. */
    public static Snapshot read(Path file) {
        return SnapshotFile.read(file);
    }

    /** Whether a file begins as that of a snapshot does, however it goes on. */
    public static boolean isIn(Path file) throws IOException {
        return SnapshotFile.isOne(file);
    }

    /** Replaces the file in one step, or else leaves it as it is. */
    public void write(Path file) throws IOException {
        SnapshotFile.write(this, file);
    }

    /** The day of its run. */
    public double day() {
        return heading.day;
    }

    /** For a message: "day 3.4" with its date, or that it is of a state that repeats. */
    public String moment() {
        return heading.onMeanInfluent ? "a steady or periodic state" : heading.moment;
    }

    /** That of its sensors' noise. */
    public long seed() {
        return heading.seed;
    }

    /** Names each controller whose law could not save its memory. */
    public List<String> warnings() {
        return heading.unsaved.stream().map(name -> name + ": its control law cannot save its memory, so it starts "
                + "afresh when the run is resumed. Ask its authors to implement ControlLaw.remember.").toList();
    }

    Memory memory() {
        return new Memory(content, true);
    }
}
