package org.floc.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.RunLast;
import picocli.CommandLine.ScopeType;

/** The root of all commands. Its options hold for each of them, before or after the command's name. */
@Command(name = "floc", mixinStandardHelpOptions = true, versionProvider = FlocCommand.ProductVersion.class,
        scope = ScopeType.INHERIT, subcommands = CommandLine.HelpCommand.class,
        description = "Models wastewater plants. With no argument, or with a plant alone, it opens the IDE.")
final class FlocCommand {
    @Option(names = "--dropins", paramLabel = "DIR", scope = ScopeType.INHERIT,
            description = "Loads the plug-in jars in DIR, for this run only.")
    private List<Path> dropins = new ArrayList<>();

    static CommandLine commandLine() {
        var root = new FlocCommand();
        return new CommandLine(root).setExpandAtFiles(false).setExecutionStrategy(root::execute);
    }

    private int execute(ParseResult parsed) {
        CommandLine commandLine = parsed.commandSpec().commandLine();
        for (Path folder : dropins) {
            if (!Files.isDirectory(folder)) {
                throw new ParameterException(commandLine,
                        "--dropins: " + folder + " is not a folder. Name the folder that holds the plug-in jars.");
            }
        }
        Dropins.load(dropins, commandLine.getErr()::println);
        return new RunLast().execute(parsed);
    }

    static final class ProductVersion implements IVersionProvider {
        @Override
        public String[] getVersion() {
            Version version = FrameworkUtil.getBundle(FlocCommand.class).getVersion();
            return new String[] {"floc " + new Version(version.getMajor(), version.getMinor(), version.getMicro())};
        }
    }
}
