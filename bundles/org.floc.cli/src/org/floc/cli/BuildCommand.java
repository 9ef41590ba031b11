package org.floc.cli;

import java.io.IOException;
import java.nio.file.Path;

import org.floc.sdk.PluginBuild;

import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "build", description = "Compiles a plug-in project, and leaves its jar in DIR/dropins.")
final class BuildCommand implements Subcommand {
    @Parameters(paramLabel = "DIR", description = "A project such as floc new solver makes.")
    Path project;

    @Override
    public int execute(FlocCommand floc) {
        try {
            Path jar = PluginBuild.build(project, floc.terminal::warn).normalize();
            return floc.made("file", jar, jar.toString());
        } catch (IOException e) {
            throw Paths.unwritable(project.resolve("dropins"), e);
        }
    }
}
