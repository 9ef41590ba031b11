package org.floc.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

import org.floc.data.InputException;
import org.floc.data.Suggestions;
import org.floc.examples.Example;
import org.floc.examples.Examples;

/** Paths as users type them, and what to say when they cannot be written to. */
final class Paths {
    private Paths() {
    }

    /** The file of a plant that is named by its path or as an example. */
    static Path plant(String typed) {
        if (typed.startsWith(Examples.PREFIX)) {
            return Examples.named(typed).file();
        }
        Path file;
        try {
            file = Path.of(typed);
        } catch (InvalidPathException e) {
            throw new InputException("\"" + typed + "\" is no path: " + e.getReason() + ".", e);
        }
        if (!Files.isRegularFile(file) && file.getFileName() != null) {
            String name = file.getFileName().toString().replaceFirst("^examples?:|\\.floc$", "");
            Suggestions.nearest(name, Examples.all().stream().map(Example::name).toList()).ifPresent(example -> {
                throw new InputException(typed + ": there is no such plant file. Did you mean \"" + Examples.PREFIX
                        + example + "\"?");
            });
        }
        return file;
    }

    static InputException unwritable(Path place, IOException failure) {
        String cause = switch (failure) {
            case FileSystemException e when e.getReason() != null -> e.getReason();
            case AccessDeniedException e -> "permission is denied";
            case FileAlreadyExistsException e -> e.getFile() + " is not a folder";
            case NoSuchFileException e -> "no file can be made there";
            default -> failure.getMessage();
        };
        return new InputException("Cannot write to " + place + ": " + cause + ". Choose another place.", failure);
    }
}
