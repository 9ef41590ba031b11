package org.floc.solver.analysis.sensitivity;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.api.Setting;
import org.floc.api.batch.Outcome;
import org.floc.api.result.Companion;
import org.floc.api.result.Result;
import org.floc.api.study.Job;
import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.data.TimeSeries;
import org.floc.data.calendar.PlantCalendar;
import org.floc.model.Outfall;
import org.floc.model.OutfallKind;
import org.floc.solver.analysis.measured.Uncarried;

/** The median of some probes over time, between their 5th and 95th percentile. */
final class Bands {
    static final Setting SETTING = Setting.text("curves", "", "The variables that get a band over time, as a list. "
            + "If empty, what the permit limits.");
    private static final int MOST_DAYS = 700;

    private final List<Column> probes;
    private final List<Double> days;
    private final PlantCalendar calendar;
    private final List<List<Percentiles>> cells;

    /** The days are those of the nominal run, thinned if they are many. */
    Bands(Job job, VariedStudy experiment) {
        Optional<TimeSeries> series = Optional.ofNullable(experiment.nominal().series().get(Result.PROBES));
        double[] times = series.stream().flatMapToDouble(each -> DoubleStream.of(each.times())).distinct().toArray();
        int stride = Math.max(1, Math.ceilDiv(times.length, MOST_DAYS));
        days = IntStream.range(0, times.length).filter(row -> row % stride == 0 || row == times.length - 1)
                .mapToObj(row -> times[row]).toList();
        calendar = experiment.nominal().calendar();
        Map<String, Column> known = new LinkedHashMap<>();
        series.ifPresent(each -> each.columns().forEach(column -> known.put(column.name(), column)));
        for (String name : job.settings().list(SETTING.name())) {
            if (!known.containsKey(name)) {
                throw new InputException("setting curves: the study that is run records no \"" + name + "\". "
                        + Uncarried.hint(name, experiment.biology(), known.keySet()));
            }
        }
        // A state of rest has a first row and a last, and nothing to show over time.
        List<String> names = job.settings().has(SETTING.name()) ? job.settings().list(SETTING.name())
                : times.length > 2 ? limited(job) : List.of();
        probes = names.stream().filter(known::containsKey).map(known::get).toList();
        cells = probes.stream().map(probe -> Stream.generate(Percentiles::new).limit(days.size()).toList()).toList();
    }

    private static List<String> limited(Job job) {
        return job.plant().plant().getElements().stream()
                .filter(element -> element instanceof Outfall end && end.getKind() == OutfallKind.EFFLUENT)
                .flatMap(end -> job.flowsheet().permit().stream().map(limit -> end.getName() + "." + limit.quantity()))
                .distinct().toList();
    }

    List<String> probes() {
        return probes.stream().map(Column::name).toList();
    }

    List<Double> days() {
        return days;
    }

    void add(Outcome outcome) {
        for (int probe = 0; probe < outcome.traces().size(); probe++) {
            for (int day = 0; day < days.size(); day++) {
                cells.get(probe).get(day).accept(outcome.traces().get(probe).get(day));
            }
        }
    }

    void addTo(Result.Builder result) {
        var series = new TimeSeries.Builder(probes.stream()
                .flatMap(probe -> Stream.of(Companion.LOW.of(probe), probe, Companion.HIGH.of(probe))).toList());
        IntStream.range(0, days.size()).forEach(day -> series.add(days.get(day),
                cells.stream().flatMapToDouble(row -> DoubleStream.of(row.get(day).values())).toArray()));
        if (!probes.isEmpty()) {
            result.calendar(calendar).series("bands", series.build());
        }
    }
}
