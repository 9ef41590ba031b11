package org.floc.engine;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.data.TimeSeries;
import org.floc.data.calendar.PlantCalendar;
import org.floc.engine.LogInput.Kind;
import org.floc.engine.run.LogDriver;
import org.floc.engine.run.Machine;
import org.floc.engine.run.PhaseMachine;

/** The log that a run follows, if it follows one. */
final class RunLog {
    private static final String HOLDS = "heldByLog";

    private final Flowsheet flowsheet;
    private final Machine machine;
    private final RunLoop runLoop;
    private final List<PhaseMachine> phaseMachines;
    private final Consumer<String> warnings;
    /** Both are null without a log. */
    private OperatingLog log;
    private LogDriver driver;

    RunLog(Flowsheet flowsheet, Machine machine, RunLoop runLoop, List<PhaseMachine> phaseMachines,
            Consumer<String> warnings) {
        this.flowsheet = flowsheet;
        this.machine = machine;
        this.runLoop = runLoop;
        this.phaseMachines = phaseMachines;
        this.warnings = warnings;
    }

    /** Takes up the plant's own log for days that start anew. Mean feeds get its means. */
    void beginDays(PlantCalendar calendar, boolean onMeanFeeds) {
        flowsheet.log().ifPresent(own -> {
            if (onMeanFeeds) {
                followMeans(own);
            } else {
                follow(own.on(calendar));
            }
        });
    }

    private void followMeans(OperatingLog own) {
        int[] values = IntStream.range(0, own.inputs().size()).filter(k -> own.inputs().get(k).kind() == Kind.VALUE)
                .toArray();
        List<Column> columns = IntStream.of(values).mapToObj(own.series().columns()::get).toList();
        if (values.length > 0) {
            follow(OperatingLog.of(new TimeSeries(new double[1], columns, IntStream.of(values)
                    .mapToObj(k -> new double[] {own.mean(k)}).toArray(double[][]::new)), PlantCalendar.UNDATED,
                    flowsheet));
        }
        warnings.accept("log: a steady or a periodic state has no dates, so " + (values.length == 0 ? ""
                : "it has the log's mean of " + columns.stream().map(Column::name).collect(Collectors.joining(", ")))
                + (values.length == own.inputs().size() ? ""
                        : (values.length == 0 ? "" : ", and ") + "the cycles run as they are drawn") + ".");
    }

    /** It is on the days of the run. */
    void follow(OperatingLog placed) {
        stop();
        log = placed;
        driver = new LogDriver(machine, log, phaseMachines, runLoop, warnings);
        runLoop.addBeforeLoops(driver);
    }

    /** Starts the reactors from what the log says now, and tells if their contents may have changed. */
    void takeLevels(Runnable changed) {
        if (tellsPhases()) {
            driver.begin();
            changed.run();
        }
    }

    private boolean tellsPhases() {
        return drives(input -> input.kind().tellsPhase());
    }

    void stop() {
        if (driver != null) {
            driver.stop();
            runLoop.remove(driver);
            driver = null;
            log = null;
        }
    }

    /** A phase that a log held is let go when it is restored. The log of this run takes it up again, if it has one. */
    void remember(Memory memory) {
        if (!memory.isRestoring() && tellsPhases()) {
            memory.flag(HOLDS, true);
        } else if (memory.isRestoring() && memory.has(HOLDS) && memory.flag(HOLDS, false)) {
            phaseMachines.forEach(PhaseMachine::release);
        }
    }

    /** Throws an {@link InputException} if a solver is about to change what the log drives. */
    void checkFree(Predicate<LogInput> changed, String what) {
        if (drives(changed)) {
            throw new InputException("The study changes " + what + " during its run, but the plant's log drives that "
                    + "too. Run it without the log, by an empty log.series, or leave those columns out.");
        }
    }

    private boolean drives(Predicate<LogInput> which) {
        return log != null && log.inputs().stream().anyMatch(which);
    }
}
