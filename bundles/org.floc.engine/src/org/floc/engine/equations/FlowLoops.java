package org.floc.engine.equations;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;

import org.floc.kinetics.symbolic.Expr;
import org.floc.kinetics.symbolic.Substitution;

/**
 * Solves for the flows that units decide from their own feed, as a thickener does. Where such a flow comes round to
 * that feed, as reject water does, it is the fixed point of its unit's rule. One step of Steffensen's method finds
 * that, exactly if the rule is linear in the flows. Balances close whatever it finds.
 */
final class FlowLoops {
    private FlowLoops() {
    }

    /**
     * Eliminates one unknown after the other.
     *
     * @param unknowns what stands for each flow in the rules
     * @param rules what each unit asks for
     * @param looped is told the place of each flow that depends on itself
     * @return the flows, free of the unknowns
     */
    static List<Expr> solve(List<Expr> unknowns, List<Expr> rules, IntConsumer looped) {
        List<Expr> flows = new ArrayList<>(rules);
        for (int i = 0; i < flows.size(); i++) {
            Expr unknown = unknowns.get(i);
            Expr rule = flows.get(i);
            UnaryOperator<Expr> at = value -> Substitution.apply(Map.of(unknown, value), List.of(rule)).getFirst();
            Expr flow = at.apply(unknown.graph().zero());
            if (flow != at.apply(unknown.graph().one())) {
                flow = flow.times(flow.safelyOver(flow.times(2).minus(at.apply(flow)))).positive();
                looped.accept(i);
            }
            flows = new ArrayList<>(Substitution.apply(Map.of(unknown, flow), flows));
            flows.set(i, flow);
        }
        return flows;
    }
}
