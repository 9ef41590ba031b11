package org.floc.data.series.bytes;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;

import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.floc.data.InputException;
import org.floc.data.internal.FileBytes;
import org.floc.data.internal.TableNotes;

/** The files in a ZIP archive that lies in memory, so that there is nothing to close. */
public final class ZipParts {
    private static final String DAMAGED = "it is a damaged workbook or ZIP file. Copy or save it again.";

    private final ZipFile zip;
    private final TableNotes report;
    private final Map<String, ZipArchiveEntry> parts = new LinkedHashMap<>();

    private ZipParts(ZipFile zip, TableNotes report) {
        this.zip = zip;
        this.report = report;
        Collections.list(zip.getEntries()).stream().filter(entry -> !entry.isDirectory())
                .forEach(entry -> parts.put(key(entry.getName()), entry));
        parts.keySet().removeIf(name -> name.startsWith("__macosx/"));
    }

    @SuppressWarnings("resource")
    public static ZipParts of(byte[] bytes, TableNotes report) {
        return guarded(report, () -> new ZipParts(
                ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get(), report));
    }

    /** Damage shows itself by many kinds of exception. */
    public static <T> T guarded(TableNotes report, Callable<T> reading) {
        try {
            return reading.call();
        } catch (InputException e) {
            throw e;
        } catch (Exception e) {
            throw report.refusal(DAMAGED, e);
        }
    }

    public Set<String> names() {
        return parts.keySet();
    }

    /** The table of an archive that holds nothing else, as exchanges publish theirs. */
    public Optional<FileContent.Source> onlyFile() {
        return names().stream().findFirst().filter(name -> parts.size() == 1 && !name.contains(".xls"))
                .map(name -> () -> open(name));
    }

    public boolean has(String name) {
        return parts.containsKey(key(name));
    }

    public InputStream open(String name) throws IOException {
        if (!has(name)) {
            throw new IOException("There is no part " + name);
        }
        return zip.getInputStream(parts.get(key(name)));
    }

    /** Refuses parts that are together over a limit. It counts, as declared sizes may be false. */
    public void limit(Collection<String> names, int limit, String subject) throws IOException {
        long size = 0;
        for (String name : names) {
            try (InputStream in = open(name)) {
                size += in.skip(limit + 1L - size);
            }
            if (size > limit) {
                throw over(limit, subject);
            }
        }
    }

    public InputException over(int limit, String subject) {
        return report.refusal("unpacked, " + subject + " over the limit of " + FileBytes.size(limit)
                + ". Save the sheet that you need as CSV.");
    }

    private static String key(String name) {
        return name.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }
}
