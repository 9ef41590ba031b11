package org.floc.ui.results.pages;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.floc.api.result.Provenance;
import org.floc.api.result.Result;
import org.floc.report.Digest;
import org.floc.ui.forms.Widgets;
import org.floc.ui.results.Figures;
import org.floc.ui.results.Messages;
import org.floc.ui.results.charts.KeyFigures;
import org.floc.ui.results.charts.Lettering;
import org.floc.ui.results.charts.Tile;
import org.floc.ui.results.charts.Tiles;
import org.floc.ui.results.runs.Run;
import org.floc.ui.results.runs.Runs;
import org.floc.ui.theme.Theme;
import org.floc.ui.theme.Tone;

/** The effluent against the permit, the warnings, the plant's key figures, and its balances. */
final class SummaryPage {
    /** The least width of a tile, in pixels, lies between these and follows its title. */
    private static final int NARROW = 108;
    private static final int WIDE = 230;
    private static final int LETTER = 7;

    private SummaryPage() {
    }

    static Page create(Composite parent, Runs runs, Run run) {
        Composite body = Widgets.scrolling(parent);
        GridLayoutFactory.fillDefaults().margins(10, 6).spacing(0, 4).applyTo(body);
        Result result = run.result();
        result.warnings().forEach(warning -> addWarning(body, warning));
        if (!result.changes().isEmpty()) {
            addChanges(body, runs, result.changes());
        }
        Optional<String> verdict = new Digest(result).verdict();
        List<Tile> effluent = KeyFigures.effluent(result);
        if (effluent.isEmpty()) {
            verdict.ifPresent(words -> across().applyTo(Widgets.heading(body, words)));
        }
        addSection(body, runs, run, verdict.orElse(Messages.effluent), effluent);
        OptionalDouble days = result.metric("judgedDays");
        addSection(body, runs, run, days.isPresent() ? NLS.bind(Messages.judgedOver, days.getAsDouble() < 1
                ? Figures.amount(24 * days.getAsDouble(), "h") : Figures.amount(days.getAsDouble(), "d"))
                : Messages.keyFigures, KeyFigures.operation(result));
        addSection(body, runs, run, Messages.balances, KeyFigures.balances(result));
        Provenance origin = result.provenance();
        Label foot = Widgets.label(body, NLS.bind(Messages.provenance, new Object[] {origin.solver(),
                Digest.roughly(origin.seconds()), origin.seed(), origin.plantHash(), origin.version()}),
                        Tone.MUTED);
        foot.setFont(Lettering.small());
        across().indent(0, 6).applyTo(foot);
        return Page.of(body.getParent(), new Digest(result).metrics(), Optional.empty());
    }

    private static GridDataFactory across() {
        return GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT);
    }

    private static void addWarning(Composite body, String warning) {
        Composite line = new Composite(body, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(line);
        across().applyTo(line);
        Label icon = new Label(line, SWT.NONE);
        icon.setImage(Theme.icon("warning"));
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(icon);
        across().applyTo(Widgets.label(line, warning, Tone.TEXT));
    }

    private static void addChanges(Composite body, Runs runs, Map<String, String> changes) {
        across().applyTo(Widgets.heading(body, Messages.found));
        Composite line = new Composite(body, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(10, 0).applyTo(line);
        across().applyTo(line);
        Widgets.button(line, Messages.apply,
                () -> Changes.apply(runs.session(), changes, Messages.applyFound, Messages.appliedFound))
                .setToolTipText(Messages.applyFoundTip);
        across().align(SWT.FILL, SWT.CENTER).applyTo(Widgets.label(line, changes.entrySet().stream()
                .map(change -> change.getKey() + " = " + change.getValue()).collect(Collectors.joining(",  ")),
                Tone.TEXT));
    }

    private static void addSection(Composite body, Runs runs, Run run, String title, List<Tile> figures) {
        if (!figures.isEmpty()) {
            across().indent(0, body.getChildren().length == 0 ? 0 : 4).applyTo(Widgets.heading(body, title));
            int letters = figures.stream().mapToInt(tile -> tile.title().length()).max().orElseThrow();
            Tiles tiles = new Tiles(body, Math.clamp(LETTER * letters, NARROW, WIDE));
            across().applyTo(tiles);
            runs.follow(tiles, () -> tiles.show(figures, runs.isStale(run)));
        }
    }
}
