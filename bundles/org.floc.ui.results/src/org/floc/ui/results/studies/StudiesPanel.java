package org.floc.ui.results.studies;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.floc.api.Catalog;
import org.floc.api.Contribution;
import org.floc.model.Assignment;
import org.floc.model.Study;
import org.floc.ui.forms.Widgets;
import org.floc.ui.results.Icons;
import org.floc.ui.results.Menus;
import org.floc.ui.results.Messages;
import org.floc.ui.results.RunCommands;
import org.floc.ui.results.SavedStates;
import org.floc.ui.results.charts.KeyFigures;
import org.floc.ui.results.charts.Tiles;
import org.floc.ui.results.runs.FinishedRun;
import org.floc.ui.results.runs.Runs;
import org.floc.ui.session.PlantSession;
import org.floc.ui.session.SessionEvent;
import org.floc.ui.theme.Theme;
import org.floc.ui.theme.Tone;

/** The list of studies, the Run button, the last verdict on the permit, and the chosen study's forms. */
final class StudiesPanel extends Composite {
    private static final int MOST_ROWS = 5;

    private final Runs runs;
    private final PlantSession session;
    private final Composite head;
    private final Button run;
    private final List<ToolItem> onChosen;
    private final ToolItem executor;
    private final Table list;
    private final Tiles permit;
    private final Composite detail;
    private Optional<Study> edited;
    private boolean adding;

    StudiesPanel(Composite parent, Runs runs) {
        super(parent, SWT.NONE);
        this.runs = runs;
        session = runs.session();
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        head = new Composite(this, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(head);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 6).spacing(6, 6).applyTo(head);
        ToolBar bar = new ToolBar(head, SWT.FLAT);
        GridDataFactory.swtDefaults().grab(true, false).applyTo(bar);
        Widgets.tool(bar, "add", Messages.addStudy, () -> setAdding(!adding));
        onChosen = List.of(
                Widgets.tool(bar, "copy", Messages.duplicateStudy,
                        () -> runs.chosen().ifPresent(study -> StudyEdits.duplicate(runs, study))),
                Menus.dropping(bar, Icons.SWAP, Messages.trySolver, this::offerSolvers),
                Widgets.tool(bar, "remove", Messages.removeStudy, this::remove),
                Icons.RESUME.tool(bar, Messages.startFromFile,
                        () -> runs.chosen().ifPresent(study -> SavedStates.runFromFile(getShell(), runs, study))));
        executor = Menus.dropping(bar, Icons.MACHINES, "", menu -> Catalog.EXECUTORS.all().forEach(each -> Menus.check(
                menu, each.name(), each.id().equals(runs.executor()), () -> runs.chooseExecutor(each.id()))));
        run = Widgets.button(head, Messages.run, this::runOrCancel);
        GridDataFactory.swtDefaults().hint(110, SWT.DEFAULT).applyTo(run);
        list = createList();
        permit = new Tiles(head, 76);
        GridDataFactory.fillDefaults().span(2, 1).hint(100, SWT.DEFAULT).applyTo(permit);
        detail = new Composite(this, SWT.NONE);
        detail.setLayout(new FillLayout());
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(detail);
        runs.follow(this, this::refresh);
        session.listen(this, change -> {
            if (change == SessionEvent.REVEAL) {
                revealSelection();
            }
        });
    }

