package org.floc.measurements;

import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Has JMH time each kernel in a process of its own, and prints a table. The argument is B, in seconds. */
public final class Kernels {
    private Kernels() {
    }

    public static void main(String[] args) throws RunnerException {
        double b = Double.parseDouble(args[0]);
        Options options = new OptionsBuilder().mode(Mode.AverageTime).timeUnit(TimeUnit.MICROSECONDS).forks(1)
                .warmupIterations(1).warmupTime(TimeValue.seconds(5))
                .measurementIterations(5).measurementTime(TimeValue.milliseconds(500)).shouldFailOnError(true).build();
        var runner = new Runner(options, OutputFormatFactory.createFormatInstance(System.err, VerboseMode.NORMAL));
        var table = new StringBuilder("| Kernel | Plant | Time | Calls in one B |\n| --- | --- | --- | --- |\n");
        for (RunResult run : runner.run()) {
            double micros = run.getPrimaryResult().getScore();
            table.append(String.format(Locale.ROOT, "| `%s` | %s | %.2f ± %.2f µs | %.1f |%n",
                    run.getPrimaryResult().getLabel(), Objects.toString(run.getParams().getParam("plant"), ""), micros,
                    run.getPrimaryResult().getScoreError(), 1e6 * b / micros));
        }
        System.out.print(table);
    }
}
