package org.floc.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.engine.equations.Assembler;
import org.floc.engine.equations.OpenLoop;
import org.floc.engine.influent.Feed;
import org.floc.engine.influent.Influents;
import org.floc.engine.run.Inflow;
import org.floc.engine.run.LoggedInflow;
import org.floc.kinetics.Biology;
import org.floc.kinetics.symbolic.Jacobian;
import org.floc.kinetics.symbolic.Program;
import org.floc.model.BatchReactor;
import org.floc.model.Controller;
import org.floc.model.Element;
import org.floc.model.Plant;

/**
 * A continuous plant as x' = f(x, u) and y = g(x, u), with exact derivatives, for solvers that work on its model. Time
 * is in days. The plant's controllers, and the lags of their actuators, are left out. Immutable.
 *
 * <p>An input is what a controller can move ({@code tank5.kla}, {@code recycle.flow}); an influent's {@code flow},
 * {@code temperature} or component; or another number that the equations follow in a simple way ({@code tank1.volume},
 * {@code kinetics.mu_A}). An output is a {@link Flowsheet#probes probe}, {@code oxygen} in kg/d, {@code energy} or
 * {@code energy.USE} in kWh/d, or its {@code cost} a day. Ideal oxygen is at its set point, whatever its state says.
 */
public final class Dynamics {
    private final OpenLoop equations;
    private final Influents influents;

    private Dynamics(OpenLoop equations, Influents influents) {
        this.equations = equations;
        this.influents = influents;
    }

    /**
     * Compiles a plant, which is left unchanged.
     *
     * @throws InputException if the plant has an error or a batch reactor, or lacks an input or an output
     */
    public static Dynamics of(Plant plant, Path folder, Biology biology, List<String> inputs, List<String> outputs) {
        return of(plant, folder, PlantBiology.of(biology), inputs, outputs);
    }

    /** The same for a plant whose elements may name any installed model. */
    public static Dynamics of(Plant plant, Path folder, PlantBiology biology, List<String> inputs,
            List<String> outputs) {
        if (Set.copyOf(inputs).size() < inputs.size()) {
            throw new InputException("An input is named twice in " + String.join(", ", inputs) + ". Name it once.");
        }
        Plant open = EcoreUtil.copy(plant);
        for (Element element : open.getElements()) {
            if (element instanceof Controller controller) {
                controller.setEnabled(false);
            } else if (element instanceof BatchReactor) {
                throw new InputException(element.getName() + " is a batch reactor, whose phases have no smooth model. "
                        + "This method needs a plant of continuous tanks.");
            }
        }
        Assembler assembler = Flowsheet.assembler(open, folder, biology);
        return new Dynamics(assembler.openLoop(open, inputs, outputs), assembler.influents());
    }

    /**
     * The names of x, each {@code ELEMENT.QUANTITY}. In a vessel of varying volume, a component's state is its mass for
     * each m³ of the full vessel.
     */
    public List<String> states() {
        return equations.states();
    }

    public List<Column> inputs() {
        return equations.inputs();
    }

    public List<Column> outputs() {
        return equations.outputs();
    }

    public double[] initialState() {
        return equations.initialState().clone();
    }

    /** The inputs as the plant has them; for an influent, its mean. */
    public double[] nominalInputs() {
        return equations.nominalInputs().clone();
    }

    /** An evaluator for one thread, with each influent at its mean. */
    public Evaluator evaluator() {
        return new Evaluator();
    }

    /** Evaluates the model {@link #at} a point. It allocates only when derivatives are first asked for. */
    public final class Evaluator {
        private final int size = states().size();
        private final double[] point = new double[1 + size + inputs().size()];
        private final double[] parameters = equations.parameters().clone();
        private final Part slopes = new Part(equations.slopes(), equations.slopeJacobian());
        private final Part values = new Part(equations.values(), equations.valueJacobian());
        private final Inflow inflow = new Inflow(equations.inlets(), equations.temperatureSlot(),
                (slot, value) -> parameters[slot] = value);
        private final LoggedInflow logs = new LoggedInflow(equations.temperatureLogs(),
                (slot, value) -> parameters[slot] = value);
        /** Those beside which the logs are placed. */
        private List<Feed> followed;

        private Evaluator() {
            follow(equations.inlets().stream().map(inlet -> inlet.feed().mean()).toList(), 0);
        }

        /**
         * Gives the influents, where they are not inputs, the straight piece of their feeds that goes on from a day.
         * A vessel's temperature log is followed too.
         *
         * @return the day up to which the piece holds
         */
        public double follow(List<Feed> feeds, double day) {
            slopes.parametersChanged();
            values.parametersChanged();
            if (!feeds.equals(followed)) {
                followed = List.copyOf(feeds);
                logs.use(feeds, influents.calendar(feeds));
            }
            return Math.min(inflow.write(feeds, day, day), logs.write(day));
        }

        /** Sets the price of a kWh in the output {@code cost}, which is 0 at first. */
        public void price(double perKilowattHour) {
            parameters[equations.priceSlot()] = perKilowattHour;
            values.parametersChanged();
        }

        /** Moves to a point, which is copied. */
        public Evaluator at(double[] x, double[] u) {
            System.arraycopy(x, 0, point, 1, size);
            System.arraycopy(u, 0, point, 1 + size, point.length - 1 - size);
            slopes.linearised = false;
            values.linearised = false;
            return this;
        }

        /** Moves to a point and to a day within the piece that it {@link #follow follows}. */
        public Evaluator at(double day, double[] x, double[] u) {
            point[0] = day;
            return at(x, u);
        }

        public void f(double[] out) {
            slopes.program.evaluate(point, out);
        }

        public void g(double[] out) {
            values.program.evaluate(point, out);
        }

        /** Like the other derivatives, it is always the same matrix, which the next point's values overwrite. */
        public SparseMatrix dfdx() {
            return slopes.linearise().byStates;
        }

        public SparseMatrix dfdu() {
            return slopes.linearise().byInputs;
        }

        public SparseMatrix dgdx() {
            return values.linearise().byStates;
        }

        public SparseMatrix dgdu() {
            return values.linearise().byInputs;
        }

        /** How the outputs drift with the influents alone: one column. */
        public SparseMatrix dgdt() {
            return values.linearise().byTime;
        }

        /** Either f or g. */
        private final class Part {
            private final Program.Evaluator program;
            private final Jacobian jacobian;
            private final SparseMatrix byTime;
            private final SparseMatrix byStates;
            private final SparseMatrix byInputs;
            private final double[] entries;
            /** Null until it is first needed. */
            private Program.Evaluator derivatives;
            private boolean linearised;

            Part(Program program, Jacobian jacobian) {
                this.program = program.bind(parameters);
                this.jacobian = jacobian;
                byTime = new SparseMatrix(jacobian, 0, 1);
                byStates = new SparseMatrix(jacobian, 1, size);
                byInputs = new SparseMatrix(jacobian, 1 + size, inputs().size());
                entries = new double[jacobian.columns().length];
            }

            void parametersChanged() {
                program.parametersChanged();
                if (derivatives != null) {
                    derivatives.parametersChanged();
                }
                linearised = false;
            }

            Part linearise() {
                if (!linearised) {
                    if (derivatives == null) {
                        derivatives = jacobian.program().bind(parameters);
                    }
                    derivatives.evaluate(point, entries);
                    byTime.take(entries);
                    byStates.take(entries);
                    byInputs.take(entries);
                    linearised = true;
                }
                return this;
            }
        }
    }
}
