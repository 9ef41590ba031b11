package org.floc.kinetics;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

import org.floc.kinetics.symbolic.Expr;
import org.floc.kinetics.symbolic.Graph;
import org.floc.kinetics.symbolic.Jacobian;
import org.floc.kinetics.symbolic.Program;

/** The compiled reactions of a model at one temperature. */
final class Beaker {
    final Biology biology;
    private final double[] parameters;
    private final List<Expr> formation;

    Beaker(Biology biology, double temperature) {
        this.biology = biology;
        Graph graph = new Graph();
        formation = List.of(new Rates(biology, graph.parameter(temperature)).formation(
                IntStream.range(0, biology.components().size()).mapToObj(graph::state).toArray(Expr[]::new)));
        parameters = graph.parameterValues();
    }

    static Path file(String id) {
        return Path.of(System.getProperty("floc.root"), "bundles", "org.floc.kinetics", "models",
                id + KineticModel.EXTENSION);
    }

    static KineticModel shipped(String id) {
        return KineticModel.read(file(id));
    }

    /** The ids under which the bundle registers its models. */
    static List<String> shippedIds() throws IOException {
        return Pattern.compile("id=\"([^\"]+)\".*file=\"models/\\1\\.kinetics\"")
                .matcher(Files.readString(file("").getParent().resolveSibling("plugin.xml"))).results()
                .map(match -> match.group(1)).toList();
    }

    /** How fast each component is formed, gases last. */
    double[] formation(double[] concentrations) {
        return run(Program.of(formation), concentrations);
    }

    double formation(String component, Map<String, Double> water) {
        return formation(biology.concentrations(water))[biology.componentNames().indexOf(component)];
    }

    double[] slopes(double[] concentrations) {
        return run(Jacobian.of(formation).program(), concentrations);
    }

    private double[] run(Program program, double[] concentrations) {
        double[] out = new double[program.size()];
        program.bind(parameters).evaluate(concentrations, out);
        return out;
    }
}
