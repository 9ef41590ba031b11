package org.floc.solver.control.blowers;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.api.Setting;
import org.floc.api.Settings;
import org.floc.api.Solver;
import org.floc.api.result.Result;
import org.floc.api.result.Verdict;
import org.floc.api.study.Job;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.floc.data.Suggestions;
import org.floc.data.Table;
import org.floc.model.Header;
import org.floc.model.Plant;
import org.floc.model.Study;
import org.floc.model.edit.Entries;
import org.floc.model.edit.Plants;
import org.floc.model.flow.Signals;
import org.floc.model.flow.Wiring;
import org.floc.model.meta.Range;

/**
 * Tells what dispatch would save at equal air. It simulates the plant as it is drawn, and then has a {@link Dispatcher}
 * give the very air that the header gave, at the pressure that it had.
 */
public final class DispatchStudy implements Solver {
    private static final int USUAL_ROWS = 100;

    @Override
    public List<Setting> settings() {
        return Stream.concat(Stream.of(
                Setting.text("study", "", "The dynamic study whose air is dispatched. If empty, the first."),
                Setting.text("header", "", "The header whose blowers are dispatched. If empty, the first."),
                Setting.number("days", "d", Range.above(0), 0, "Stands in for the length of that study.").optional(),
                Setting.file("weather", "A data file that stands in for the first influent."),
                Setting.number("period", "min", Range.atLeast(0.1), 5, "Time between two moves of the dispatch.")),
                Dispatcher.SETTINGS.stream()).toList();
    }

    @Override
    public void solve(Job job, Result.Builder result) {
        Settings settings = job.settings();
        Plant whole = job.plant().plant();
        Study study = choose(settings, "study", Study::getName, "The plant has no dynamic study. Add one.",
                whole.getStudies().stream().filter(each -> "dynamic".equals(each.getSolver())).toList());
        Plant plant = job.plant().with(Entries.texts(study.getOverrides())).plant();
        Header header = choose(settings, "header", Header::getName,
                "The plant has no header. Link its blowers to one, and that to their diffusers.",
                Plants.all(plant, Header.class));
        Station station = Station.of(header, new Signals(new Wiring(plant)).blowers(header));
        Map<String, String> overrides = new LinkedHashMap<>();
        overrides.put("study.interval", Numbers.exact(settings.number("period")));
        if (settings.has("days")) {
            overrides.put("study.days", Numbers.exact(settings.number("days")));
        }
        settings.file("weather").ifPresent(file -> overrides.put("study.weather", file.toAbsolutePath().toString()));
        Result drawn = StudyRunner.run(new Request(job.plant(), study.getName(), overrides, job.seed(), 1),
                job.monitor());
        drawn.warnings().forEach(warning -> result.warn("As drawn, " + warning));
        result.verdict(drawn.verdict()).calendar(drawn.calendar());
        if (drawn.verdict().status() != Verdict.Status.NOT_APPLICABLE) {
            result.basis("This is the verdict of the study " + study.getName() + ", whose air the dispatch gives.");
        }
        new RunDispatch(station, header.getName(), drawn.series().get(Result.PROBES))
                .run(new Dispatcher(station, settings), job.monitor(), result);
        result.table("loads", loads(station, station.mostRunning(settings)));
    }

    private static <T> T choose(Settings settings, String setting, Function<T, String> name, String none, List<T> all) {
        if (all.isEmpty()) {
            throw new InputException(none);
        }
        return all.stream().filter(each -> !settings.has(setting) || settings.text(setting).equals(name.apply(each)))
                .findFirst().orElseThrow(() -> new InputException("setting " + setting + ": there is no suitable "
                        + setting + " \"" + settings.text(setting) + "\". "
                        + Suggestions.hint(settings.text(setting), all.stream().map(name).toList())));
    }

    /** The best loads for round amounts of air, with no reserve and no regard to starts. */
    private static Table loads(Station station, int mostRunning) {
        LeastPower optimum = new LeastPower(station.curves(), mostRunning);
        List<LeastPower.Duty> free = Collections.nCopies(station.size(), LeastPower.Duty.FREE);
        double most = Arrays.stream(optimum.of(Double.POSITIVE_INFINITY, 0, free).flows()).sum();
        double step = Math.pow(10, Math.round(Math.log10(most / USUAL_ROWS)));
        List<List<Object>> rows = IntStream.rangeClosed(1, (int) Math.ceil(most / step)).mapToObj(row -> {
            double air = Math.min(most, step * row);
            LeastPower.Loading best = optimum.of(air, air, free);
            return Table.cells(new double[] {air, best.power()}, best.flows());
        }).toList();
        return new Table(Stream.concat(Stream.of(new Column("air", "m3/h"), new Column("power", "kW")),
                station.columns().stream()).toList(), rows);
    }
}
