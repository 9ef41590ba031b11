package org.floc.solver.optimisation.cycle;

import java.util.ArrayList;
import java.util.List;

import org.floc.api.SearchAxis;
import org.floc.api.Settings;
import org.floc.data.InputException;
import org.floc.model.BatchReactor;
import org.floc.model.Phase;
import org.floc.model.PhaseKind;

/**
 * Cycles of some equal reaction phases (Ujazdowski 2026, table C.1). So that branch and bound has a relaxation, their
 * number may have tenths: the last one is then that much shorter.
 */
final class EqualPhases implements CycleFamily {
    private final BatchReactor drawn;
    private final List<SearchAxis> variables = new ArrayList<>();

    EqualPhases(LoadCases bench, Settings settings) {
        drawn = bench.reactor();
        if (settings.integer("fewestPhases") > settings.integer("mostPhases")) {
            throw new InputException("setting fewestPhases: it is above mostPhases. Change one of them.");
        }
        variables.add(new SearchAxis("phases", "", settings.integer("fewestPhases"), settings.integer("mostPhases"),
                1));
        for (String name : List.of("aerated", "mixed")) {
            variables.add(CycleFamily.duration(name, settings.number("shortestPhase"),
                    settings.number("longestPhase")));
        }
        if (bench.holdsSetPoint()) {
            variables.add(CycleFamily.setPoint("do", settings));
        }
    }

    @Override
    public List<SearchAxis> variables() {
        return List.copyOf(variables);
    }

    @Override
    public double[] present() {
        return variables.stream().mapToDouble(variable -> Double.NaN).toArray();
    }

    @Override
    public BatchReactor reactor(double[] values) {
        BatchReactor reactor = PhaseLayout.copy(drawn);
        PhaseLayout.rebuild(reactor, values[0]);
        List<Phase> aerated = PhaseLayout.phases(reactor, PhaseKind.AERATE);
        List<Phase> mixed = PhaseLayout.phases(reactor, PhaseKind.MIX);
        for (int i = 0; i < aerated.size(); i++) {
            double share = Math.min(1, values[0] - i);
            PhaseLayout.resize(aerated.get(i), share * values[1]);
            PhaseLayout.resize(mixed.get(i), share * values[2]);
            aerated.get(i).setOxygenSetPoint(values.length > 3 ? Double.valueOf(values[3]) : null);
        }
        return reactor;
    }
}
