package org.floc.data;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.time.Duration;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Replaces a file in one step, so that a kill or a full disk leaves the old content whole. */
public final class AtomicFile {
    private static final int MOST_LINKS = 40;
    /** A temporary file that nothing has written to for so long is that of a process that was killed. */
    private static final Duration ABANDONED = Duration.ofMinutes(10);
    /** Each folder is searched for those once, since it can hold very many files. */
    private static final Set<Path> SWEPT = ConcurrentHashMap.newKeySet();

    /** Content too large to hold in memory. It leaves the stream open. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {
    }

    /**
     * Writes beside the file, flushes to the disk and renames. Permissions and owners are kept, a symbolic link is
     * followed, a read-only file is refused, and a failure leaves no temporary file. The folder must exist.
     */
    public static void write(Path file, byte[] content) throws IOException {
        stream(file, out -> out.write(content));
    }

    /** The same for content that is written piece by piece. */
    public static void stream(Path file, Content content) throws IOException {
        Path target = followLinks(file.toAbsolutePath());
        boolean replacing = Files.exists(target);
        if (replacing && !Files.isRegularFile(target)) {
            throw new FileSystemException(file.toString(), null, "it is a folder or a device, not a file");
        }
        if (!Files.isDirectory(target.getParent())) {
            throw new NoSuchFileException(file.toString(), null, "its folder does not exist");
        }
        if (!Files.isWritable(target.getParent()) || replacing && !Files.isWritable(target)) {
            throw new AccessDeniedException(file.toString(), null, "the file or its folder is read-only");
        }
        if (SWEPT.add(target.getParent())) {
            sweep(target.getParent().toFile());
        }
        Path temporary = target.resolveSibling(".floc-" + UUID.randomUUID() + ".tmp");
        try {
            try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.CREATE_NEW,
                    StandardOpenOption.WRITE)) {
                if (replacing && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    copyAccess(Files.readAttributes(target, PosixFileAttributes.class),
                            Files.getFileAttributeView(temporary, PosixFileAttributeView.class));
                }
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
                content.writeTo(out);
                out.flush();
                channel.force(true);
            }
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    private static void copyAccess(PosixFileAttributes old, PosixFileAttributeView fresh) throws IOException {
        fresh.setPermissions(old.permissions());
        try {
            fresh.setGroup(old.group());
            fresh.setOwner(old.owner());
        } catch (FileSystemException e) {
            // Few may give a file away. It is then the writer's, as a new one would be.
            return;
        }
    }

    private static void sweep(File folder) {
        long limit = System.currentTimeMillis() - ABANDONED.toMillis();
        File[] drafts = folder.listFiles((parent, name) -> name.matches("\\.floc-[0-9a-f-]{36}\\.tmp"));
        Stream.ofNullable(drafts).flatMap(Stream::of).filter(draft -> draft.lastModified() < limit)
                .forEach(File::delete);
    }

    /** Unlike {@link Path#toRealPath}, this also follows a link whose target does not exist yet. */
    private static Path followLinks(Path file) throws IOException {
        Path target = file;
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MOST_LINKS) {
                throw new FileSystemException(file.toString(), null, "its symbolic links form a loop");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }
}
