package org.floc.solver.scheduling.reading;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.floc.api.Items;
import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.floc.data.Suggestions;
import org.floc.data.Units;
import org.floc.data.calendar.DatedTables;
import org.floc.data.calendar.PlantCalendar;
import org.floc.data.calendar.StatedCalendar;
import org.floc.data.series.TableReader;
import org.floc.solver.scheduling.problem.JobType;
import org.floc.solver.scheduling.problem.Library;
import org.floc.solver.scheduling.problem.Rules;

/** Reads what an operator says of single reactors: maintenance, running jobs, and whole schedules. */
final class Orders {
    private static final String NUMBER = "-?\\d*[.,]?\\d+(?:\\s*(?:d|h|min)\\b)?";
    private static final String MOMENT = StatedCalendar.TYPED + "|" + NUMBER;
    private static final Pattern WINDOW =
            Pattern.compile("(.+?)[\\s:]+(" + MOMENT + ")\\s*(?:to|-|–)\\s*(" + MOMENT + ")");
    private static final Pattern RUNNING = Pattern.compile("(.+?)[\\s:]+(" + MOMENT + ")(?:\\s+(\\D.*))?");
    private static final Column START = new Column("start", "d");
    private static final List<Column> COLUMNS =
            List.of(new Column("reactor", ""), START, new Column("job", ""), DatedTables.dateOf(START));
    /** A file has its dates to the second. */
    private static final double SECOND = 1.0 / 86_400;

    private final Library library;
    private final PlantCalendar calendar;

    /** A start as it was given. The job is one of the library's, or blank. */
    record Order(int reactor, double day, String job) {
    }

    Orders(Library library, PlantCalendar calendar) {
        this.library = library;
        this.calendar = calendar;
    }

    /** From a text such as "sbr2 3 to 5; sbr4 7 to 7.5". Windows that overlap are joined. */
    List<Rules.Maintenance> maintenance(String text) {
        List<Rules.Maintenance> windows = new ArrayList<>(each(text, WINDOW, "3 to 5.5", parts -> {
            Rules.Maintenance window = new Rules.Maintenance(reactor(parts.group(1)), day(parts.group(2)),
                    day(parts.group(3)));
            if (window.end() <= window.start()) {
                throw new InputException("\"" + parts.group() + "\" must end after it starts.");
            }
            return window;
        }));
        windows.sort(Comparator.comparingInt(Rules.Maintenance::reactor).thenComparingDouble(Rules.Maintenance::start));
        for (int i = 1; i < windows.size(); i++) {
            Rules.Maintenance before = windows.get(i - 1);
            if (before.reactor() == windows.get(i).reactor() && windows.get(i).start() <= before.end()) {
                double end = Math.max(before.end(), windows.remove(i).end());
                windows.set(--i, new Rules.Maintenance(before.reactor(), before.start(), end));
            }
        }
        return windows;
    }

    /** From a text such as "sbr1 -0.4; sbr4 -6 h rain". */
    List<Order> running(String text, double today) {
        return each(text, RUNNING, Numbers.format(today - 0.5), parts -> {
            Order order = order(parts.group(1), day(parts.group(2)),
                    Objects.requireNonNullElse(parts.group(3), ""));
            if (order.day >= today) {
                throw new InputException("\"" + parts.group() + "\" must have started before today, which is "
                        + calendar.describe(today) + ".");
            }
            return order;
        });
    }

    /** By their start. On a plant with dates, that is the date in the file if it has one. */
    List<Order> schedule(Path file, Consumer<String> warnings) {
        List<Order> orders = new ArrayList<>();
        int moved = 0;
        for (List<Object> row : TableReader.read(file, COLUMNS, 2).rows()) {
            double counted = (Double) row.get(1);
            String date = (String) row.get(3);
            try {
                double dated = calendar.isDated() && !date.isBlank() ? calendar.day(date) : counted;
                boolean agree = Math.abs(dated - counted) < SECOND;
                moved += agree ? 0 : 1;
                orders.add(order((String) row.get(0), agree ? counted : dated, (String) row.get(2)));
            } catch (InputException e) {
                throw new InputException(file + ", the job on day " + Numbers.format(counted) + ": " + e.getMessage(),
                        e);
            }
        }
        if (moved > 0) {
            warnings.accept(file + ": day 0 is " + calendar.text(0) + ", so the start and the start date of " + moved
                    + " of its jobs differ. The dates hold. To go by the days, clear the dates.");
        }
        return orders.stream().sorted(Comparator.comparingDouble(Order::day)).toList();
    }

    private double day(String moment) {
        if (!moment.matches(StatedCalendar.TYPED)) {
            return Units.parse(moment, "d");
        }
        if (!calendar.isDated()) {
            throw new InputException("\"" + moment + "\" is a date, but the plant has none. Give days, or give the "
                    + "plant a start.");
        }
        return calendar.day(moment);
    }

    private <T> List<T> each(String text, Pattern form, String sample, Function<Matcher, T> reader) {
        return Items.of(text).stream().map(part -> {
            Matcher parts = form.matcher(part);
            if (!parts.matches()) {
                throw new InputException("\"" + part + "\" is not understood. Write a reactor and days, as in \""
                        + library.reactors().getFirst() + " " + sample + "\", with \";\" between.");
            }
            return reader.apply(parts);
        }).toList();
    }

    private Order order(String reactorName, double day, String job) {
        int reactor = reactor(reactorName);
        if (!job.isBlank() && library.variantOf(job).isEmpty()) {
            throw new InputException(reactorName + " has no job \"" + job + "\" in this study. "
                    + Suggestions.hint(job, library.jobs(reactor).stream().map(JobType::name).toList()));
        }
        return new Order(reactor, day, job);
    }

    private int reactor(String name) {
        if (!library.reactors().contains(name)) {
            throw new InputException("the plant has no batch reactor \"" + name + "\". "
                    + Suggestions.hint(name, library.reactors()));
        }
        return library.reactors().indexOf(name);
    }
}
