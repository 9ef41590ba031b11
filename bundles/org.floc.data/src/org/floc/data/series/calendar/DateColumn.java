package org.floc.data.series.calendar;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

import org.floc.data.internal.Doubles;
import org.floc.data.internal.TableNotes;
import org.floc.data.internal.Tally;
import org.floc.data.series.cells.DateCell;
import org.floc.data.series.cells.DateCell.Order;
import org.floc.data.series.cells.TimeCell;
import org.floc.data.series.columns.Heading;

/** Collects a column's dates, and finds from all of them together which number is the day. */
final class DateColumn {
    /** A reading that stretches the series this many times over another has taken days for years. */
    private static final double STRETCH = 100;
    /** Headers that show where a file is from, which decides only if it has no more than one date. */
    private static final Pattern AMERICAN = Pattern.compile("(?i)\\$|USD|MGD|°F|hour ?ending|LMP|settlement ?point");

    private final Heading heading;
    private final TableNotes report;
    private final Set<Order> orders = EnumSet.allOf(Order.class);
    private final boolean chosen;
    private final boolean american;
    /** Rows that follow each other with one date share an entry. */
    private final List<DateCell> dates = new ArrayList<>();
    private final Doubles dateOfRow = new Doubles();
    private final Tally uncertain = new Tally();
    private final Map<DateCell, Tally> examples = new HashMap<>();
    private String lastText = "";
    private DateCell lastParsed;

    private record Parse(Order order, double[] seconds, double span, double longestStep, boolean inOrder) {
    }

    DateColumn(Heading heading, String chosenOrder, List<Heading> headings, TableNotes report) {
        this.american = headings.stream().anyMatch(each -> AMERICAN.matcher(each.text()).find());
        this.heading = heading;
        this.report = report;
        this.chosen = !chosenOrder.isEmpty();
        orders.removeIf(order -> chosen && !order.label().equals(chosenOrder));
    }

    /** As {@link DateCell#parse}, but only once for neighbouring rows of one day. */
    DateCell parse(String text) {
        if (!text.equals(lastText)) {
            lastText = text;
            lastParsed = DateCell.parse(text);
        }
        return lastParsed;
    }

    void add(DateCell date, int line, String text) {
        if (dates.isEmpty() || !dates.getLast().equals(date)) {
            Predicate<Order> impossible = order -> date.epochDay(order) == DateCell.INVALID
                    || !chosen && !date.isCertain() && !date.orders().contains(order);
            if (orders.stream().allMatch(impossible)) {
                boolean alone = Arrays.stream(Order.values()).allMatch(impossible);
                throw report.refusal(report.cell(line, heading), TableNotes.quote(text) + " is not a date"
                        + (alone && !chosen || date.isCertain() ? "" : " when read " + orders.iterator().next().label()
                                + (chosen ? ", as the mapping asks" : ", as the dates above must be"))
                        + ". Correct it, or write the dates like 2024-01-31.");
            }
            if (date.shortMonth() && !dates.isEmpty() && dates.getLast().shortMonth() && isDay(date)) {
                throw report.refusal(report.cell(line, heading), "dates such as " + TableNotes.quote(text) + " have no"
                        + " year. Write them like 2024-01-31.");
            }
            orders.removeIf(impossible);
            dates.add(date);
            if (!date.isCertain()) {
                uncertain.add(line, text);
                examples.computeIfAbsent(date, key -> new Tally()).add(line, text);
            }
        }
        dateOfRow.add(dates.size() - 1);
    }

    /** The digits beside a month are no year if they change, but for the step from one year into the next. */
    private boolean isDay(DateCell date) {
        DateCell before = dates.getLast();
        return date.first() != before.first() && date.second() == before.second() && dates.getFirst() == before
                || Math.abs(date.first() - before.first()) > 1 && date.first() + before.first() < 63
                        && dates.stream().noneMatch(date::equals) && Math.abs(date.second() - before.second()) <= 1;
    }

