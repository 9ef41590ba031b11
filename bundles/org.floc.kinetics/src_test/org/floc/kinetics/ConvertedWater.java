package org.floc.kinetics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.floc.kinetics.symbolic.Expr;
import org.floc.kinetics.symbolic.Program;

/** Converted water in numbers, with the alarms that are raised. */
record ConvertedWater(double[] water, Map<Content, Double> released, List<String> alarms) {
    /** Of what reads no state. */
    static ConvertedWater of(Conversion.Converted converted) {
        return compile(converted).apply(new double[0]);
    }

    static double value(Expr fixed) {
        return evaluate(Program.of(List.of(fixed)), fixed, new double[0])[0];
    }

    static Function<double[], ConvertedWater> compile(Conversion.Converted converted) {
        List<Expr> outputs = new ArrayList<>(List.of(converted.concentrations()));
        int size = outputs.size();
        Content.LOADS.forEach(content -> outputs.add(converted.released().get(content)));
        outputs.addAll(converted.alarms().values());
        List<String> sentences = List.copyOf(converted.alarms().keySet());
        Program program = Program.of(outputs);
        return state -> {
            double[] out = evaluate(program, outputs.getFirst(), state);
            return new ConvertedWater(Arrays.copyOf(out, size), Content.LOADS.stream()
                    .collect(Collectors.toMap(load -> load, load -> out[size + Content.LOADS.indexOf(load)])),
                    IntStream.range(0, sentences.size()).filter(i -> out[size + Content.LOADS.size() + i] < 0)
                            .mapToObj(sentences::get).toList());
        };
    }

    private static double[] evaluate(Program program, Expr any, double[] state) {
        double[] out = new double[program.size()];
        program.bind(any.graph().parameterValues()).evaluate(state, out);
        return out;
    }
}
