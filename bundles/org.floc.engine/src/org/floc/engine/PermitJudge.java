package org.floc.engine;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.floc.data.calendar.PlantCalendar;
import org.floc.engine.equations.Account;
import org.floc.engine.influent.Feed;
import org.floc.kinetics.Biology;
import org.floc.kinetics.Content;
import org.floc.model.LimitSample;
import org.floc.model.meta.LimitForm;

/** Says of each limit of the permit whether a period meets it or breaks it, or why it cannot tell. */
final class PermitJudge {
    /** A sample counts if the period covers so many of its days, less the minute to which files round their times. */
    private static final int LEAST_OF_MONTH = 28;
    private static final double MINUTE = 1.0 / 1440;
    /** Effluent with fewer solids than this, in g/m³, has none but by assumption. */
    private static final double NO_SOLIDS = 1e-4;

    final List<Judgement.Verdict> verdicts = new ArrayList<>();
    final List<Judgement.Unjudged> unjudged = new ArrayList<>();
    private final Flowsheet flowsheet;
    private final Biology biology;
    private final List<Stretch> stretches;
    private final Basis basis;

    /** A part of the period, by one of its dates. No season or sample begins or ends within it. */
    record Stretch(LocalDate date, double days, AccountTotals totals) {
        Stretch plus(Stretch later) {
            return new Stretch(date, days + later.days, totals.plus(later.totals));
        }
    }

    /**
     * What a period rests on.
     *
     * @param repeats whether it stands for all days, as a steady or a periodic state does
     * @param wasAcid whether a reactor went on making acid in it, with no alkalinity left
     * @param wasThick whether a reactor held more solids in it than any real one can
     */
    record Basis(List<Feed> feeds, PlantCalendar calendar, boolean repeats, boolean wasAcid, boolean wasThick) {
        boolean isGiven(Content load) {
            return gives(feeds, load);
        }
    }

    PermitJudge(Flowsheet flowsheet, List<Stretch> stretches, Basis basis) {
        this.flowsheet = flowsheet;
        biology = flowsheet.effluentBiology();
        this.stretches = stretches;
        this.basis = basis;
        flowsheet.limits().forEach(this::judge);
    }

    static String notCarried(Biology biology, String quantity) {
        return biology.model().name() + " carries no " + ("TP".equals(quantity) ? Content.PHOSPHORUS.word() : quantity)
                + ". Choose a kinetic model that does, or remove the limit";
    }

    /** Whether the load was given: by some influent, and by each that is described as sewage is. */
    private static boolean gives(List<Feed> feeds, Content load) {
        return feeds.isEmpty() || feeds.stream().anyMatch(feed -> feed.gives(load))
                && feeds.stream().noneMatch(feed -> feed.omits(load));
    }

    static Optional<String> notGiven(Biology biology, List<Feed> feeds, String quantity) {
        return biology.family(quantity).filter(load -> !gives(feeds, load))
                .map(load -> "the influent's " + load.word() + " is not given");
    }

    private void judge(EffluentLimit limit) {
        Optional<String> notGiven = notGiven(biology, basis.feeds, limit.quantity());
        List<Stretch> season = stretches.stream()
                .filter(each -> each.days > 0 && (basis.repeats || limit.holdsOn(each.date))).toList();
        if (!biology.carries(limit.quantity())) {
            refuse(limit, notCarried(biology, limit.quantity()));
        } else if (season.isEmpty()) {
            unjudged.add(new Judgement.Unjudged(limit, "no day of the judged period is in its season", true));
        } else if (notGiven.isPresent()) {
            refuse(limit, notGiven.get());
        } else if (season.stream().noneMatch(each -> each.totals.hasEffluent())) {
            refuse(limit, "no effluent leaves the plant in the judged period");
        } else {
            judge(limit, samples(limit.form(), season));
        }
    }

