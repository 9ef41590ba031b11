package org.floc.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.floc.data.Suggestions;
import org.floc.data.TimeSeries;
import org.floc.data.calendar.PlantCalendar;
import org.floc.engine.LogInput.Kind;

/** How a plant was operated: values of its {@link Flowsheet#logInputs}, each holding until the next. Immutable. */
public final class OperatingLog {
    /** A meter at rest may show this share of its greatest value below zero. */
    private static final double ZERO_ERROR = 0.02;
    private static final double MINUTE = 1.0 / 1440;
    private static final int MOST_LISTED = 3;

    private final TimeSeries series;
    private final PlantCalendar calendar;
    private final List<LogInput> inputs;
    private final List<Pause> pauses;
    private final double end;

    /**
     * Days of which a log says nothing.
     *
     * @param filled whether it has rows there, which lie on straight lines
     */
    public record Pause(double from, double until, boolean filled) {
        public boolean holds(double day) {
            return day > from - 1e-8 && day < until - 1e-8;
        }
    }

    private OperatingLog(TimeSeries series, PlantCalendar calendar, List<LogInput> inputs) {
        this.series = series;
        this.calendar = calendar;
        this.inputs = inputs;
        pauses = List.copyOf(new LogPauses(series,
                IntStream.range(0, inputs.size()).filter(k -> !inputs.get(k).kind().tellsPhase())).find());
        end = series.time(series.size() - 1) + LogPauses.usualStep(series.times());
    }

    /**
     * Takes columns that are named like inputs of the plant, and are in their units. Rows without any number are
     * dropped.
     *
     * @param calendar that of the series' days; {@link PlantCalendar#UNDATED} if they are those of any run
     * @throws InputException if a column is no input, has no number or an impossible one, or cannot act
     */
    public static OperatingLog of(TimeSeries series, PlantCalendar calendar, Flowsheet plant) {
        Map<String, LogInput> known = plant.logInputs();
        List<LogInput> inputs = series.columns().stream().map(Column::name)
                .map(name -> Optional.ofNullable(known.get(name)).orElseThrow(() -> new InputException(
                        "A log cannot drive " + name + ". " + Suggestions.hint(name, known.keySet())))).toList();
        int[] rows = IntStream.range(0, series.size()).filter(row -> IntStream.range(0, inputs.size())
                .anyMatch(k -> Double.isFinite(series.value(k, row)))).toArray();
        if (rows.length == 0) {
            throw new InputException("The log has no numbers for anything that it can drive. Map its columns.");
        }
        inputs.forEach(input -> checkPhases(input, inputs));
        return new OperatingLog(new TimeSeries(IntStream.of(rows).mapToDouble(series::time).toArray(), series.columns(),
                IntStream.range(0, inputs.size()).mapToObj(k -> checked(inputs.get(k),
                        IntStream.of(rows).mapToDouble(row -> series.value(k, row)).toArray()))
                        .toArray(double[][]::new)), calendar, inputs);
    }

    private static void checkPhases(LogInput input, List<LogInput> all) {
        List<Kind> telling = all.stream().filter(other -> other.reactor().equals(input.reactor())).map(LogInput::kind)
                .filter(Kind::tellsPhase).distinct().toList();
        if (input.kind().needsPhases() && telling.isEmpty()) {
            throw new InputException("The log has " + input.column().name() + ", but does not say in which phase "
                    + input.reactor() + " is. Map a column to " + input.reactor() + ".phase, or flags to its phases.");
        }
        if (input.kind() == Kind.FEED && all.stream()
                .anyMatch(other -> other.reactor().equals(input.reactor()) && other.kind() == Kind.FILL)) {
            throw new InputException("The log gives the feed of " + input.reactor() + " both as a flag and as a flow. "
                    + "Leave one of the two out.");
        }
        if (telling.size() > 1) {
            throw new InputException("The log gives the phases of " + input.reactor() + " both by number and by "
                    + "flags. Leave one of the two out.");
        }
    }

    private static double[] checked(LogInput input, double... values) {
        var range = Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        String has = "The log has ";
        String name = input.column().name();
        if (input.kind() == Kind.PHASE_NUMBER) {
            Arrays.stream(values).filter(value -> Double.isFinite(value)
                    && (value != Math.rint(value) || value < 0 || value > input.places().size())).findFirst()
                    .ifPresent(value -> {
                        throw new InputException(has + Numbers.format(value) + " for " + name + ", but the cycle has "
                                + "the phases 1 to " + input.places().size() + ". Draw a phase for each of its steps.");
                    });
        } else if (input.kind() == Kind.LEVEL && (range.getMax() > 105 || range.getMax() < 5)) {
            throw new InputException(has + "at most " + Numbers.format(range.getMax()) + " % for " + name + ". Give "
                    + "the column its unit, and " + input.reactor() + " the height or the volume at which it is full.");
        } else if ("degC".equals(input.column().unit()) && range.getMax() > 70) {
            throw new InputException(has + Numbers.format(range.getMax()) + " °C for " + name + ". If it is in "
                    + "another unit, say so in the header or the mapping.");
        } else if (range.getMin() < -ZERO_ERROR * range.getMax() && !input.kind().isFlag()) {
            throw new InputException(has + "negative values for " + name + ", with which no plant can be operated. "
                    + "Make them 0, or leave their cells empty.");
        }
        return Arrays.stream(values).map(value -> Math.max(0, value)).toArray();
    }

    /** With NaN where the value before holds. */
    public TimeSeries series() {
        return series;
    }

    public PlantCalendar calendar() {
        return calendar;
    }

    /** One for each column. */
    public List<LogInput> inputs() {
        return inputs;
    }

