package org.floc.api.result;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.floc.data.Numbers;
import org.floc.data.Units;
import org.floc.engine.Judgement;
import org.floc.engine.Metric;
import org.floc.model.LimitMeasure;
import org.floc.model.meta.LimitForm;

/**
 * What a result says of the permit as a whole. Every front shows it first.
 *
 * @param headline one sentence
 * @param reasons sentences on what is broken, what is not judged and why, and what the verdict rests on
 */
public record Verdict(Status status, String headline, List<String> reasons) {
    private static final String NOT_JUDGED = "The permit is not judged.";

    /** Only {@link #MET} vouches for the result. */
    public enum Status {
        /** Every limit that holds is judged, and kept. */
        MET,
        /** A limit, or another demand of the study, is not kept. Others may be unjudged. */
        BROKEN,
        /** What is judged is kept, but something is left open. */
        PARTLY_JUDGED,
        NOT_JUDGED,
        /** No limit holds, or the study is not about the effluent. */
        NOT_APPLICABLE;

        /** As tables and JSON have it, such as "partly judged". */
        public String words() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }

        /** Whether the permit applies, and is neither known to be met nor to be broken. */
        public boolean isOpen() {
            return this == PARTLY_JUDGED || this == NOT_JUDGED;
        }
    }

    public Verdict {
        reasons = List.copyOf(new LinkedHashSet<>(reasons));
    }

    /** Of a study that is not about the effluent. */
    public static Verdict notApplicable() {
        return new Verdict(Status.NOT_APPLICABLE, "This study does not judge the permit.", List.of());
    }

    /** Of the labels of the limits that are broken, and of those that are left open. One at least has been judged. */
    public static Verdict of(List<String> broken, List<String> open, List<String> reasons) {
        if (!broken.isEmpty()) {
            return new Verdict(Status.BROKEN, "The permit is broken for " + String.join(", ", broken) + ".", reasons);
        }
        return open.isEmpty() ? new Verdict(Status.MET, "The permit is met.", reasons)
                : new Verdict(Status.PARTLY_JUDGED, "The permit is not judged for " + String.join(", ", open)
                        + ". Its other limits are kept.", reasons);
    }

    /** Of one run. */
    public static Verdict of(Judgement judgement) {
        List<Judgement.Verdict> limits = judgement.limits();
        List<Judgement.Unjudged> unjudged = judgement.unjudged();
        List<Judgement.Verdict> broken = limits.stream().filter(limit -> !limit.isMet()).toList();
        List<String> open = labels(unjudged, false);
        List<String> aside = labels(unjudged, true);
        List<String> reasons = new ArrayList<>();
        broken.forEach(limit -> reasons.add(limit.label() + " is " + (Numbers.format(limit.value()) + " "
                + Units.display(unit(limit.quantity(), limit.form(), judgement.metrics()))).strip()
                + (limit.form().isLeast() ? ", but must be at least " : ", but may be at most ")
                + Numbers.format(limit.limit()) + "."));
        explain(unjudged).forEach(reasons::add);
        if (!aside.isEmpty()) {
            reasons.add("Out of season: " + String.join(", ", aside) + ".");
        }
        if (!limits.isEmpty()) {
            return of(broken.stream().map(Judgement.Verdict::label).toList(), open, reasons);
        }
        return open.isEmpty() ? new Verdict(Status.NOT_APPLICABLE, "No limit of the permit holds in the judged period.",
                reasons) : new Verdict(Status.NOT_JUDGED, NOT_JUDGED, reasons);
    }

    private static List<String> labels(List<Judgement.Unjudged> unjudged, boolean outOfSeason) {
        return unjudged.stream().filter(each -> each.isOutOfSeason() == outOfSeason).map(each -> each.limit().label())
                .toList();
    }

    static String unit(String quantity, LimitForm form, Collection<Metric> metrics) {
        String key = "effluent." + quantity;
        return form.measure() != LimitMeasure.CONCENTRATION ? form.bound().unit()
                : metrics.stream().filter(metric -> metric.key().equals(key)).map(Metric::unit).findFirst().orElse("");
    }

    /** Of many runs, of which so many per cent break the permit. */
    static Verdict ofChance(double percent) {
        return percent == 0 ? new Verdict(Status.MET, "The permit is met in every run.", List.of()) : new Verdict(
                Status.BROKEN, "The permit is broken in " + Numbers.format(percent) + " % of the runs.", List.of());
    }

    /** A sentence for each reason that leaves limits open, with all the limits that it holds for. */
    static Stream<String> explain(List<Judgement.Unjudged> unjudged) {
        return unjudged.stream().filter(each -> !each.isOutOfSeason())
                .collect(Collectors.groupingBy(Judgement.Unjudged::reason, LinkedHashMap::new, Collectors.toList()))
                .values().stream().map(alike -> alike.getFirst().message() + (alike.size() == 1 ? ""
                        : " The same holds for " + String.join(", ", labels(alike.subList(1, alike.size()), false))
                                + "."));
    }

    /** Broken, because the result does not keep something that the study demands. */
    Verdict failing(String reason) {
        return (status == Status.BROKEN ? this
                : new Verdict(Status.BROKEN, "The result does not keep what the study demands.", reasons))
                .noting(reason);
    }

    /** No longer met, because something is left open. */
    Verdict doubting(String reason) {
        Verdict weaker = switch (status) {
            case MET -> new Verdict(Status.PARTLY_JUDGED, "The permit is judged only in part.", reasons);
            case NOT_APPLICABLE -> new Verdict(Status.NOT_JUDGED, NOT_JUDGED, reasons);
            default -> this;
        };
        return weaker.noting(reason);
    }

    Verdict noting(String reason) {
        return new Verdict(status, headline, Stream.concat(reasons.stream(), Stream.of(reason)).toList());
    }
}
