package org.floc.data.series;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.function.Supplier;

/** What the small files that were read last came to, so that a batch of runs parses its weather once. */
final class SeriesCache {
    private static final int MOST_BYTES = 2 << 20;
    private static final int MOST_FILES = 4;

    private final LinkedHashMap<Object, Entry> entries = new LinkedHashMap<>(2 * MOST_FILES, 0.75f, true);

    private record Entry(byte[] content, SeriesFile read) {
    }

    /** The key stands for the file's name and for how it is read. An entry serves only the very same content. */
    SeriesFile get(Object key, byte[] content, Supplier<SeriesFile> parser) {
        synchronized (entries) {
            Entry known = entries.get(key);
            if (known != null && Arrays.equals(known.content, content)) {
                return known.read;
            }
        }
        SeriesFile read = parser.get();
        long unpacked = (long) Double.BYTES * read.series().size() * read.series().columns().size();
        if (Math.max(content.length, unpacked) <= MOST_BYTES) {
            synchronized (entries) {
                entries.put(key, new Entry(content, read));
                if (entries.size() > MOST_FILES) {
                    entries.pollFirstEntry();
                }
            }
        }
        return read;
    }
}
