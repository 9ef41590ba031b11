package org.floc.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.api.result.Companion;
import org.floc.api.result.Result;
import org.floc.data.Column;
import org.floc.data.Table;
import org.floc.data.TimeSeries;
import org.floc.engine.Judgement;
import org.floc.model.Element;
import org.floc.model.Influent;
import org.floc.model.LimitMeasure;
import org.floc.model.Outfall;
import org.floc.model.OutfallKind;
import org.floc.model.Plant;
import org.floc.model.Vessel;

/** Chooses the columns that are worth a chart. Those that stand still are left out. */
final class ChartChoice {
    private static final String TIME = "time [d]";
    private static final int MOST_CHARTS = 12;
    private static final List<Map.Entry<String, String>> IN_VESSELS = List.of(Map.entry("level", "Level"),
            Map.entry("S_O", "Dissolved oxygen"), Map.entry("S_NH", "Ammonium"), Map.entry("S_NO", "Nitrate"),
            Map.entry("S_PO4", "Phosphate"), Map.entry("TSS", "Suspended solids"));

    private final TimeSeries series;
    private final String across;
    private final double[] xs;
    private final List<LineChart> charts = new ArrayList<>();

    private ChartChoice(TimeSeries series, String across) {
        this.series = series;
        this.across = across;
        xs = series.times();
    }

    /** Flows, the tanks' main contents, the air and the effluent beside its limits. */
    static List<LineChart> ofProbes(TimeSeries probes, Plant plant, Result result) {
        var choice = new ChartChoice(probes, TIME);
        Predicate<Element> isEffluent = each -> each instanceof Outfall end && end.getKind() == OutfallKind.EFFLUENT;
        choice.add("Flow", "flow", plant, isEffluent.or(Influent.class::isInstance), List.of());
        IN_VESSELS.forEach(quantity -> choice.add(quantity.getValue(), quantity.getKey(), plant,
                Vessel.class::isInstance, List.of()));
        choice.add("Power", "power", plant, each -> true, List.of());
        result.limits().stream().filter(limit -> limit.form().measure() == LimitMeasure.CONCENTRATION)
                .map(Judgement.Verdict::quantity).distinct().forEach(quantity -> choice.add("Effluent " + quantity,
                        quantity, plant, isEffluent, LimitLine.of(result, quantity)));
        return choice.charts.isEmpty() ? ofSeries(probes) : choice.charts;
    }

    /** For each controller, what it sees and what it moves, with a chart for each unit. */
    static List<LineChart> ofLoops(TimeSeries probes, Plant plant) {
        var choice = new ChartChoice(probes, TIME);
        return LoopColumns.of(plant, probes).stream().flatMap(loop -> Stream.of(loop.seen(), loop.moved()))
                .flatMap(names -> choice.byUnit(names.stream().map(probes::indexOf))).limit(MOST_CHARTS).toList();
    }

    /** A chart for each unit. */
    static List<LineChart> ofUnits(TimeSeries series) {
        return new ChartChoice(series, TIME).byUnit(IntStream.range(0, series.columns().size()).boxed()).toList();
    }

    private Stream<LineChart> byUnit(Stream<Integer> columns) {
        return columns.collect(Collectors.groupingBy(this::unit, LinkedHashMap::new, Collectors.toList())).values()
                .stream().map(group -> chart(group.subList(0, Math.min(group.size(), LineChart.COLOURS))));
    }

    static List<LineChart> ofSeries(TimeSeries series) {
        List<String> accompanied = Companion.accompanied(series);
        return accompanied.isEmpty() ? new ChartChoice(series, TIME).byUnitAndSize()
                : accompanied.stream().limit(MOST_CHARTS).map(name -> withCompanions(series, name)).toList();
    }

    private static LineChart withCompanions(TimeSeries series, String name) {
        int column = series.indexOf(name);
        return new LineChart(Columns.header(series.columns().get(column)), TIME, series.times(),
                Map.of(name, series.values(column)), List.of(), Companion.all(series, name));
    }

    /** Charts over the first column, if that is a number that rises from row to row. */
    static List<LineChart> ofTable(Table table) {
        if (table.rows().size() < 3 || table.columns().size() < 2) {
            return List.of();
        }
        double[] xs = Columns.numbers(table.rows(), 0);
        if (!Columns.rises(xs)) {
            return List.of();
        }
        // Days that only rise tell when a row was, and not what was found.
        List<Integer> shown = IntStream.range(1, table.columns().size()).boxed()
                .filter(column -> !"d".equals(table.columns().get(column).unit())
                        || !Columns.rises(Columns.numbers(table.rows(), column)))
                .toList();
        var series = new TimeSeries(xs, shown.stream().map(table.columns()::get).toList(),
                shown.stream().map(column -> Columns.numbers(table.rows(), column)).toArray(double[][]::new));
        return new ChartChoice(series, Columns.header(table.columns().getFirst())).byUnitAndSize();
    }

    private void add(String title, String quantity, Plant plant, Predicate<Element> where, List<LimitLine> limits) {
        List<Element> places = plant.getElements().stream().filter(where)
                .filter(element -> series.indexOf(element.getName() + "." + quantity) >= 0).toList();
        Map<String, double[]> curves = new LinkedHashMap<>();
        String unit = "";
        int count = Math.min(places.size(), LineChart.COLOURS);
        for (int i = 0; i < count; i++) {
            Element place = places.get(count == 1 ? 0 : i * (places.size() - 1) / (count - 1));
            int column = series.indexOf(place.getName() + "." + quantity);
            unit = series.columns().get(column).unit();
            curves.put(place.getName(),
                    limits.isEmpty() ? series.values(column) : Columns.whileFlowing(series, place.getName(), column));
        }
        String name = count == 1 && limits.isEmpty() ? title + " in " + places.getFirst().getName() : title;
        String caption = Columns.header(new Column(name, unit))
                + (limits.isEmpty() ? "" : ", and the limit on its mean");
        var chart = new LineChart(caption, across, xs, curves, limits);
        if (chart.moves()) {
            charts.add(chart);
        }
    }

    /** Columns of one unit share a chart, unless one would dwarf another. */
    private List<LineChart> byUnitAndSize() {
        List<List<Integer>> groups = new ArrayList<>();
        double[] sizes = new double[series.columns().size()];
        for (int index = 0; index < sizes.length; index++) {
            int column = index;
            if (!chart(List.of(column)).moves()) {
                continue;
            }
            sizes[column] = Arrays.stream(series.values(column)).filter(Double::isFinite).map(Math::abs)
                    .max().orElse(0);
            groups.stream().filter(group -> group.size() < LineChart.COLOURS && !unit(column).isEmpty()
                    && unit(column).equals(unit(group.getFirst()))
                    && Math.abs(Math.log(sizes[column] / sizes[group.getFirst()])) < Math.log(4)).findFirst()
                    .ifPresentOrElse(group -> group.add(column), () -> groups.add(new ArrayList<>(List.of(column))));
        }
        return groups.stream().limit(MOST_CHARTS).map(this::chart).toList();
    }

    private LineChart chart(List<Integer> columns) {
        Map<String, double[]> curves = new LinkedHashMap<>();
        columns.forEach(column -> curves.put(series.columns().get(column).name(), series.values(column)));
        String title = Markup.shorten(String.join(", ", curves.keySet()), 50);
        return new LineChart(Columns.header(new Column(title, unit(columns.getFirst()))), across, xs, curves,
                List.of());
    }

    private String unit(int column) {
        return series.columns().get(column).unit();
    }
}
