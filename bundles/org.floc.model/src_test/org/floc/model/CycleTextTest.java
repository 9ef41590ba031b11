package org.floc.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.floc.data.InputException;
import org.floc.model.edit.CycleText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CycleTextTest {
    @Test
    void randomCyclesComeBackAsTheyWere() {
        Random random = new Random(5);
        for (int trial = 0; trial < 200; trial++) {
            List<Phase> phases = Stream.generate(FlocFactory.eINSTANCE::createPhase).limit(random.nextInt(6)).toList();
            for (Phase phase : phases) {
                phase.setKind(PhaseKind.VALUES.get(random.nextInt(PhaseKind.VALUES.size())));
                phase.setName(random.ints(1 + random.nextInt(6), 0, 6).mapToObj(i -> "a ;\"=ż".substring(i, i + 1))
                        .collect(Collectors.joining()));
                phase.setDuration(random.nextBoolean() ? null : Math.pow(10, random.nextDouble(-9, 9)));
                phase.setReactions(random.nextBoolean());
                phase.setLevel(random.nextBoolean() ? null : 80.0);
                for (int ends = random.nextInt(3); ends > 0; ends--) {
                    EndOfPhase end = FlocFactory.eINSTANCE.createEndOfPhase();
                    end.setKind(EndKind.VALUES.get(random.nextInt(EndKind.VALUES.size())));
                    end.setSensor(random.nextBoolean() ? null : phase.getName());
                    end.setLevel(random.nextInt(99, 101));
                    phase.getEnds().add(end);
                }
            }
            assertTrue(EcoreUtil.equals(phases, CycleText.parse(CycleText.of(phases))), CycleText.of(phases));
        }
    }

    @Test
    void aValueMayHaveItsUnit() {
        assertEquals(1.5, CycleText.parse("mix duration=\"90 min\";").getFirst().getDuration(), 1e-12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"fill; aerat|in phase 2, ", "fill mix|\"mix\" is not understood",
        "duration=2|in phase 1, \"duration=2\" is not", "mix duraton=2|Did you mean \"duration\"",
        "fill; mix name=\"open|in phase 2, "})
    void aMistakeIsPlaced(String text, String expected) {
        String message = assertThrows(InputException.class, () -> CycleText.parse(text)).getMessage();
        assertTrue(message.contains(expected), message);
    }
}
