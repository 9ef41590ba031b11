package org.floc.ui.results.pages;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.floc.api.result.Provenance;
import org.floc.api.result.Result;
import org.floc.api.result.Verdict;
import org.floc.report.Digest;
import org.floc.report.FigureGroup;
import org.floc.ui.forms.Widgets;
import org.floc.ui.results.Icons;
import org.floc.ui.results.Messages;
import org.floc.ui.results.charts.ChartText;
import org.floc.ui.results.charts.KeyFigures;
import org.floc.ui.results.charts.Tile;
import org.floc.ui.results.charts.Tiles;
import org.floc.ui.results.runs.FinishedRun;
import org.floc.ui.results.runs.Runs;
import org.floc.ui.theme.Theme;
import org.floc.ui.theme.Tone;

/** The verdict, the warnings, the effluent against the permit, the plant's key figures, and its balances. */
final class SummaryPage {
    /** The least width of a tile, in pixels, lies between these and follows its title. */
    private static final int NARROW = 108;
    private static final int WIDE = 230;
    private static final int LETTER = 7;

    private SummaryPage() {
    }

    static PageExport create(Composite parent, Runs runs, FinishedRun run) {
        Composite body = Widgets.scrolling(parent);
        GridLayoutFactory.fillDefaults().margins(10, 6).spacing(0, 4).applyTo(body);
        Result result = run.result();
        addVerdict(body, runs, run);
        new Digest(result).furtherWarnings().forEach(warning -> addWarning(body, warning));
        if (!result.changes().isEmpty()) {
            addChanges(body, runs, result.changes());
        }
        addSection(body, runs, run, Messages.effluent, KeyFigures.effluent(result));
        result.scenarios().forEach((name, verdict) -> addSection(body, runs, run, name + ": " + verdict.headline(),
                KeyFigures.scenario(result, name)));
        for (FigureGroup group : KeyFigures.operation(result)) {
            addSection(body, runs, run, group.title(), KeyFigures.tiles(group.figures()));
            if (!group.note().isEmpty()) {
                across().applyTo(note(body, group.note()));
            }
        }
        addSection(body, runs, run, Messages.balances, KeyFigures.balances(result));
        Provenance origin = result.provenance();
        across().indent(0, 6).applyTo(note(body, NLS.bind(Messages.provenance, new Object[] {origin.solver(),
                Digest.roughly(origin.seconds()), origin.seed(), origin.plantHash(), origin.version()})));
        return PageExport.of(body.getParent(), new Digest(result).metrics(), Optional.empty());
    }

    private static GridDataFactory across() {
        return GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT);
    }

    private static Label note(Composite body, String text) {
        Label note = Widgets.label(body, text, Tone.MUTED);
        note.setFont(ChartText.small());
        return note;
    }

    /** A verdict that no longer holds loses its colour. */
    private static void addVerdict(Composite body, Runs runs, FinishedRun run) {
        Verdict verdict = run.result().verdict();
        Composite line = line(body);
        Label icon = icon(line, Icons.of(verdict));
        Label headline = Widgets.label(line, verdict.headline(), KeyFigures.tone(verdict));
        headline.setFont(Theme.font(1.1, SWT.BOLD));
        across().applyTo(headline);
        runs.follow(headline, () -> {
            boolean stale = runs.isStale(run);
            icon.setImage(stale ? Icons.STALE.image() : Icons.of(verdict));
            headline.setForeground((stale ? Tone.MUTED : KeyFigures.tone(verdict)).color());
        });
        verdict.reasons().forEach(reason -> across().span(2, 1).applyTo(Widgets.label(line, reason, Tone.TEXT)));
    }

    private static void addWarning(Composite body, String warning) {
        Composite line = line(body);
        icon(line, Theme.icon("warning"));
        across().applyTo(Widgets.label(line, warning, Tone.TEXT));
    }

    /** For an icon and its text. */
    private static Composite line(Composite body) {
        Composite line = new Composite(body, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(line);
        across().applyTo(line);
        return line;
    }

    private static Label icon(Composite line, Image image) {
        Label icon = new Label(line, SWT.NONE);
        icon.setImage(image);
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(icon);
        return icon;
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

    private static void addSection(Composite body, Runs runs, FinishedRun run, String title, List<Tile> figures) {
        if (!figures.isEmpty()) {
            across().indent(0, 4).applyTo(Widgets.heading(body, title));
            int letters = figures.stream().mapToInt(tile -> tile.title().length()).max().orElseThrow();
            Tiles tiles = new Tiles(body, Math.clamp(LETTER * letters, NARROW, WIDE));
            across().applyTo(tiles);
            runs.follow(tiles, () -> tiles.show(figures, runs.isStale(run)));
        }
    }
}
