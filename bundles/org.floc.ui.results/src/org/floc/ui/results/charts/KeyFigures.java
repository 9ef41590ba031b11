package org.floc.ui.results.charts;

import java.util.List;
import java.util.stream.Stream;

import org.eclipse.osgi.util.NLS;
import org.floc.api.result.Result;
import org.floc.data.Numbers;
import org.floc.data.Units;
import org.floc.engine.Metric;
import org.floc.kinetics.Biology;
import org.floc.model.meta.Labels;
import org.floc.ui.results.Figures;
import org.floc.ui.results.Messages;
import org.floc.ui.results.runs.Run;
import org.floc.ui.theme.Tone;

/** The figures of a result that an engineer asks for first. */
public final class KeyFigures {
    /** A balance that misses more than this share is marked. */
    private static final double CLOSED = 1e-3;

    private KeyFigures() {
    }

    /** The effluent beside each limit. */
    public static List<Tile> permit(Run run) {
        return run.result().limits().stream().map(verdict -> new Tile(verdict.quantity(),
                Figures.rounded(verdict.value(), 3), unit(run, "effluent." + verdict.quantity()),
                NLS.bind(verdict.isMet() ? Messages.withinLimit : Messages.overLimit, Numbers.format(verdict.limit())),
                verdict.limit() > 0 ? verdict.value() / verdict.limit() : Math.signum(verdict.value()) * 2,
                verdict.isMet() ? Tone.GOOD : Tone.ERROR)).toList();
    }

    private static String unit(Run run, String key) {
        return run.result().metrics().stream().filter(metric -> metric.key().equals(key)).findFirst()
                .map(metric -> Units.display(metric.unit())).orElse("");
    }

    /** The effluent's totals that have no limit. */
    public static List<Tile> effluent(Run run) {
        return Stream.concat(Biology.TOTALS.stream(), Stream.of("flow"))
                .filter(total -> run.result().limits().stream().noneMatch(limit -> limit.quantity().equals(total)))
                .flatMap(total -> run.result().metric("effluent." + total).stream().mapToObj(value -> new Tile(
                        "flow".equals(total) ? Messages.flow : total, Figures.rounded(value, 3),
                                unit(run, "effluent." + total), Messages.noLimit,
                        Double.NaN, Tone.TEXT))).toList();
    }

    /** The metrics that are about the plant as a whole, whichever solver they come from. */
    public static List<Metric> overall(Result result) {
        return result.metrics().stream().filter(metric -> !metric.key()
                .matches("(final|mean|effluent|balance|energy)\\..*|violations|judgedDays"))
                .toList();
    }

    public static List<Tile> operation(Run run) {
        return overall(run.result()).stream().filter(metric -> !"overflow".equals(metric.key()) || metric.value() > 0)
                .map(metric -> new Tile(title(metric.key()), Figures.rounded(metric.value(), 4),
                        Units.display(metric.unit()), "", Double.NaN, Tone.TEXT)).toList();
    }

    private static String title(String key) {
        return key.matches("[a-z]+([A-Z][a-z]+)*") ? Labels.words(key) : key;
    }

    /** What each balance leaves unaccounted for. */
    public static List<Tile> balances(Run run) {
        return run.result().metrics().stream().filter(metric -> metric.key().startsWith("balance.")).map(metric -> {
            boolean closed = Math.abs(metric.value()) <= CLOSED;
            return new Tile(title(metric.key().substring("balance.".length())),
                    Math.abs(metric.value()) < 1e-5 ? "< 0.001" : Figures.rounded(100 * metric.value(), 2), "%",
                    closed ? Messages.closes : Messages.doesNotClose, Double.NaN, closed ? Tone.GOOD : Tone.WARNING);
        }).toList();
    }
}
