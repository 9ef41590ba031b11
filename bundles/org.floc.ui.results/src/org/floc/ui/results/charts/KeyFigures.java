package org.floc.ui.results.charts;

import java.util.List;
import java.util.stream.Stream;

import org.eclipse.osgi.util.NLS;
import org.floc.api.result.Result;
import org.floc.api.result.Verdict;
import org.floc.data.Numbers;
import org.floc.data.Units;
import org.floc.engine.Metric;
import org.floc.report.Digest;
import org.floc.report.FigureGroup;
import org.floc.report.Quality;
import org.floc.ui.results.Figures;
import org.floc.ui.results.Messages;
import org.floc.ui.theme.Tone;

/** The figures of a result that an engineer asks for first. */
public final class KeyFigures {
    /** A balance that misses more than this share is marked. */
    private static final double CLOSED = 1e-3;

    private KeyFigures() {
    }

    /** The effluent beside each limit that holds, after the verdict if these alone do not explain it. */
    public static List<Tile> permit(Result result) {
        List<Tile> limits = Quality.of(result).stream()
                .filter(line -> line.isJudged() || line.standing() == Quality.Standing.NOT_JUDGED)
                .map(KeyFigures::tile).toList();
        Tile whole = tile(result.verdict());
        return whole.tone() == Tone.MUTED || limits.stream().anyMatch(limit -> limit.tone() == whole.tone()) ? limits
                : Stream.concat(Stream.of(whole), limits.stream()).toList();
    }

    /** What the permit limits, and then the other totals. */
    public static List<Tile> effluent(Result result) {
        return Quality.of(result).stream().map(KeyFigures::tile).toList();
    }

    private static Tile tile(Quality line) {
        String value = Double.isNaN(line.value()) ? "–" : Figures.rounded(Math.rint(line.value() * 1000) / 1000, 3);
        String note = switch (line.standing()) {
            case MET -> line.isLeast() ? Messages.atLeast : Messages.withinLimit;
            case BROKEN -> line.isLeast() ? Messages.underLimit : Messages.overLimit;
            case NOT_JUDGED -> Messages.notJudged;
            case OUT_OF_SEASON -> Messages.outOfSeason;
            case NO_LIMIT -> Messages.noLimit;
        };
        return new Tile(Digest.label(line.label()), value, Units.display(line.unit()),
                Double.isNaN(line.limit()) ? note : NLS.bind(note, Numbers.format(line.limit())), line.ofLimit(),
                switch (line.standing()) {
                    case MET -> Tone.GOOD;
                    case BROKEN -> Tone.ERROR;
                    case NOT_JUDGED -> Tone.WARNING;
                    case OUT_OF_SEASON, NO_LIMIT -> Tone.TEXT;
                });
    }

    private static Tile tile(Verdict verdict) {
        return new Tile(Messages.permit, verdict.status().words(), "", "", Double.NaN, tone(verdict));
    }

    public static Tone tone(Verdict verdict) {
        return switch (verdict.status()) {
            case MET -> Tone.GOOD;
            case BROKEN -> Tone.ERROR;
            case PARTLY_JUDGED, NOT_JUDGED -> Tone.WARNING;
            case NOT_APPLICABLE -> Tone.MUTED;
        };
    }

    /** The verdict of one of the result's scenarios, and its figures. */
    public static List<Tile> scenario(Result result, String name) {
        return Stream.concat(Stream.of(tile(result.scenarios().get(name))), tiles(new Digest(result).under(name + ".")
                .stream().filter(metric -> !"violations".equals(metric.key())).toList()).stream()).toList();
    }

    /** The metrics that are about the plant as a whole, whichever solver they come from, and not about a scenario. */
    public static List<FigureGroup> operation(Result result) {
        return FigureGroup.of(result, new Digest(result).figures().stream()
                .filter(metric -> metric.value() != 0 || !metric.key().matches("overflow|carbonDose|energy\\..*"))
                .filter(metric -> result.scenarios().keySet().stream()
                        .noneMatch(name -> metric.key().startsWith(name + "."))).toList());
    }

    public static List<Tile> tiles(List<Metric> figures) {
        return figures.stream().map(metric -> new Tile(Digest.label(metric.key()), Figures.rounded(metric.value(), 4),
                Units.display(metric.unit()), "", Double.NaN, Tone.TEXT)).toList();
    }

    /** What each balance leaves unaccounted for. */
    public static List<Tile> balances(Result result) {
        return new Digest(result).balances().stream().map(metric -> {
            boolean closed = Math.abs(metric.value()) <= CLOSED;
            return new Tile(Digest.label(metric.key()),
                    Math.abs(metric.value()) < 1e-5 ? "< 0.001" : Digest.roughly(100 * metric.value()), "%",
                    closed ? Messages.closes : Messages.doesNotClose, Double.NaN, closed ? Tone.GOOD : Tone.WARNING);
        }).toList();
    }
}