    private void judge(EffluentLimit limit, List<Stretch> samples) {
        LimitForm form = limit.form();
        double sign = form.isLeast() ? -1 : 1;
        double[] sorted = samples.stream().flatMapToDouble(sample -> value(limit, sample).stream())
                .map(value -> sign * value).sorted().toArray();
        if (sorted.length == 0) {
            refuse(limit, !samples.isEmpty() ? "no " + limit.quantity() + " passes the plant in the judged period"
                    : "the judged period holds no whole " + form.period() + ". Judge a longer one");
            return;
        }
        double value = sign * sorted[Math.max(0, (int) Math.ceil(form.percentile() / 100 * sorted.length - 1e-9) - 1)];
        Judgement.Verdict verdict =
                new Judgement.Verdict(limit.quantity(), value, limit.maximum(), limit.season(), form);
        doubt(verdict).ifPresentOrElse(reason -> refuse(limit, reason), () -> verdicts.add(verdict));
    }

    /** What only flatters the effluent leaves a broken limit broken. */
    private Optional<String> doubt(Judgement.Verdict verdict) {
        boolean provedByMean = verdict.season().isEmpty() && (verdict.form().sample() == LimitSample.MEAN
                || !verdict.isMet() && verdict.form().percentile() == 100);
        if (basis.repeats && !provedByMean && !flowsheet.feeds().stream().allMatch(Feed::isConstant)) {
            return Optional.of("it is about single days or seasons, and this is the state under the mean influent. "
                    + "Run a dynamic study");
        }
        if (!verdict.isMet()) {
            return Optional.empty();
        }
        if (basis.wasThick) {
            return Optional.of("a reactor holds more solids than any real one can. Waste more sludge");
        }
        if (basis.wasAcid && biology.family(verdict.quantity()).equals(Optional.of(Content.NITROGEN))) {
            return Optional.of("the alkalinity is spent, and the model nitrifies on where a real plant would not");
        }
        if ("COD".equals(verdict.quantity()) && isAllDegradable(biology)) {
            return Optional.of(biology.model().name() + " carries no inert COD, which is most of a real "
                    + "effluent's. Choose a kinetic model that does");
        }
        AccountTotals all = stretches.stream().reduce(Stretch::plus).orElseThrow().totals;
        boolean ofSolids = Arrays.equals(biology.weights(verdict.quantity()),
                biology.weights("TSS"));
        return ofSolids && all.get(Account.Kind.SLUDGE_HELD, Account.IN_REACTORS) > 0
                && all.discharged("TSS") < NO_SOLIDS * all.get(Account.Kind.EFFLUENT, "water")
                ? Optional.of("the plant is drawn to let no solids through. Give its batch reactors a carryOver, or its"
                        + " separator a capture below 100 %") : Optional.empty();
    }

    private static boolean isAllDegradable(Biology biology) {
        double[] cod = biology.weights("COD");
        double[] bod = biology.weights("BOD5");
        return IntStream.range(0, cod.length).allMatch(k -> cod[k] == 0 || bod[k] > 0);
    }

    private List<Stretch> samples(LimitForm form, List<Stretch> season) {
        if (form.sample() == LimitSample.MEAN || basis.repeats) {
            return season.stream().reduce(Stretch::plus).stream().toList();
        }
        boolean monthly = form.sample() == LimitSample.MONTHLY;
        return season.stream().collect(Collectors.toMap(each -> monthly ? each.date.withDayOfMonth(1) : each.date,
                each -> each, Stretch::plus)).values().stream()
                .filter(sample -> sample.days > length(sample.date, monthly ? LEAST_OF_MONTH : 1) - MINUTE).toList();
    }

    /** How long so many dates last from one on, which is an hour more or less if the clock changes. */
    private double length(LocalDate from, int days) {
        return basis.calendar.day(from.plusDays(days)) - basis.calendar.day(from);
    }

    private static OptionalDouble value(EffluentLimit limit, Stretch sample) {
        AccountTotals totals = sample.totals;
        return switch (limit.form().measure()) {
            case CONCENTRATION -> totals.hasEffluent()
                    ? OptionalDouble.of(totals.discharged(limit.quantity())
                            / totals.get(Account.Kind.EFFLUENT, "water"))
                    : OptionalDouble.empty();
            case LOAD -> OptionalDouble.of(totals.discharged(limit.quantity()) / 1000 / sample.days);
            case REMOVAL -> totals.removal(limit.quantity());
        };
    }

    private void refuse(EffluentLimit limit, String reason) {
        unjudged.add(new Judgement.Unjudged(limit, reason, false));
    }
}
