package org.floc.cli;

import org.floc.api.Catalog;
import org.floc.api.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "solvers", description = "Lists the installed solvers, or the settings of one.")
final class SolversCommand implements Subcommand {
    @Parameters(arity = "0..1", paramLabel = "SOLVER", description = "The solver whose settings are shown.")
    String id;

    @Override
    public int execute(FlocCommand floc) {
        return new CatalogPrinter<>(Catalog.SOLVERS, Solver::settings, "Solvers",
                "solvers SOLVER", "study").print(floc, id);
    }
}
