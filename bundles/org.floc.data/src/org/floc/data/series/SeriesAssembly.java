package org.floc.data.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.data.InputException;
import org.floc.data.TimeSeries;
import org.floc.data.internal.TableNotes;
import org.floc.data.series.SourceColumn.Role;
import org.floc.data.series.SourceColumn.Use;
import org.floc.data.series.calendar.DataRows;
import org.floc.data.series.calendar.GapReport;
import org.floc.data.series.calendar.Gaps;
import org.floc.data.series.calendar.RowOrder;
import org.floc.data.series.calendar.RowSorter;
import org.floc.data.series.calendar.TimeAxis;
import org.floc.data.series.cells.TextSheet;
import org.floc.data.series.columns.BenchmarkLayout;
import org.floc.data.series.columns.ColumnConversion;
import org.floc.data.series.columns.ColumnPlan;
import org.floc.data.series.columns.ColumnPlanner;
import org.floc.data.series.columns.FoundTable;
import org.floc.data.series.columns.Heading;
import org.floc.data.series.columns.NumberColumn;
import org.floc.data.series.columns.Quantities;
import org.floc.data.series.columns.Roles;
import org.floc.data.series.columns.TimeColumns;
import org.floc.data.series.columns.TimePart;
import org.floc.data.series.columns.Tracks;
import org.floc.data.series.columns.Tracks.Track;

/** Makes the series of a table: reads its rows, settles numbers and times, sorts, converts and fills the gaps. */
final class SeriesAssembly {
    private static final int MOST_GAP_WARNINGS = 8;

    private final FoundTable table;
    private final SeriesMapping mapping;
    private final TableNotes report;
    private final Roles roles;
    private final Tracks tracks;
    private final TimeAxis time;
    private final DataRows rows;
    private final Map<ColumnPlan, double[]> values = new LinkedHashMap<>();
    private final Map<ColumnPlan, String> gaps = new LinkedHashMap<>();

    SeriesAssembly(FoundTable table, SeriesMapping mapping) {
        this.table = table;
        this.mapping = mapping;
        this.report = table.report();
        this.roles = new Roles(table.shape(), table.time(), mapping);
        this.tracks = new Tracks(roles, mapping, report);
        this.time = new TimeAxis(table, mapping);
        this.rows = new DataRows(table, roles, tracks, time);
    }

    /** With the tags of a long table after the file's own columns, for which all rows must be read. */
    FileLayout layout() {
        if (!tracks.isKeyed()) {
            return table.layout();
        }
        try {
            rows.read();
            return layout(tracks.named());
        } catch (InputException e) {
            // Reading the series meets the fault again, and names it.
            return table.layout();
        }
    }

    SeriesFile run(boolean asMeasured) {
        rows.read();
        double[] lines = rows.lines();
        List<Track> named = tracks.named();
        List<ColumnPlan> plans = new ColumnPlanner(table.shape(), named, report).plan(mapping, tracks::leavesOut);
        List<ColumnPlan> used = plans.stream().filter(ColumnPlan::holdsValues).toList();
        String marks = mapping.decimalMark().isEmpty() ? decimalMarks(used) : mapping.decimalMark();
        used.forEach(plan -> settle(plan, lines.length, marks));
        if (values.isEmpty()) {
            throw report.refusal("there is no column of numbers beside the time. Check the file and the mapping.");
        }
        double[] days = time.settle(marks, rows.hasValues(), asMeasured);
        RowOrder order = new RowSorter(table, roles, time.clock(), lines).sort(days, values);
        values.replaceAll((plan, column) -> order.arrange(column));
        FileLayout layout = layout(named);
        List<SourceColumn> columns = finish(plans, layout, new GapReport(order.days(), order.rows(), time.clock(),
                report), asMeasured);
        rows.unnamedPlaces().forEach(places -> places.report(used, report));
        reportGaps();
        reportIdleMapping(layout);
        TimeSeries series = new TimeSeries(order.days(), values.keySet().stream().map(ColumnPlan::target).toList(),
                values.values().toArray(double[][]::new));
        values.clear();
        double[] linesInOrder = order.arrange(lines);
        return new SeriesFile(BenchmarkLayout.of(table.shape()).map(known -> known.complete(series)).orElse(series),
                report.warnings(), layout, marks.length() == 1 ? marks : "", time.dateOrder(), columns, time.clock(),
                row -> (int) linesInOrder[row]);
    }

    private FileLayout layout(List<Track> named) {
        List<Heading> all = ColumnPlanner.headings(table.shape(), named);
        return all.size() == table.shape().headings().size() ? table.layout()
                : table.layout().with(all.stream().map(heading -> heading.label(all)).toList());
    }

    /** The decimal marks that the numbers prove. Where they prove none, commas or spaces between cells mean a point. */
    private String decimalMarks(List<ColumnPlan> used) {
        String marks = Stream.concat(Stream.of(time.marksShown()), used.stream()
                .map(plan -> plan.numbers().marksShown()))
                .flatMap(shown -> shown.chars().mapToObj(Character::toString)).distinct().collect(Collectors.joining());
        boolean usual = table.sheet() instanceof TextSheet text
                && (text.separator() == TextSheet.Separator.COMMA || text.separator() == TextSheet.Separator.SPACES);
        return marks.isEmpty() && usual && used.stream().noneMatch(plan -> plan.numbers().hasAmbiguousComma()) ? "."
                : marks;
    }

