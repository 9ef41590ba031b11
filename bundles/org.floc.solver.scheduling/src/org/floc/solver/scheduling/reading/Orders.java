package org.floc.solver.scheduling.reading;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.floc.api.Items;
import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.floc.data.Suggestions;
import org.floc.data.Units;
import org.floc.data.series.TableReader;
import org.floc.solver.scheduling.problem.JobType;
import org.floc.solver.scheduling.problem.Library;
import org.floc.solver.scheduling.problem.Rules;

/** Reads what an operator says of single reactors: maintenance, running jobs, and whole schedules. */
final class Orders {
    private static final String NUMBER = "-?\\d*[.,]?\\d+(?:\\s*(?:d|h|min)\\b)?";
    private static final Pattern WINDOW =
            Pattern.compile("(.+?)[\\s:]+(" + NUMBER + ")\\s*(?:to|-|–)\\s*(" + NUMBER + ")");
    private static final Pattern RUNNING = Pattern.compile("(.+?)[\\s:]+(" + NUMBER + ")(?:\\s+(\\D.*))?");
    private static final List<Column> COLUMNS =
            List.of(new Column("reactor", ""), new Column("start", "d"), new Column("job", ""));

    private final Library library;

    /** A start as it was given. The job is one of the library's, or blank. */
    record Order(int reactor, double day, String job) {
    }

    Orders(Library library) {
        this.library = library;
    }

    /** From a text such as "sbr2 3 to 5; sbr4 7 to 7.5". Windows that overlap are joined. */
    List<Rules.Maintenance> maintenance(String text) {
        List<Rules.Maintenance> windows = new ArrayList<>(each(text, WINDOW, "3 to 5.5", parts -> {
            Rules.Maintenance window = new Rules.Maintenance(reactor(parts.group(1)), Units.parse(parts.group(2), "d"),
                    Units.parse(parts.group(3), "d"));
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
            Order order = order(parts.group(1), Units.parse(parts.group(2), "d"),
                    Objects.requireNonNullElse(parts.group(3), ""));
            if (order.day >= today) {
                throw new InputException("\"" + parts.group() + "\" must have started before today, which is day "
                        + Numbers.format(today) + ".");
            }
            return order;
        });
    }

    /** By their start. */
    List<Order> schedule(Path file) {
        List<List<Object>> rows = TableReader.read(file, COLUMNS, 2).rows();
        return rows.stream().map(row -> {
            try {
                return order((String) row.get(0), (Double) row.get(1), (String) row.get(2));
            } catch (InputException e) {
                throw new InputException(file + ", the job on day " + Numbers.format((Double) row.get(1)) + ": "
                        + e.getMessage(), e);
            }
        }).sorted(Comparator.comparingDouble(Order::day)).toList();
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
