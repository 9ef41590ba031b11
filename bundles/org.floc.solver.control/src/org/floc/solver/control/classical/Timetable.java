package org.floc.solver.control.classical;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;

import org.floc.api.ControllerType;
import org.floc.api.Items;
import org.floc.api.Response;
import org.floc.api.Setting;
import org.floc.api.Settings;
import org.floc.api.study.PlantCase;
import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.floc.engine.ControlLaw;
import org.floc.engine.ControlLoop;
import org.floc.engine.Memory;
import org.floc.model.flow.Signals;
import org.floc.model.meta.Range;

/** Sets what it moves from a list of days and values. It acts on those days exactly, and not in between. */
public final class Timetable implements ControllerType {
    private static final String VALUES = "values";
    private static final String REPEAT = "repeatAfter";
    private static final String FORM = "Write DAY: VALUE for each change, as in \"0: 300; 182: 450\".";
    /** In days. A day counts as come this much before it has, since the clock of a run is rounded. */
    private static final double EARLY = 1e-7;
    private static final double SECOND = 1.0 / 86_400;

    @Override
    public List<Setting> settings() {
        return List.of(
                Setting.lines(VALUES, "Days of the run, each with the output from then on, in the unit of what it "
                        + "moves: \"0: 300; 182: 450\". A day can have another unit, as in \"6 h: 120\"."),
                Setting.number(REPEAT, "d", Range.atLeast(SECOND), 1,
                        "The list begins again after so many days. If empty, its last value holds.").optional());
    }

    @Override
    public Set<LawInput> reads() {
        return Set.of();
    }

    @Override
    public List<String> ports(Settings settings) {
        return List.of(Signals.CONTROL);
    }

    @Override
    public List<Doubt> doubts(Settings settings, ControlLoop loop, Response response) {
        return new Doubts(settings, loop, response)
                .output(VALUES, "one of its values", Collections.max(new Law(settings).values.values())).list();
    }

    @Override
    public ControlLaw start(Settings settings, ControlLoop loop, PlantCase plant) {
        return new Law(settings);
    }

    /** In a list without semicolons or line ends, a comma that stands before a day parts the entries. */
    private static NavigableMap<Double, Double> read(String text, double cycle) {
        NavigableMap<Double, Double> values = new TreeMap<>();
        for (String entry : Items.of(text.contains(";") || text.strip().contains("\n") ? text
                : text.replaceAll(",(?=[^,:]*:|\\s*$)", ";"))) {
            String[] parts = entry.split(":", -1);
            if (parts.length != 2 || parts[0].isBlank() || parts[1].isBlank()) {
                throw new InputException("\"" + entry + "\" is no day with a value. " + FORM);
            }
            double day = number(entry, parts[0], "d");
            if (!values.isEmpty() && day < values.lastKey() + SECOND / 2) {
                throw new InputException("\"" + entry + "\" is not later than the entry before it. Let the days rise.");
            }
            if (day > cycle - SECOND / 2) {
                throw new InputException("\"" + entry + "\" never comes, because the list begins again after "
                        + Numbers.format(cycle) + " d. Remove it, or raise " + REPEAT + ".");
            }
            values.put(day, number(entry, parts[1], ""));
        }
        if (values.isEmpty()) {
            throw new InputException("it is empty. " + FORM);
        }
        if (values.firstKey() > 0 && Double.isInfinite(cycle)) {
            throw new InputException("it has no value before day " + Numbers.format(values.firstKey())
                    + ". Begin it with day 0.");
        }
        return values;
    }

    private static double number(String entry, String text, String unit) {
        try {
            return Math.abs(Items.number(text.strip(), unit, Range.atLeast(0)));
        } catch (InputException e) {
            throw new InputException("in \"" + entry + "\", " + e.getMessage(), e);
        }
    }

    /** In a search it works like a timer if it repeats within a day, and otherwise keeps the value of day 0. */
    private static final class Law implements ControlLaw {
        private final NavigableMap<Double, Double> values;
        /** In days; infinite if it does not repeat. */
        private final double cycle;
        private boolean staysOnDayZero;

        Law(Settings settings) {
            cycle = settings.has(REPEAT) ? settings.number(REPEAT) : Double.POSITIVE_INFINITY;
            values = settings.parse(VALUES, text -> read(text, cycle));
        }

        @Override
        public void beginDays(boolean onMeanInfluent) {
            staysOnDayZero = onMeanInfluent && comesToRest();
        }

        @Override
        public void move(double day, double setPoint, double[] measurements, double[] outputs) {
            Arrays.fill(outputs, value(staysOnDayZero ? 0 : day));
        }

        @Override
        public OptionalDouble nextMove(double day) {
            double within = (day + EARLY) % cycle;
            double next = Objects.requireNonNullElse(values.higherKey(within), cycle + values.firstKey());
            return OptionalDouble.of(staysOnDayZero ? Double.POSITIVE_INFINITY : day + EARLY - within + next);
        }

        @Override
        public boolean remember(Memory memory) {
            return true;
        }

        @Override
        public boolean comesToRest() {
            return cycle > 1 || isConstant();
        }

        @Override
        public List<String> warnings() {
            return staysOnDayZero && !isConstant() ? List.of("a state that repeats has no days, so its timetable "
                    + "stays at the value of day 0, which is " + Numbers.format(value(0)) + ". A dynamic study "
                    + "follows the whole of it.") : List.of();
        }

        private double value(double day) {
            return Objects.requireNonNullElse(values.floorEntry((day + EARLY) % cycle), values.lastEntry()).getValue();
        }

        private boolean isConstant() {
            return Set.copyOf(values.values()).size() == 1;
        }
    }
}
