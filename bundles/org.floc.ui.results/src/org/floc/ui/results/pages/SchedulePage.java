package org.floc.ui.results.pages;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.floc.engine.Metric;
import org.floc.report.Agenda;
import org.floc.report.Digest;
import org.floc.ui.forms.Widgets;
import org.floc.ui.results.Figures;
import org.floc.ui.results.Messages;
import org.floc.ui.results.gantt.Gantt;
import org.floc.ui.results.gantt.Revisions;
import org.floc.ui.results.runs.FinishedRun;
import org.floc.ui.theme.Theme;
import org.floc.ui.theme.Tone;

/** A planned schedule under its figures and broken rules, which follow every move of a job. */
final class SchedulePage {
    private final Revisions revisions;
    private final Label figures;
    private final Label rules;
    private final Button undo;
    private final Gantt gantt;

    private SchedulePage(Composite page, Revisions revisions) {
        this.revisions = revisions;
        Composite head = Theme.paint(new Composite(page, SWT.NONE), Tone.TEXT, Tone.SURFACE);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 2).spacing(8, 0).applyTo(head);
        GridDataFactory.fillDefaults().applyTo(head);
        figures = Widgets.label(head, "", Tone.TEXT);
        undo = Widgets.button(head, Messages.undoMove, this::undo);
        GridDataFactory.swtDefaults().span(1, 2).applyTo(undo);
        rules = Widgets.label(head, "", Tone.TEXT);
        List.of(figures, rules).forEach(label -> GridDataFactory.fillDefaults().grab(true, false)
                .hint(60, label.computeSize(SWT.DEFAULT, SWT.DEFAULT).y).applyTo(label));
        gantt = new Gantt(page, revisions, this::refresh);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(gantt);
        refresh();
    }

    static PageExport create(Composite parent, FinishedRun run, Revisions revisions) {
        Composite control = Theme.paint(new Composite(parent, SWT.NONE), Tone.TEXT, Tone.SURFACE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(control);
        return new PageExport(control, file -> Exports.write(file, revisions.table()),
                Optional.of(new SchedulePage(control, revisions).gantt), Optional.of(file -> Agenda.write(file,
                        run.result().provenance().plant(), revisions.shown(), revisions.calendar())));
    }

    private void undo() {
        revisions.undo();
        refresh();
        gantt.redraw();
    }

    private void refresh() {
        tell(figures, revisions.detail().figures().stream().map(this::describe).toList(), " · ");
        List<String> broken = revisions.detail().brokenRules();
        tell(rules, broken.isEmpty() ? List.of(revisions.canMove() ? Messages.rulesKeptDrag : Messages.rulesKept)
                : Stream.concat(Stream.of(NLS.bind(Messages.rulesBroken, broken.size())), broken.stream()).toList(),
                " ");
        rules.setForeground((broken.isEmpty() ? Tone.GOOD : Tone.ERROR).color());
        undo.setEnabled(revisions.canUndo());
    }

    private static void tell(Label label, List<String> parts, String between) {
        label.setText(Widgets.literal(String.join(between, parts)));
        label.setToolTipText(Widgets.literal(parts.stream().limit(20).collect(Collectors.joining("\n"))));
    }

    /** With how far it is from what the solver found. */
    private String describe(Metric figure) {
        double change = revisions.solved().detail().orElseThrow().figures().stream()
                .filter(solved -> solved.key().equals(figure.key()))
                .mapToDouble(solved -> figure.value() - solved.value()).sum();
        return Digest.label(figure.key()) + " " + Figures.amount(figure.value(), figure.unit())
                + (Math.abs(change) <= 1e-9 * Math.abs(figure.value()) ? ""
                        : " (" + (change > 0 ? "+" : "") + Figures.rounded(change, 3) + ")");
    }
}
