package org.floc.ui.results.charts;

import java.util.List;

import org.eclipse.osgi.util.NLS;
import org.floc.api.result.Result;
import org.floc.data.Numbers;
import org.floc.data.Units;
import org.floc.report.Digest;
import org.floc.ui.results.Figures;
import org.floc.ui.results.Messages;
import org.floc.ui.theme.Tone;

/** The figures of a result that an engineer asks for first. */
public final class KeyFigures {
    /** A balance that misses more than this share is marked. */
    private static final double CLOSED = 1e-3;

    private KeyFigures() {
    }

    /** The effluent beside each limit. */
    public static List<Tile> permit(Result result) {
        return effluent(result).stream().filter(tile -> !Double.isNaN(tile.ofLimit())).toList();
    }

    /** What the permit limits, and then the other totals. */
    public static List<Tile> effluent(Result result) {
        return new Digest(result).effluent().stream().map(quality -> {
            String title = Digest.label(quality.label());
            String value = Figures.rounded(Math.rint(quality.value() * 1000) / 1000, 3);
            String unit = Units.display(quality.unit());
            return quality.verdict().map(verdict -> new Tile(title, value, unit,
                    NLS.bind(verdict.isMet() ? Messages.withinLimit : Messages.overLimit,
                            Numbers.format(verdict.limit())),
                    verdict.value() / Math.max(verdict.limit(), Double.MIN_NORMAL), verdict.isMet() ? Tone.GOOD
                            : Tone.ERROR))
                    .orElse(new Tile(title, value, unit, Messages.noLimit, Double.NaN, Tone.TEXT));
        }).toList();
    }

    /** The metrics that are about the plant as a whole, whichever solver they come from. */
    public static List<Tile> operation(Result result) {
        return new Digest(result).figures().stream().filter(metric -> !"judgedDays".equals(metric.key())
                && (metric.value() != 0 || !metric.key().matches("overflow|energy\\..*")))
                .map(metric -> new Tile(Digest.label(metric.key()), Figures.rounded(metric.value(), 4),
                        Units.display(metric.unit()), "", Double.NaN, Tone.TEXT)).toList();
    }

    /** What each balance leaves unaccounted for. */
    public static List<Tile> balances(Result result) {
        return new Digest(result).under("balance.").stream().map(metric -> {
            boolean closed = Math.abs(metric.value()) <= CLOSED;
            return new Tile(Digest.label(metric.key()),
                    Math.abs(metric.value()) < 1e-5 ? "< 0.001" : Digest.roughly(100 * metric.value()), "%",
                    closed ? Messages.closes : Messages.doesNotClose, Double.NaN, closed ? Tone.GOOD : Tone.WARNING);
        }).toList();
    }
}
