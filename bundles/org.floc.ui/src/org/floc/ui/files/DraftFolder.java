package org.floc.ui.files;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.floc.data.AtomicFile;
import org.floc.model.io.PlantFiles;
import org.floc.ui.internal.Messages;
import org.floc.ui.session.PlantSession;
import org.osgi.framework.FrameworkUtil;

/**
 * The private folder of an open plant: a copy of its unsaved state, and the data files of an example. A lock, which
 * ends with the process, tells a live draft from one that a crash left behind.
 */
public final class DraftFolder {
    private static final String LOCK = "lock";
    private static final String SNAPSHOT = "unsaved.floc";
    private static final String ORIGIN = "origin.properties";
    /** A process that opens a file a second time loses its lock on it, so its own drafts are never probed. */
    private static final Set<Path> HELD = new HashSet<>();

    private final Path folder;
    private final FileChannel lock;

    private DraftFolder(Path folder, FileChannel lock) {
        this.folder = folder;
        this.lock = lock;
        HELD.add(folder);
    }

    /** The folder that holds all drafts. */
    public static Path root() {
        return Platform.getStateLocation(FrameworkUtil.getBundle(DraftFolder.class)).toPath().toAbsolutePath()
                .normalize()
                .resolve("drafts");
    }

    static DraftFolder create() {
        Path folder = root().resolve(UUID.randomUUID().toString());
        try {
            Files.createDirectories(folder.resolve("data"));
            return claim(folder).orElseThrow(() -> new IOException(Messages.locked));
        } catch (IOException e) {
            throw Saving.cannotWrite(folder, e);
        }
    }

    private static Optional<DraftFolder> claim(Path folder) throws IOException {
        DraftFolder draft = new DraftFolder(folder,
                FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE));
        if (draft.lock.tryLock() == null) {
            draft.release();
            return Optional.empty();
        }
        return Optional.of(draft);
    }

    /** Takes over the drafts that no running Floc has. Those without unsaved work are cleared away. */
    static List<DraftFolder> claimAbandoned() {
        List<DraftFolder> found = new ArrayList<>();
        for (File folder : Objects.requireNonNullElse(root().toFile().listFiles(), new File[0])) {
            try {
                if (!HELD.contains(folder.toPath()) && new File(folder, LOCK).exists()) {
                    claim(folder.toPath()).ifPresent(found::add);
                }
            } catch (IOException e) {
                ILog.of(DraftFolder.class).warn(folder.toString(), e);
            }
        }
        found.stream().filter(draft -> !Files.exists(draft.snapshot())).forEach(DraftFolder::discard);
        return found.stream().filter(draft -> Files.exists(draft.snapshot())).toList();
    }

    Path scratch() {
        return folder.resolve("data");
    }

    Path snapshot() {
        return folder.resolve(SNAPSHOT);
    }

    void keep(PlantSession session) throws IOException {
        Properties origin = new Properties();
        origin.setProperty("title", session.title());
        session.file().ifPresent(file -> origin.setProperty("file", file.toString()));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        origin.store(bytes, null);
        AtomicFile.write(folder.resolve(ORIGIN), bytes.toByteArray());
        PlantFiles.save(session.plant(), snapshot());
    }

    void forget() throws IOException {
        Files.deleteIfExists(snapshot());
    }

    /** What the plant was called in its tab. */
    public String title() {
        return origin("title").orElse(Messages.untitled);
    }

    /** When the unsaved work was last kept. */
    public Instant time() {
        return Instant.ofEpochMilli(snapshot().toFile().lastModified());
    }

    Optional<Path> file() {
        return origin("file").map(Path::of);
    }

    private Optional<String> origin(String key) {
        Properties origin = new Properties();
        try (InputStream in = Files.newInputStream(folder.resolve(ORIGIN))) {
            origin.load(in);
        } catch (IOException | IllegalArgumentException e) {
            ILog.of(DraftFolder.class).warn(folder.toString(), e);
        }
        return Optional.ofNullable(origin.getProperty(key));
    }

    void discard() {
        snapshot().toFile().delete();
        release();
        try (Stream<Path> all = Files.walk(folder)) {
            all.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
        } catch (IOException | UncheckedIOException e) {
            ILog.of(DraftFolder.class).warn(folder.toString(), e);
        }
    }

    private void release() {
        HELD.remove(folder);
        try {
            lock.close();
        } catch (IOException e) {
            ILog.of(DraftFolder.class).warn(folder.toString(), e);
        }
    }
}