    private Table createList() {
        Composite holder = new Composite(head, SWT.NONE);
        GridDataFactory.fillDefaults().span(2, 1).hint(100, 60).applyTo(holder);
        Table table = Widgets.table(holder, SWT.SINGLE | SWT.BORDER | SWT.V_SCROLL | SWT.NO_SCROLL);
        TableColumnLayout widths = new TableColumnLayout();
        widths.setColumnData(new TableColumn(table, SWT.LEFT), new ColumnWeightData(1));
        widths.setColumnData(new TableColumn(table, SWT.LEFT), new ColumnWeightData(1));
        holder.setLayout(widths);
        table.addListener(SWT.Selection, event -> {
            if (event.item != null) {
                adding = false;
                runs.choose((Study) event.item.getData());
            }
        });
        table.addListener(SWT.DefaultSelection, event -> RunCommands.run(runs));
        table.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.DEL) {
                remove();
            } else if (event.keyCode == SWT.F2) {
                forms().ifPresent(forms -> forms.reveal("name"));
            }
        });
        return table;
    }

    @Override
    public boolean setFocus() {
        // While the panel is being disposed, SWT offers it the focus that its children lose.
        return !list.isDisposed() && (list.setFocus() || forceFocus());
    }

    private void offerSolvers(Menu menu) {
        runs.chosen().ifPresent(study -> Catalog.SOLVERS.all().stream()
                .filter(solver -> !solver.id().equals(study.getSolver()))
                .forEach(solver -> Menus.push(menu, solver.name(), () -> {
                    adding = false;
                    StudyEdits.tryWith(runs, study, solver.id());
                })));
    }

    private void remove() {
        runs.chosen().ifPresent(study -> StudyEdits.remove(runs, study));
    }

    private void runOrCancel() {
        if (runs.attempt().isPresent()) {
            runs.cancel();
        } else {
            RunCommands.run(runs);
        }
    }

    private void setAdding(boolean wanted) {
        adding = wanted;
        refresh();
    }

    /** Goes to the study, and the field in it, that a problem has led to. */
    void revealSelection() {
        session.selection().stream().map(object -> object instanceof Assignment ? object.eContainer() : object)
                .filter(Study.class::isInstance).map(Study.class::cast).findFirst().ifPresent(study -> {
                    adding = false;
                    runs.choose(study);
                    forms().ifPresent(forms -> forms.reveal(session.revealedField()));
                });
    }

    private Optional<StudyForms> forms() {
        return Stream.of(detail.getChildren()).filter(StudyForms.class::isInstance).map(StudyForms.class::cast)
                .findFirst();
    }

    private void refresh() {
        List<Study> studies = session.plant().getStudies();
        Optional<Study> chosen = runs.chosen();
        list.getVerticalBar().setVisible(studies.size() > MOST_ROWS);
        list.setItemCount(studies.size());
        for (int row = 0; row < studies.size(); row++) {
            fill(list.getItem(row), studies.get(row));
        }
        list.setSelection(chosen.map(studies::indexOf).orElse(-1));
        // Half a row tells that there are more, where scroll bars show only under the pointer.
        double rows = Math.clamp(studies.size(), 1, MOST_ROWS + 0.5);
        ((GridData) list.getParent().getLayoutData()).heightHint =
                list.computeTrim(0, 0, 0, (int) (rows * list.getItemHeight())).height;
        Widgets.show(head, chosen.isPresent() || runs.attempt().isPresent());
        onChosen.forEach(item -> item.setEnabled(chosen.isPresent()));
        executor.setToolTipText(NLS.bind(Messages.runBatchesOn, Catalog.EXECUTORS.all().stream()
                .filter(each -> each.id().equals(runs.executor())).map(Contribution::name).findFirst().orElse("")));
        boolean running = runs.attempt().isPresent();
        run.setText(running ? Messages.cancel : Messages.run);
        run.setImage((running ? Icons.STOP : Icons.RUN).image());
        Optional<Study> wanted = chosen.filter(study -> !adding);
        Optional<FinishedRun> latest = wanted.flatMap(runs::latest)
                .filter(last -> !KeyFigures.permit(last.result()).isEmpty());
        latest.ifPresent(last -> permit.show(KeyFigures.permit(last.result()), runs.isStale(last)));
        Widgets.show(permit, latest.isPresent());
        if (!wanted.equals(edited)) {
            edited = wanted;
            Stream.of(detail.getChildren()).forEach(Control::dispose);
            wanted.ifPresentOrElse(study -> StudyForms.create(detail, session, study),
                    () -> SolverList.create(detail, solver -> {
                        adding = false;
                        StudyEdits.add(runs, solver);
                    }));
        }
        layout(true, true);
    }

    private void fill(TableItem item, Study study) {
        item.setData(study);
        item.setText(0, Objects.requireNonNullElse(study.getName(), ""));
        item.setText(1, SolverList.find(study).map(Contribution::name).orElse(String.valueOf(study.getSolver())));
        item.setForeground(1, Tone.MUTED.color());
        item.setImage(state(study));
    }

    private Image state(Study study) {
        if (runs.attempt().filter(attempt -> attempt.study() == study).isPresent()) {
            return Icons.RUN.image();
        }
        if (runs.failure().filter(failure -> failure.study() == study).isPresent() || session.problems().stream()
                .anyMatch(problem -> problem.isError() && EcoreUtil.isAncestor(study, problem.subject()))) {
            return Theme.icon("error");
        }
        return runs.latest(study).map(this::state).orElse(Icons.BLANK.image());
    }

    private Image state(FinishedRun last) {
        return runs.isStale(last) ? Icons.STALE.image() : Icons.of(last.result().verdict());
    }
}
