package org.floc.ui.results.charts;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.osgi.util.NLS;
import org.floc.api.result.Companion;
import org.floc.api.result.Result;
import org.floc.api.result.Schedule;
import org.floc.data.Column;
import org.floc.data.TimeSeries;
import org.floc.data.calendar.PlantCalendar;
import org.floc.kinetics.KineticModel;
import org.floc.model.BatchReactor;
import org.floc.model.Element;
import org.floc.model.Influent;
import org.floc.model.Limit;
import org.floc.model.Outfall;
import org.floc.model.OutfallKind;
import org.floc.model.Reactor;
import org.floc.model.Vessel;
import org.floc.report.Columns;
import org.floc.report.LimitLine;
import org.floc.report.LoopColumns;
import org.floc.ui.results.Figures;
import org.floc.ui.results.Messages;
import org.floc.ui.results.runs.FinishedRun;

/** The columns of one series of a run, as an engineer looks for them. */
public final class Variables {
    private static final int FEW = 4;
    private static final int MANY = 8;

    private final FinishedRun run;
    private final String name;
    private final TimeSeries series;
    private final Map<String, String> meanings = new HashMap<>();

    public Variables(FinishedRun run, String name) {
        this.run = run;
        this.name = name;
        series = run.result().series().get(name);
        run.model().components().forEach(component -> meanings.put(component.name(), component.help()
                .replaceFirst("\\.$", "")));
        meanings.putAll(Map.of("COD", Messages.meansCod, "BOD5", Messages.meansBod, "TN", Messages.meansTn, "TKN",
                Messages.meansTkn, "TP", Messages.meansTp, "TSS", Messages.meansTss));
    }

    /** Without companions, which come with their columns. */
    List<Column> columns() {
        return series.columns().stream().filter(column -> !Companion.isOne(series, column.name())).toList();
    }

    /** What stands before the last dot; empty if there is none. */
    static String place(String column) {
        return column.substring(0, Math.max(0, column.lastIndexOf('.')));
    }

    static String quantity(String column) {
        return column.substring(column.lastIndexOf('.') + 1);
    }

    /** In words; empty if the name says it all. */
    String meaning(Column column) {
        return meanings.getOrDefault(quantity(column.name()), "");
    }

    /** The columns whose name, meaning or unit has every word of the text, whatever the case. */
    public List<Column> matching(String text) {
        Predicate<String> wanted = Figures.search(text);
        return columns().stream().filter(column -> wanted.test(column.header() + " " + meaning(column))).toList();
    }

    /** Choices that answer the usual questions, by title. The first is the one to start with. */
    public Map<String, List<String>> views() {
        Map<KineticModel.Role, String> roles = run.model().roles();
        List<String> oxygen = Stream.ofNullable(roles.get(KineticModel.Role.OXYGEN)).toList();
        List<String> nutrients = Stream.of(Stream.ofNullable(roles.get(KineticModel.Role.AMMONIUM)),
                meanings.keySet().stream().filter(each -> each.startsWith("S_NO")).sorted(),
                Stream.ofNullable(roles.get(KineticModel.Role.PHOSPHATE)), oxygen.stream()).flatMap(each -> each)
                        .toList();
        List<String> limited = run.plant().getPermit().getLimits().stream().map(Limit::getQuantity).toList();
        List<String> nitrogenAndPhosphorus = Stream.concat(Stream.of("TN", "TP"), nutrients.stream().limit(2)).toList();
        Map<String, List<String>> views = new LinkedHashMap<>();
        Companion.accompanied(series).forEach(column -> views.put(column, List.of(column)));
        names(BatchReactor.class).limit(MANY).forEach(reactor -> views.put(NLS.bind(Messages.viewNutrients, reactor),
                present(Stream.of(reactor), nutrients)));
        views.put(Messages.viewEffluent, present(effluents().limit(1), nitrogenAndPhosphorus));
        views.put(Messages.viewPermit, present(effluents().limit(1), limited));
        views.put(Messages.viewOxygen, present(names(Reactor.class), oxygen));
        views.put(Messages.viewLevels, present(names(Vessel.class), List.of("level")));
        views.put(Messages.viewFlows, present(Stream.concat(names(Influent.class), names(Outfall.class)),
                List.of("flow")));
        views.put(Messages.viewSolids, present(names(Reactor.class), List.of("TSS")));
        views.values().removeIf(List::isEmpty);
        if (views.isEmpty()) {
            views.put(Messages.viewFirst, columns().stream().limit(FEW).map(Column::name).toList());
        }
        return views;
    }

    /** For each controller that was switched on, by title, its set point with what it measures and moves. */
    public Map<String, List<String>> loops() {
        Map<String, List<String>> views = new LinkedHashMap<>();
        LoopColumns.of(run.plant(), series)
                .forEach(loop -> views.put(NLS.bind(Messages.viewLoop, loop.controller()), loop.main(series)));
        return views;
    }

