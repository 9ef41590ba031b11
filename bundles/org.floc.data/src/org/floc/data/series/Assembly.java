package org.floc.data.series;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import org.floc.data.TimeSeries;
import org.floc.data.series.SourceColumn.Role;

/** Makes the series of a table: reads its rows, settles numbers and times, sorts, converts and fills the gaps. */
final class Assembly {
    private static final int MOST_GAP_WARNINGS = 8;

    private final FoundTable table;
    private final SeriesMapping mapping;
    private final boolean asMeasured;
    private final Report report;
    private final List<ColumnPlan> plans;
    private final Map<ColumnPlan, NumberColumn> read = new LinkedHashMap<>();
    private final Map<ColumnPlan, double[]> values = new LinkedHashMap<>();

    Assembly(FoundTable table, SeriesMapping mapping, boolean asMeasured) {
        this.asMeasured = asMeasured;
        this.table = table;
        this.mapping = mapping;
        this.report = table.report();
        this.plans = ColumnPlan.of(table.shape(), table.time(), mapping, report);
        plans.stream().filter(ColumnPlan::holdsValues).forEach(plan ->
                read.put(plan, new NumberColumn(plan.heading(), !Quantities.PRICE.equals(plan.target()))));
    }

    SeriesFile run() {
        TimeAxis time = new TimeAxis(table.time(), mapping, report);
        DataRows rows = new DataRows(table, time, List.copyOf(read.values()));
        rows.read();
        dropColumnsWithoutNumbers();
        String marks = mapping.decimalMark().isEmpty() ? rows.decimalMarks(List.copyOf(read.values()))
                : mapping.decimalMark();
        settleNumbers(marks);
        double[] allLines = rows.lines();
        boolean elapsed =
                table.time().kind() == TimeColumns.Kind.ELAPSED || table.layout().columns().contains("time [d]");
        RowOrder order = RowOrder.of(time.settle(mapping.decimalMark(), marks, rows.hasValues(), asMeasured),
                allLines, List.copyOf(values.values()), table.time(), elapsed, report);
        values.replaceAll((plan, column) -> order.arrange(column));
        boolean states = ColumnPlan.inStates(table.shape());
        List<SourceColumn> columns = plans.stream().map(plan -> finish(plan, order.days(), states)).toList();
        reportGaps(columns);
        reportIdleMapping(time.clock().isPresent());
        TimeSeries series = new TimeSeries(order.days(), values.keySet().stream().map(ColumnPlan::target).toList(),
                values.values().toArray(double[][]::new));
        values.clear();
        double[] lines = order.arrange(allLines);
        return new SeriesFile(BenchmarkLayout.of(table.shape()).map(layout -> layout.complete(series)).orElse(series),
                report.warnings(), table.layout(), marks.length() == 1 ? marks : "", time.dateOrder(),
                columns, time.clock(), row -> (int) lines[row]);
    }

    private void reportIdleMapping(boolean dated) {
        reportIdle(table.sheet() instanceof TextSheet, "sheet", mapping.sheet(), "it is no workbook");
        reportIdle(table.time().kind() != TimeColumns.Kind.ELAPSED, "time unit", mapping.timeUnit(),
                "its times are not plain numbers");
        reportIdle(!dated, "date order", mapping.dateOrder(), "it has no dates");
    }

    private void reportIdle(boolean idle, String what, String given, String because) {
        if (idle && !given.isEmpty()) {
            report.warn("the " + what + " " + Report.quote(given) + " has no effect, because " + because
                    + ". Leave it out.");
        }
    }

    /** A column of remarks goes quietly. One that the user or its header calls a quantity must hold numbers. */
    private void dropColumnsWithoutNumbers() {
        List<String> left = new ArrayList<>();
        for (ColumnPlan plan : List.copyOf(read.keySet())) {
            NumberColumn column = read.get(plan);
            boolean optional = plan.role() == Role.OTHER && !plan.mapped();
            if (!optional || !column.isText()) {
                column.refuseDamage(report);
            }
            if (!column.hasNumbers() || column.isText()) {
                read.remove(plan);
                column.reportVerdicts(report);
                if (!optional || !plan.unit().isEmpty() || column.seemsMeasured()) {
                    left.add(plan.heading().label(table.shape().headings()));
                }
            }
        }
        if (!left.isEmpty()) {
            report.warn("left out for want of numbers: " + Report.quote(left) + ".");
        }
    }

    private void settleNumbers(String marks) {
        read.forEach((plan, column) -> {
            double[] numbers = column.settle(mapping.decimalMark(), marks, report);
            boolean rowNumbers = table.shape().header() != null && plan.heading().text().isEmpty() && !plan.mapped()
                    && IntStream.range(0, numbers.length).allMatch(row -> numbers[row] == numbers[0] + row);
            if (!rowNumbers) {
                values.put(plan, numbers);
            }
            if (Quantities.FLOW.equals(plan.target()) && column.looksGrouped() && ".".equals(marks)
                    && mapping.decimalMark().isEmpty()) {
                report.warn(plan.heading().place(), "every point in it has three digits after it, and is taken as"
                        + " a decimal point. If it separates thousands, save the file without it.");
            }
        });
        if (values.isEmpty()) {
            throw report.refusal("there is no column of numbers beside the time. Check the file and the mapping.");
        }
    }

    private SourceColumn finish(ColumnPlan plan, double[] days, boolean states) {
        String source = table.layout().columns().get(plan.heading().index());
        double[] column = values.get(plan);
        if (column == null) {
            return SourceColumn.without(source, plan.holdsValues() ? Role.NO_DATA : plan.role(), plan.unit());
        }
        String unit = plan.role() == Role.QUANTITY ? Conversion.apply(plan, column, states, report) : plan.unit();
        int gaps = asMeasured ? 0 : Gaps.fill(days, column);
        return new SourceColumn(source, plan.role(), plan.target().name(), unit, plan.target().unit(), gaps);
    }

    /** Floc's own quantities come first, and a file with very many gappy columns gets one line for the rest. */
    private void reportGaps(List<SourceColumn> columns) {
        List<ColumnPlan> gappy = plans.stream().filter(plan -> columns.get(plan.heading().index()).gapsFilled() > 0)
                .sorted(Comparator.comparing(ColumnPlan::role)).toList();
        for (ColumnPlan plan : gappy.subList(0, Math.min(gappy.size(), MOST_GAP_WARNINGS))) {
            Tally gaps = read.get(plan).gaps();
            report.warn(plan.heading().place(), Report.count(columns.get(plan.heading().index()).gapsFilled(), "gap")
                    + " in " + Report.count(values.get(plan).length, "row") + " filled from the nearest values; the"
                    + " first is " + gaps.quoted().replace("\"\"", "an empty cell") + " in " + report.line(gaps.line())
                    + ".");
        }
        if (gappy.size() > MOST_GAP_WARNINGS) {
            report.warn("gaps are also filled in " + Report.quote(gappy.stream().skip(MOST_GAP_WARNINGS)
                    .map(plan -> plan.target().name()).toList()) + ".");
        }
    }
}
