package org.floc.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

import org.floc.api.Dropins;
import org.floc.data.InputException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The root of all commands. Its options hold for each of them, before or after the command's name. */
@Command(name = "floc", mixinStandardHelpOptions = true, versionProvider = FlocCommand.ProductVersion.class,
        scope = ScopeType.INHERIT, sortOptions = false, abbreviateSynopsis = true,
        description = "Models wastewater plants. With no argument, or with a plant alone, it opens the IDE.",
        footer = {"", "Exit status: 0 done, 2 bad input or usage, 3 the solver failed."})
final class FlocCommand {
    private static final List<Class<?>> SUBCOMMANDS = List.of(RunCommand.class, CheckCommand.class,
            SolversCommand.class, ControllersCommand.class, ExamplesCommand.class, NewCommand.class,
            SeriesCommand.class, BuildCommand.class, ContractCommand.class, TaskCommand.class);

    final SafeOutput terminal;
    final Progress progress;
    final Set<Path> dropins = new LinkedHashSet<>();

    @Option(names = "--json", scope = ScopeType.INHERIT, description = "Prints one JSON value and nothing else.")
    boolean json;

    /** {@link Cli} looks for it in the arguments, since it also holds when they cannot be parsed. */
    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Adds the stack trace to an error.")
    boolean debug;

    FlocCommand(SafeOutput terminal, Progress progress) {
        this.terminal = terminal;
        this.progress = progress;
    }

    @Option(names = "--dropins", paramLabel = "DIR", scope = ScopeType.INHERIT,
            description = "Loads the plug-in jars in DIR, for this run only.")
    void addDropins(List<Path> folders) {
        dropins.addAll(folders);
    }

    /** Picocli is slow to read a command. If the arguments start with one, the parser knows no other. */
    CommandLine parser(String... arguments) {
        var parser = new CommandLine(this);
        for (Class<?> command : SUBCOMMANDS) {
            if (arguments.length > 0 && command.getAnnotation(Command.class).name().equals(arguments[0])) {
                return parser.addSubcommand(command);
            }
        }
        SUBCOMMANDS.forEach(parser::addSubcommand);
        return parser.addSubcommand(CommandLine.HelpCommand.class);
    }

    int execute(ParseResult parsed) {
        Integer helped = CommandLine.executeHelpRequest(parsed);
        if (helped != null) {
            return helped;
        }
        if (!parsed.hasSubcommand()) {
            throw new ParameterException(parsed.commandSpec().commandLine(), "Name a command, such as run");
        }
        // Given both before and after the command's name, picocli would switch it off again.
        json |= parsed.hasMatchedOption("--json");
        for (Path folder : dropins) {
            if (!Files.isDirectory(folder)) {
                throw new InputException(
                        "--dropins: " + folder + " is not a folder. Name the folder that holds the plug-in jars.");
            }
        }
        Dropins.load(List.copyOf(dropins), terminal::warn);
        return ((Subcommand) parsed.subcommand().commandSpec().userObject()).execute(this);
    }

    /** The answer of a command that has made a file or a folder: its path in JSON, or else some words. */
    int made(String member, Path path, String words) {
        if (json) {
            terminal.json(Json.object(member, path.toString()));
        } else {
            terminal.line("Made " + words);
        }
        return Cli.DONE;
    }

    static final class ProductVersion implements IVersionProvider {
        @Override
        public String[] getVersion() {
            Version version = FrameworkUtil.getBundle(FlocCommand.class).getVersion();
            return new String[] {"floc " + new Version(version.getMajor(), version.getMinor(), version.getMicro())};
        }
    }
}