    /** The order in which the dates were read, once they are settled; empty if they needed none. */
    String order() {
        return uncertain.any() ? orders.iterator().next().label() : "";
    }

    /** Each row's seconds since 1970 on the local clock. */
    double[] settle(double[] secondsOfDay) {
        double[] entries = dateOfRow.drain();
        if (!uncertain.any() || orders.size() == 1) {
            return seconds(orders.iterator().next(), entries, secondsOfDay);
        }
        List<Parse> parses = orders.stream().map(order -> parse(order, seconds(order, entries, secondsOfDay)))
                .toList();
        Parse parse = likeliest(parses);
        if (parses.stream().anyMatch(other -> !Arrays.equals(other.seconds, parse.seconds))) {
            Tally example = dates.stream().filter(date -> orders.stream().map(date::epochDay).distinct().count() > 1)
                    .findFirst().map(examples::get).orElse(uncertain);
            report.warn(report.cell(example.line(), heading), "dates such as " + example.quoted() + " are read "
                    + parse.order.label() + ". If that is wrong, choose the date order in the mapping.");
        }
        orders.retainAll(Set.of(parse.order));
        return parse.seconds;
    }

    /** Prefers the only reading that is not stretched, runs on through midnight, is in order, or is of months. */
    private Parse likeliest(List<Parse> parses) {
        double shortest = parses.stream().map(Parse::span).min(Comparator.naturalOrder()).orElseThrow();
        List<Parse> left = parses;
        for (Predicate<Parse> test : List.<Predicate<Parse>>of(parse -> parse.span <= STRETCH * shortest,
                parse -> parse.longestStep < TimeCell.DAY, Parse::inOrder, this::isMonthly)) {
            left = left.stream().anyMatch(test) ? left.stream().filter(test).toList() : left;
        }
        if (left.size() == 1 || dates.size() == 1) {
            return left.stream().filter(parse -> american && parse.order == Order.MONTH_FIRST).findFirst()
                    .orElse(left.getFirst());
        }
        List<Order> open = left.stream().map(Parse::order).toList();
        DateCell date = dates.stream().filter(cell -> open.stream().map(cell::epochDay).distinct().count() > 1)
                .findFirst().orElse(null);
        if (date == null) {
            return left.getFirst();
        }
        Tally example = examples.get(date);
        List<String> meanings = left.stream().map(parse -> parse.order.label() + " ("
                + LocalDate.ofEpochDay(date.epochDay(parse.order)) + ")").toList();
        throw report.refusal(report.cell(example.line(), heading), "dates such as " + example.quoted()
                + " can be read " + String.join(" or ", meanings) + ". Choose the date order in the mapping, or write"
                + " the dates like 2024-01-31.");
    }

    /** The first of every month of a year, which is likelier than the first twelve days of January and no more. */
    private boolean isMonthly(Parse parse) {
        return dates.stream().distinct().count() >= 12 && dates.stream()
                .allMatch(date -> LocalDate.ofEpochDay(date.epochDay(parse.order)).getDayOfMonth() == 1);
    }

    private double[] seconds(Order order, double[] entries, double[] secondsOfDay) {
        double[] midnights = dates.stream().mapToDouble(date -> date.epochDay(order) * TimeCell.DAY).toArray();
        return IntStream.range(0, entries.length).mapToDouble(row -> midnights[(int) entries[row]] + secondsOfDay[row])
                .toArray();
    }

    private static Parse parse(Order order, double[] seconds) {
        double[] sorted = seconds.clone();
        Arrays.sort(sorted);
        int last = sorted.length - 1;
        boolean inOrder = Arrays.equals(sorted, seconds)
                || IntStream.rangeClosed(0, last).allMatch(row -> seconds[row] == sorted[last - row]);
        return new Parse(order, seconds, sorted[last] - sorted[0],
                IntStream.range(0, last).mapToDouble(row -> sorted[row + 1] - sorted[row]).max().orElse(0), inOrder);
    }
}