    public List<Pause> pauses() {
        return pauses;
    }

    /** The day on which it ends, its last row lasting as long as a usual one. */
    public double end() {
        return end;
    }

    /** Whether it gives the phases of a reactor. The plant then runs as it is drawn wherever the log says nothing. */
    public boolean tellsPhases() {
        return inputs.stream().anyMatch(input -> input.kind().tellsPhase());
    }

    /** The median time after which its phases recur, in days; empty if they never do. */
    public OptionalDouble cycleLength() {
        return IntStream.range(0, inputs.size()).filter(k -> inputs.get(k).kind().tellsPhase()).mapToObj(k -> {
            int[] rows = IntStream.range(0, series.size()).filter(row -> !Double.isNaN(series.value(k, row))).toArray();
            int[] changes = IntStream.range(1, rows.length)
                    .filter(i -> series.value(k, rows[i]) != series.value(k, rows[i - 1])).map(i -> rows[i]).toArray();
            return LogPauses.usualStep(IntStream.of(changes)
                    .filter(row -> series.value(k, row) == series.value(k, changes[0])).mapToDouble(series::time)
                    .toArray());
        }).mapToDouble(Double::doubleValue).filter(days -> days > 0).max();
    }

    /** The same on the days of another calendar. */
    public OperatingLog on(PlantCalendar other) {
        return other.equals(calendar) ? this : at(other.place(calendar, series.times()), other);
    }

    /** The same without dates, and with its first row on a day. */
    public OperatingLog startingOn(double day) {
        return at(Arrays.stream(series.times()).map(time -> time - series.time(0) + day).toArray(),
                PlantCalendar.UNDATED);
    }

    private OperatingLog at(double[] days, PlantCalendar dates) {
        return new OperatingLog(new TimeSeries(days, series.columns(),
                IntStream.range(0, inputs.size()).mapToObj(series::values).toArray(double[][]::new)), dates, inputs);
    }

    /** The mean of a column over the time that it is logged, without the pauses. */
    public double mean(int column) {
        double sum = 0;
        double days = 0;
        double value = Double.NaN;
        int pause = 0;
        for (int row = 0; row < series.size(); row++) {
            value = Double.isNaN(series.value(column, row)) ? value : series.value(column, row);
            while (pause < pauses.size() && pauses.get(pause).until <= series.time(row)) {
                pause++;
            }
            double until = Math.min(row + 1 < series.size() ? series.time(row + 1) : end,
                    pause < pauses.size() ? pauses.get(pause).from : end);
            double held = Double.isNaN(value) ? 0 : Math.max(0, until - series.time(row));
            sum += held == 0 ? 0 : value * held;
            days += held;
        }
        return days == 0 ? value : sum / days;
    }

    /** Tells of its pauses, and of each column's longest stretch without a number, with what stands in. */
    public List<String> holes() {
        List<String> texts = new ArrayList<>();
        if (!pauses.isEmpty()) {
            long filled = pauses.stream().filter(Pause::filled).count();
            texts.add("the log pauses " + (pauses.size() == 1 ? "once" : pauses.size() + " times") + ", for "
                    + Numbers.format(24 * pauses.stream().mapToDouble(each -> each.until - each.from).sum())
                    + " h in all" + (pauses.size() > MOST_LISTED ? ", the longest " : ": ") + String.join(", ",
                            pauses.stream().sorted(Comparator.comparingDouble(each -> each.from - each.until))
                                    .limit(MOST_LISTED).map(each -> stretch(each.from, each.until)).toList()) + ". "
                    + (filled == 0 ? "" : "In " + filled + " of them it has rows on straight lines, which no meter "
                            + "gives. ") + standIn() + " meanwhile.");
        }
        IntStream.range(0, inputs.size()).forEach(column -> longestGap(column).ifPresent(texts::add));
        return texts;
    }

    private Optional<String> longestGap(int column) {
        int[] rows = IntStream.range(0, series.size()).filter(row -> Double.isFinite(series.value(column, row)))
                .toArray();
        // A column that is mostly empty has a number only where it changes.
        return IntStream.range(0, 2 * rows.length > series.size() ? rows.length : 0)
                .mapToObj(k -> new int[] {rows[k], k + 1 < rows.length ? rows[k + 1] : series.size() - 1})
                .filter(gap -> gap[1] - gap[0] > 10).max(Comparator.comparingInt(gap -> gap[1] - gap[0]))
                .map(gap -> "the log has no numbers for " + series.columns().get(column).name() + " "
                        + stretch(series.time(gap[0]), series.time(gap[1])) + ". The one before holds.");
    }

    /** Says where it does not cover so many days of a period, such as "run", and what stands in. */
    public List<String> gaps(double days, String period) {
        List<String> gaps = new ArrayList<>();
        if (series.time(0) > MINUTE) {
            gaps.add("it begins on " + calendar.describe(series.time(0)) + ", after the " + period + " does. The "
                    + "plant runs as it is drawn " + (series.time(0) < days ? "until then." : "throughout."));
        }
        if (end < days - MINUTE && series.size() > 1) {
            gaps.add("it ends on " + calendar.describe(end) + ", but the " + period + " lasts until "
                    + calendar.describe(days) + ". " + standIn() + " from then on.");
        }
        return gaps;
    }

    private String standIn() {
        return tellsPhases() ? "The plant runs as it is drawn" : "Its last values hold";
    }

    private String stretch(double from, double until) {
        return calendar.isDated() ? "from " + calendar.text(from) + " to " + calendar.text(until)
                : "from day " + Numbers.format(from) + " to " + Numbers.format(until);
    }
}