    /** The first of the {@link #views}. */
    public Picture usualPicture() {
        Map<String, Integer> chosen = new LinkedHashMap<>();
        views().values().iterator().next().forEach(column -> chosen.put(column, chosen.size()));
        return picture(chosen, List.of());
    }

    private Stream<String> names(Class<? extends Element> type) {
        return run.plant().getElements().stream().filter(type::isInstance).map(Element::getName);
    }

    private Stream<String> effluents() {
        return run.plant().getElements().stream()
                .filter(element -> element instanceof Outfall outfall && outfall.getKind() == OutfallKind.EFFLUENT)
                .map(Element::getName);
    }

    /** A quantity that the model leaves at zero throughout is not worth a curve. */
    private List<String> present(Stream<String> places, List<String> quantities) {
        return places.flatMap(place -> quantities.stream().map(quantity -> place + "." + quantity)).distinct()
                .filter(column -> has(column) && DoubleStream.of(series.values(series.indexOf(column)))
                .anyMatch(value -> value != 0))
                .limit(MANY).toList();
    }

    public boolean has(String column) {
        return series.indexOf(column) >= 0;
    }

    /** The chosen columns, given with their colours, of this run and of those laid over it. */
    public Picture picture(Map<String, Integer> chosen, List<FinishedRun> overlaid) {
        List<FinishedRun> runs = Stream.concat(Stream.of(run),
                overlaid.stream().filter(other -> other.result().series().containsKey(name))).toList();
        List<Curve> curves = new ArrayList<>();
        for (FinishedRun each : runs) {
            TimeSeries its = each.result().series().get(name);
            chosen.forEach((column, colour) -> {
                int index = its.indexOf(column);
                if (index >= 0 && has(column)) {
                    curves.add(curve(its, index, colour, runs.indexOf(each)));
                }
            });
        }
        List<Picture.Level> limits = curves.stream()
                .filter(curve -> curve.run() == 0 && isInEffluent(curve.name()))
                .flatMap(curve -> LimitLine.of(run.result(), quantity(curve.name())).stream()
                        .map(line -> new Picture.Level(line, curve))).toList();
        Company company = new Company(series, chosen);
        curves.addAll(company.curves());
        List<Schedule.Slot> shaded = company.notFitted().map(List::of).orElseGet(() -> shading(chosen.keySet()));
        return new Picture(Picture.TIME, curves, limits, curves.isEmpty() ? List.of() : shaded,
                runs.stream().map(FinishedRun::label).toList(), company.bands(), sharedCalendar(runs));
    }

    /** Runs are laid over each other by their days, which have dates only if they are the same in all. */
    private PlantCalendar sharedCalendar(List<FinishedRun> runs) {
        PlantCalendar own = run.result().calendar();
        return runs.stream().allMatch(each -> each.result().calendar().equals(own)) ? own : PlantCalendar.UNDATED;
    }

    private boolean isInEffluent(String column) {
        return Result.PROBES.equals(name) && effluents().anyMatch(place(column)::equals);
    }

    /** An effluent that mostly rests, as that of a batch plant does, is points. Overlaid runs need their dashes. */
    private Curve curve(TimeSeries its, int index, int colour, int overlay) {
        Column column = its.columns().get(index);
        boolean gapped = isInEffluent(column.name()) && "g/m3".equals(column.unit());
        double[] values = gapped ? Columns.whileFlowing(its, place(column.name()), index) : its.values(index);
        return new Curve(column.name(), column.unit(), its.times(), values, colour, overlay,
                !gapped || overlay > 0 || 2 * DoubleStream.of(values).filter(Double::isNaN).count() < values.length);
    }

    /** The phases of the one reactor that the columns are about, or of the only one that there is. */
    private List<Schedule.Slot> shading(Set<String> columns) {
        Map<String, List<Schedule.Slot>> phases = run.phases();
        if (phases.size() > 1) {
            phases.keySet().removeIf(reactor -> columns.stream().noneMatch(column -> column.startsWith(reactor + ".")));
        }
        return Result.PROBES.equals(name) && phases.size() == 1 ? phases.values().iterator().next() : List.of();
    }

    /** The series with the chosen columns and their companions alone. */
    public TimeSeries only(Collection<String> chosen) {
        int[] indices = chosen.stream()
                .flatMap(column -> Stream.concat(Stream.of(column),
                        Stream.of(Companion.values()).map(kind -> kind.of(column))))
                .mapToInt(series::indexOf).filter(index -> index >= 0).toArray();
        return new TimeSeries(series.times(), IntStream.of(indices).mapToObj(series.columns()::get).toList(),
                IntStream.of(indices).mapToObj(series::values).toArray(double[][]::new));
    }
}
