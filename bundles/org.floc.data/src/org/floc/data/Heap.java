package org.floc.data;

import java.nio.file.Path;
import java.util.function.Supplier;

/** The memory that Java may use, which a file within every limit can still exceed. */
public final class Heap {
    private Heap() {
    }

    /** Reads a file, or throws an {@link InputException} that names it if what is made of it does not fit. */
    public static <T> T reading(Path file, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (OutOfMemoryError e) {
            throw new InputException(file + " does not fit the " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB of memory that are allowed. Keep fewer rows or columns, or allow more, as with"
                    + " FLOC_JAVA_OPTS=-Xmx8g.", e);
        }
    }
}
