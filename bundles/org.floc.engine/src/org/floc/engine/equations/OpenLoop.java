package org.floc.engine.equations;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.data.Suggestions;
import org.floc.engine.influent.Feed;
import org.floc.kinetics.symbolic.Expr;
import org.floc.kinetics.symbolic.Graph;
import org.floc.kinetics.symbolic.Jacobian;
import org.floc.kinetics.symbolic.Program;
import org.floc.kinetics.symbolic.Substitution;
import org.floc.model.Element;
import org.floc.model.Plant;
import org.floc.model.flow.Signals;
import org.floc.model.meta.Attribute;

/**
 * The equations of a continuous plant with some of its parameters made variables. The programs read one vector: the
 * time, the states, then the inputs. Never changed.
 */
public record OpenLoop(List<String> states, List<Column> inputs, List<Column> outputs, Program slopes,
        Jacobian slopeJacobian, Program values, Jacobian valueJacobian, List<Inlet> inlets, int temperatureSlot,
        List<LoggedTemperature> temperatureLogs, int priceSlot, double[] initialState, double[] nominalInputs,
        double[] parameters) {

    static OpenLoop compile(Plant plant, Assembly assembly, List<String> inputs, List<String> outputs, Path folder) {
        List<Inlet> inlets = assembly.inlets;
        Graph graph = assembly.graph;
        int size = assembly.states.size();
        Map<String, Supplier<Handle>> offered =
                new Attributes(plant, folder, assembly.models.source()).handles(assembly.models);
        handles(plant, assembly, inlets).forEach(handle -> offered.put(handle.column().name(), () -> handle));
        List<Handle> handles = pick(inputs, offered, "an input").stream().map(Supplier::get).toList();
        Map<Expr, Expr> variables = new HashMap<>();
        for (int j = 0; j < handles.size(); j++) {
            Expr input = graph.state(size + j);
            String name = inputs.get(j);
            handles.get(j).slots().forEach((slot, rule) -> {
                if (variables.put(graph.slot(slot), rule.apply(input)) != null) {
                    throw new InputException(name + " shares a coefficient of the equations with an input before it. "
                            + "Take only one of the two.");
                }
            });
        }
        // What a run would bring to its set point by a jump is simply there.
        Map<Expr, Expr> held = new HashMap<>();
        assembly.jumps.forEach((state, jump) -> held.put(graph.state(state), graph.state(state).plus(jump)));
        UnaryOperator<List<Expr>> rewrite = all -> Substitution.apply(variables, Substitution.apply(held, all));
        List<Map.Entry<Column, Expr>> probes = pick(outputs, probes(assembly), "an output");
        List<Expr> slopes = rewrite.apply(assembly.slopes.subList(1, size));
        List<Expr> values = rewrite.apply(probes.stream().map(Map.Entry::getValue).toList());
        return new OpenLoop(assembly.states.stream().skip(1).map(each -> each.element() + "." + each.quantity())
                .toList(), handles.stream().map(Handle::column).toList(),
                probes.stream().map(Map.Entry::getKey).toList(), Program.of(slopes), Jacobian.of(slopes),
                Program.of(values), Jacobian.of(values), List.copyOf(inlets), assembly.temperatures.ofInfluents.index(),
                List.copyOf(assembly.temperatures.logs), assembly.ledger.price.index(),
                assembly.initial.stream().skip(1).mapToDouble(Double::doubleValue).toArray(),
                handles.stream().mapToDouble(Handle::value).toArray(), graph.parameterValues());
    }

    private static <T> List<T> pick(List<String> names, Map<String, T> offered, String role) {
        for (String name : names) {
            if (!offered.containsKey(name)) {
                throw new InputException("\"" + name + "\" cannot be " + role + " of this plant's model. "
                        + Suggestions.hint(name, offered.keySet()));
            }
        }
        return names.stream().map(offered::get).toList();
    }

    private static List<Handle> handles(Plant plant, Assembly assembly, List<Inlet> inlets) {
        List<Handle> handles = new ArrayList<>();
        double[] parameters = assembly.graph.parameterValues();
        for (Element element : plant.getElements()) {
            assembly.levers.command(element).map(Expr::index).ifPresent(slot -> {
                Attribute moved = Signals.movable(element);
                handles.add(new Handle(new Column(element.getName() + "." + moved.name(), moved.unit()),
                        parameters[slot], Map.of(slot, input -> input)));
            });
        }
        List<Column> row = new ArrayList<>(List.of(new Column("flow", "m3/d"), new Column("temperature", "degC")));
        assembly.biology().components().forEach(each -> row.add(new Column(each.name(), each.unit())));
        for (Inlet inlet : inlets) {
            double[] mean = new double[row.size()];
            inlet.feed().mean().piece(0, 0, mean, new double[mean.length]);
            for (int k = 0; k < mean.length; k++) {
                Map<Integer, UnaryOperator<Expr>> slots = new HashMap<>(
                        Map.of(inlet.values() + k, input -> input, inlet.slopes() + k, input -> input.graph().zero()));
                if (k == Feed.TEMPERATURE) {
                    slots.put(assembly.temperatures.ofInfluents.index(), input -> input);
                }
                if (k != Feed.TEMPERATURE || inlets.size() == 1) {
                    handles.add(new Handle(new Column(inlet.name() + "." + row.get(k).name(), row.get(k).unit()),
                            mean[k], slots));
                }
            }
        }
        return handles;
    }

    private static Map<String, Map.Entry<Column, Expr>> probes(Assembly assembly) {
        Map<Column, Expr> all = new LinkedHashMap<>(assembly.probes);
        Column energy = new Column("energy", "kWh/d");
        all.put(energy, assembly.graph.zero());
        assembly.ledger.rates.forEach((account, rate) -> {
            if (account.kind() == Account.Kind.ENERGY) {
                all.put(new Column("energy." + account.item(), energy.unit()), rate);
                all.merge(energy, rate, Expr::plus);
            } else if (account.kind() == Account.Kind.OXYGEN) {
                all.put(new Column("oxygen", "kg/d"), rate.times(1e-3));
            }
        });
        all.put(new Column("cost", "1/d"), all.get(energy).times(assembly.ledger.price));
        Map<String, Map.Entry<Column, Expr>> named = new LinkedHashMap<>();
        all.entrySet().forEach(entry -> named.put(entry.getKey().name(), entry));
        return named;
    }
}
