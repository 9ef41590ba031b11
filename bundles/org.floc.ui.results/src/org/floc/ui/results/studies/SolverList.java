package org.floc.ui.results.studies;

import java.util.Optional;
import java.util.function.Consumer;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.floc.api.Catalog;
import org.floc.api.Category;
import org.floc.api.Contribution;
import org.floc.api.Solver;
import org.floc.model.Study;
import org.floc.model.meta.Labels;
import org.floc.ui.forms.Widgets;
import org.floc.ui.results.Messages;
import org.floc.ui.theme.Theme;
import org.floc.ui.theme.Tone;

/** The installed solvers by family, each with what it does and a button that adds a study of it. */
final class SolverList {
    private SolverList() {
    }

    static Optional<Contribution<Solver>> find(Study study) {
        return Catalog.SOLVERS.all().stream().filter(entry -> entry.id().equals(study.getSolver())).findFirst();
    }

    /** The consumer is given the id of the solver. */
    static void create(Composite parent, Consumer<String> picked) {
        Composite body = Widgets.scrolling(parent);
        GridLayoutFactory.fillDefaults().margins(10, 8).spacing(0, 3).applyTo(body);
        GridDataFactory across = GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT);
        across.applyTo(Widgets.label(body, Messages.pickSolver, Tone.TEXT));
        Category family = null;
        for (Contribution<Solver> solver : Catalog.SOLVERS.all()) {
            if (solver.category() != family) {
                family = solver.category();
                across.copy().indent(0, 10).applyTo(Widgets.heading(body, Labels.words(family.word())));
            }
            Button button = Widgets.button(body, solver.name(), () -> picked.accept(solver.id()));
            button.setImage(Theme.icon("add"));
            button.setAlignment(SWT.LEFT);
            across.copy().indent(0, 5).applyTo(button);
            Label description = Widgets.label(body, solver.description(), Tone.MUTED);
            description.setFont(Theme.font(0.9, SWT.NORMAL));
            across.copy().indent(2, 0).applyTo(description);
        }
    }
}
