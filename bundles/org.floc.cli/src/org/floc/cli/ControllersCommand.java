package org.floc.cli;

import org.floc.api.Catalog;
import org.floc.api.ControllerType;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "controllers", description = "Lists the installed control laws, or the settings of one.")
final class ControllersCommand implements Subcommand {
    @Parameters(arity = "0..1", paramLabel = "LAW", description = "The control law whose settings are shown.")
    String id;

    @Override
    public int execute(FlocCommand floc) {
        return new CatalogPrinter<>(Catalog.CONTROLLERS, ControllerType::settings, "Control laws",
                "controllers LAW", "CONTROLLER").print(floc, id);
    }
}
