package org.floc.solver.optimisation.cycle;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.SplittableRandom;

import org.floc.model.BatchReactor;
import org.floc.model.FlocFactory;
import org.floc.model.Phase;
import org.floc.model.PhaseKind;
import org.floc.model.edit.CycleText;
import org.floc.model.meta.Labels;
import org.junit.jupiter.api.Test;

class LayoutTest {
    private static final String STEPPED = "fill level=80; mix duration=1; aerate duration=2 metalDose=100; "
            + "fill level=98; aerate duration=4 metalDose=50; settle duration=1; decant level=35";

    private static BatchReactor rebuilt(String cycle, double count) {
        BatchReactor reactor = FlocFactory.eINSTANCE.createBatchReactor();
        reactor.getPhases().addAll(CycleText.parse(cycle));
        PhaseLayout.rebuild(reactor, count);
        return reactor;
    }

    private static List<Double> levels(double count) {
        return PhaseLayout.phases(rebuilt(STEPPED, count), PhaseKind.FILL).stream().map(Phase::getLevel).toList();
    }

    @Test
    void fillingInStepsIsSharedOutAmongTheReactionPhases() {
        assertEquals(List.of(98.0), levels(1));
        assertEquals(List.of(89.0, 98.0), levels(1.5));
        assertEquals(List.of(80.0, 86.0, 92.0, 98.0), levels(4));
    }

    @Test
    void oneFillStaysOneAndWhatDoesNotStirKeepsItsOrder() {
        assertEquals(List.of("Fill", "aerate1", "mix1", "aerate2", "mix2", "Settle", "Decant"),
                rebuilt("aerate duration=3; settle duration=1; decant level=35; fill duration=2", 2).getPhases()
                        .stream().map(Labels::name).toList());
    }

    @Test
    void aCycleDosesAsMuchHoweverItIsLaidOut() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 20; i++) {
            List<Phase> aerated = PhaseLayout.phases(rebuilt(STEPPED, random.nextDouble(1, 7)), PhaseKind.AERATE);
            aerated.forEach(phase -> PhaseLayout.resize(phase, random.nextDouble(0.1, 10)));
            assertEquals(400, aerated.stream().mapToDouble(each -> each.getMetalDose() * each.getDuration()).sum(),
                    1e-9);
        }
    }
}
