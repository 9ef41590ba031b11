package org.floc.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

import org.floc.data.InputException;
import org.floc.examples.Examples;
import org.floc.sdk.Scaffold;

@Command(name = "new", description = "Copies an example and its data to DIR/EXAMPLE.floc, designs a batch plant as "
        + "DIR/site.floc, or starts a plug-in.")
final class NewCommand implements Subcommand {
    @Parameters(index = "0", paramLabel = "EXAMPLE", completionCandidates = Projects.class,
            description = "One of those that floc examples lists; site for a new batch plant; or a kind of plug-in, "
                    + "whose project is named after DIR: ${COMPLETION-CANDIDATES}.")
    String example;

    @Parameters(index = "1", paramLabel = "DIR", description = "It is made if need be. No file in it is replaced.")
    Path folder;

    @Option(names = "--set", paramLabel = "NAME=VALUE", completionCandidates = NewSite.Names.class,
            description = "What a site is designed for. It can be repeated. The names, with their defaults: "
                    + "${COMPLETION-CANDIDATES}.")
    List<String> brief = new ArrayList<>();

    /** The kinds of plug-in project, for the help. */
    static final class Projects implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Scaffold.kinds().iterator();
        }
    }

    @Override
    public int execute(FlocCommand floc) {
        try {
            if ("site".equals(example)) {
                Assignments.overruled("--set", brief).forEach(floc.terminal::warn);
                return NewSite.make(floc, folder, Assignments.of("--set", brief));
            }
            if (!brief.isEmpty()) {
                throw new InputException("--set is for floc new site. Leave it out here, and give it to floc run.");
            }
            if (Scaffold.kinds().contains(example)) {
                String id = Scaffold.write(example, folder);
                return floc.made("folder", folder, "a " + example + " project in " + folder + ", with the id " + id
                        + ". Run ./test there, and read its README.md.");
            }
            Path file = Examples.named(example).copyTo(folder);
            return floc.made("file", file, file.toString());
        } catch (IOException e) {
            throw Paths.unwritable(folder, e);
        }
    }
}