    private void settle(ColumnPlan plan, int size, String marks) {
        NumberColumn column = plan.numbers();
        double[] numbers = column.settle(size, mapping.decimalMark(), marks, report);
        column.interpret(numbers, plan.target(), report);
        boolean rowNumbers = table.shape().header() != null && plan.heading().text().isEmpty() && !plan.mapped()
                && IntStream.range(0, numbers.length).allMatch(row -> numbers[row] == numbers[0] + row);
        if (!rowNumbers && !Arrays.stream(numbers).allMatch(Double::isNaN)) {
            values.put(plan, numbers);
        } else if (!rowNumbers) {
            report.warn(plan.heading().place(), "it is left out, because all its values are gaps.");
        }
        if (Quantities.FLOW.equals(plan.target()) && column.looksGrouped() && ".".equals(marks)
                && mapping.decimalMark().isEmpty()) {
            report.warn(plan.heading().place(), "every point in it has three digits after it, and is taken as"
                    + " a decimal point. If it separates thousands, save the file without it.");
        }
    }

    private List<SourceColumn> finish(List<ColumnPlan> plans, FileLayout layout, GapReport missing,
            boolean asMeasured) {
        List<SourceColumn> columns = new ArrayList<>();
        for (Heading heading : table.shape().headings()) {
            columns.add(SourceColumn.without(layout.columns().get(heading.index()), roles.role(heading),
                    table.time().includes(heading) ? table.time().unit() : "", roles.use(heading)));
        }
        boolean states = ColumnPlanner.inStates(table.shape());
        for (ColumnPlan plan : plans) {
            int index = plan.heading().isTag() ? columns.size() : plan.heading().index();
            String source = layout.columns().get(index);
            SourceColumn column = values.containsKey(plan) ? finish(plan, source, states, missing, asMeasured)
                    : SourceColumn.without(source, plan.holdsValues() ? Role.NO_DATA : plan.role(), plan.unit(),
                    Use.NONE);
            if (plan.heading().isTag()) {
                columns.add(column);
            } else {
                columns.set(index, column);
            }
        }
        return columns;
    }

    private SourceColumn finish(ColumnPlan plan, String source, boolean states, GapReport missing, boolean asMeasured) {
        double[] column = values.get(plan);
        String unit = plan.role() == Role.QUANTITY ? ColumnConversion.apply(plan, column, states, report) : plan.unit();
        Optional<SourceColumn.Samples> samples = plan.heading().isTag()
                ? Optional.of(SourceColumn.Samples.of(column)) : Optional.empty();
        int filled = 0;
        if (!asMeasured && Gaps.any(column)) {
            filled = missing.count(plan.numbers(), column);
            // That a tag which nobody asked for was not sampled every time is no news.
            if (filled > 0 || plan.role() == Role.QUANTITY || plan.mapped()) {
                gaps.put(plan, missing.describe(plan.numbers(), column, plan.target().unit()));
            }
            Gaps.fill(missing.days(), column);
        }
        return new SourceColumn(source, plan.role(), plan.target().name(), unit, plan.target().unit(), filled, Use.NONE,
                samples);
    }

    /** Floc's own quantities come first, and a file with very many gappy columns gets one line for the rest. */
    private void reportGaps() {
        List<ColumnPlan> gappy = gaps.keySet().stream().filter(plan -> !gaps.get(plan).isEmpty())
                .sorted(Comparator.comparing(ColumnPlan::role)).toList();
        gappy.stream().limit(MOST_GAP_WARNINGS).forEach(plan -> report.warn(plan.heading().place(), gaps.get(plan)));
        if (gappy.size() > MOST_GAP_WARNINGS) {
            report.warn("gaps are also filled in " + TableNotes.quote(gappy.stream().skip(MOST_GAP_WARNINGS)
                    .map(plan -> plan.target().name()).toList()) + ".");
        }
    }

    private void reportIdleMapping(FileLayout layout) {
        boolean numbers = table.time().kind() == TimeColumns.Kind.ELAPSED;
        reportIdle(table.sheet() instanceof TextSheet, "sheet", mapping.sheet(), "it is no workbook");
        reportIdle(!numbers, "time unit", mapping.timeUnit(), "its times are not plain numbers");
        reportIdle(time.clock().isEmpty(), "date order", mapping.dateOrder(), "it has no dates");
        reportIdle(numbers || table.time().has(TimePart.PERIOD), "choice of stamps", mapping.stamps(),
                "its times are plain numbers");
        reportIdle(!layout.encoding().equals(mapping.encoding()), "encoding", mapping.encoding(), "it is Unicode");
    }

    private void reportIdle(boolean idle, String what, String given, String because) {
        if (idle && !given.isEmpty()) {
            report.warn("the " + what + " " + TableNotes.quote(given) + " has no effect, because " + because
                    + ". Leave it out.");
        }
    }
}
