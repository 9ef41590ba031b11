package org.floc.kinetics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.floc.kinetics.symbolic.Expr;
import org.floc.kinetics.symbolic.Graph;
import org.floc.kinetics.symbolic.Jacobian;
import org.floc.kinetics.symbolic.Program;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;

/** The digester that Rosen and Jeppsson (2006) ran by itself: 3400 m³ of liquid and 300 m³ of gas, fed 170 m³/d. */
class Adm1Test {
    /** A name, its value in the feed, and its published value at the steady state. */
    private static final List<String[]> PUBLISHED = """
            S_su 0.01 0.01195483
            S_aa 0.001 0.0053147402
            S_fa 0.001 0.098621401
            S_va 0.001 0.011625006
            S_bu 0.001 0.01325073
            S_pro 0.001 0.015783666
            S_ac 0.001 0.19762972
            S_h2 1e-8 2.359451e-07
            S_ch4 1e-5 0.055088776
            S_IC 0.04 0.15267787
            S_IN 0.01 0.13022982
            S_I 0.02 0.32869766
            X_c 2 0.30869766
            X_ch 5 0.02794724
            X_pr 20 0.10257411
            X_li 5 0.02948305
            X_su 0 0.42016598
            X_aa 0.01 1.1791718
            X_fa 0.01 0.24303534
            X_c4 0.01 0.43192111
            X_pro 0.01 0.13730591
            X_ac 0.01 0.76056266
            X_h2 0.01 0.31702295
            X_I 25 25.617395
            S_cat 0.04 0.04
            S_an 0.02 0.02
            pH 0 7.4655378
            S_nh3 0 0.0040909285
            S_co2 0 0.0099003912
            G_h2 0 1.0241036e-05
            G_ch4 0 1.6256072
            G_co2 0 0.014150535
            P_gas 0 1.0690165
            """.lines().map(line -> line.split(" ")).toList();

    private final Biology biology = KineticModel.shipped("adm1").orElseThrow().with(Map.of());
    private final Graph graph = new Graph();
    private final Rates rates = new Rates(biology, graph.parameter(15)).at(graph.parameter(35));
    private final int size = biology.components().size();
    private final Expr[] liquid = IntStream.range(0, size).mapToObj(graph::state).toArray(Expr[]::new);
    private final Expr[] gas = IntStream.range(size, size + 3).mapToObj(graph::state).toArray(Expr[]::new);
    private final Map<String, Expr> terms = rates.terms(liquid, gas);
    private final Expr pressure = terms.get(biology.model().roles().get(KineticModel.Role.PRESSURE));
    private final Expr gasFlow = pressure.plus(-1.013).times(50_000).positive();

    private double[] run(Program program, double[] state) {
        double[] out = new double[program.size()];
        program.bind(graph.parameterValues()).evaluate(state, out);
        return out;
    }

    /** From the seed, by implicit Euler steps of growing length, which end as Newton's method. */
    private double[] steadyState() {
        double[] feed = biology.concentrations(
                PUBLISHED.stream().collect(Collectors.toMap(row -> row[0], row -> Double.valueOf(row[1]))));
        Expr[] formed = rates.formation(liquid, gas);
        List<Expr> change = new ArrayList<>();
        for (int k = 0; k < formed.length; k++) {
            change.add(k < size ? formed[k].minus(liquid[k].plus(-feed[k]).times(170.0 / 3400))
                    : formed[k].times(3400).minus(gasFlow.times(gas[k - size])).times(1.0 / 300));
        }
        double[] state = Arrays.copyOf(biology.concentrations(biology.model().seed()), formed.length);
        System.arraycopy(biology.gasSeed(), 0, state, size, gas.length);
        Jacobian jacobian = Jacobian.of(change);
        int[] starts = jacobian.rowStarts();
        int[] columns = jacobian.columns();
        for (double step = 1e-4; step < 1e8; step *= 1.3) {
            RealMatrix matrix = MatrixUtils.createRealIdentityMatrix(state.length).scalarMultiply(1 / step);
            double[] slopes = run(jacobian.program(), state);
            for (int row = 0; row < state.length; row++) {
                for (int entry = starts[row]; entry < starts[row + 1]; entry++) {
                    matrix.addToEntry(row, columns[entry], -slopes[entry]);
                }
            }
            state = new LUDecomposition(matrix).getSolver().solve(new ArrayRealVector(run(Program.of(change), state)))
                    .add(new ArrayRealVector(state)).toArray();
        }
        return state;
    }

    @Test
    void theSteadyStateIsThePublishedOneToEveryDigit() {
        double[] state = steadyState();
        double[] values = run(Program.of(PUBLISHED.stream().map(row -> terms.get(row[0])).toList()), state);
        for (int i = 0; i < values.length; i++) {
            BigDecimal published = new BigDecimal(PUBLISHED.get(i)[2]);
            assertEquals(published.doubleValue(), values[i], published.ulp().doubleValue() / 2, PUBLISHED.get(i)[0]);
        }
        assertEquals(2955.7035, run(Program.of(List.of(gasFlow.times(pressure).times(1 / 1.013))), state)[0], 1e-4);
    }

    @Test
    void theSevenDegradersAreItsPopulations() {
        assertEquals(List.of("X_su", "X_aa", "X_fa", "X_c4", "X_pro", "X_ac", "X_h2"),
                rates.populations().stream().map(biology.componentNames()::get).toList());
    }

    /** Equal parts of the two sodium phosphates. */
    @Test
    void aPhosphateBufferIsAtItsPk() {
        assertEquals(7.2, run(Program.of(List.of(terms.get("pH"))),
                biology.concentrations(Map.of("S_IP", 0.1, "S_cat", 0.15)))[0], 1e-4);
    }

    @Test
    void anAcidBeyondTheBoundsOfPhIsFlagged() {
        Program unsolved = Program.of(List.of(rates.unsolved(liquid, gas).get("H")));
        assertTrue(run(unsolved, biology.concentrations(biology.model().seed()))[0] > 0);
        assertTrue(run(unsolved, biology.concentrations(Map.of("S_an", 2.0)))[0] < 0);
        assertTrue(run(unsolved, biology.concentrations(Map.of("S_cat", 5.0)))[0] < 0);
    }
}
