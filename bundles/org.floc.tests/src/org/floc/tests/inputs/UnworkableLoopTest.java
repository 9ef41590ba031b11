package org.floc.tests.inputs;

import java.nio.file.Path;
import org.floc.tests.simulation.Draft;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnworkableLoopTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kla   | setPoint=2                              | S_O  | end     | is linked to the port "end" of sbr
            kla   | type=on-off setPoint=2                  | S_O  | end     | is linked to the port "end" of sbr
            kla   | type=on-off setPoint=2 below=1          | S_NH | end     |
            kla   | setPoint=2                              | S_O  | control |
            ideal | setPoint=2                              | S_O  | control | the aeration of sbr is ideal
            ideal | type=phase-end setPoint=2               | S_NH | end     |
            kla   | type=phase-end setPoint=2               | S_O  | end     | but air raises that
            ideal | type=on-off setPoint=2 below=0 above=240| S_NH | control | above is 240, which suits a kLa
            ideal | type=on-off setPoint=2 below=1 above=3  | S_NH | control |
            ideal | setPoint=2 gain=-0.5 maximum=3          | S_NH | control |
            ideal | type=ammonia-cascade                    | S_O  | control | its sensor measures oxygen
            """)
    void aLawIsHeldAgainstItsPortAndItsSensor(String aeration, String controller, String quantity, String port,
            String words) {
        Draft draft = Sketches.stored(Sketches.batch(folder),
                "kla".equals(aeration) ? "sbr.aeration=kla sbr.kla=200" : "");
        Sketches.assertOnly(words, Sketches.loop(draft, controller, "sbr." + quantity, "sbr." + port));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            setPoint=2                                  | south.S_O  | the air of north does not reach south.S_O
            type=on-off setPoint=2                      | south.S_O  | the air of north does not reach south.S_O
            setPoint=2 gain=-5                          | in.S_NH    | does not reach in.S_NH
            type=on-off setPoint=20 below=100 above=240 | in.S_NH    |
            setPoint=2 gain=-25                         | north.S_O  | more north.kla raises north.S_O
            setPoint=2                                  | north.S_NH | more north.kla lowers north.S_NH
            setPoint=2 gain=-5 maximum=300              | out.S_NH   |
            type=on-off setPoint=2 below=0 above=240    | north.S_O  | Swap below and above
            setPoint=2 gain=0                           | north.S_O  | it never moves
            """)
    void aLoopMustBeClosedAndWorkAgainstItsError(String controller, String measured, String words) {
        Sketches.assertOnly(words, Sketches.loop(Sketches.trains(folder), controller, measured, "north.control"));
    }

    @Test
    void aTimersDefaultSuitsOnlyAKla() {
        Sketches.assertOnly("on is 240, which suits a kLa, but it is sent to sbr.oxygenSetPoint",
                Sketches.batch(folder).add("Controller", "clock", "type=timer").link("clock>sbr.control"));
        Sketches.assertOnly(null,
                Sketches.trains(folder).add("Controller", "clock", "type=timer").link("clock>north.control"));
    }

    @Test
    void anAeratedPhaseNeedsAir() {
        Sketches.assertOnly("its aerated phases get no air",
                Sketches.stored(Sketches.batch(folder), "sbr.aeration=kla"));
    }

    @Test
    void aLinkMustHaveSomethingToMove() {
        Sketches.assertOnly("it moves oxygenSetPoint, but each aerated phase has a set point of its own",
                Sketches.loop(Sketches.stored(Sketches.batch(folder), "sbr.Aerate.oxygenSetPoint=1"),
                        "type=ammonia-cascade", "sbr.S_NH", "sbr.control"));
        Sketches.assertOnly("a controller ends only phases of kind aerate", Sketches.loop(Sketches.batch(folder,
                "aeratedFill level=100", "waste share=1", "settle duration=1", "decant level=70"),
                "type=phase-end setPoint=1", "sbr.S_NH", "sbr.end"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fill level=100; aeratedFill level=90                | it never runs, because the reactor is already at 90 %
            aeratedFill duration=2 level=100; fill duration=1   | already at 100 % or above
            aeratedFill level=90; waste level=95                | already at 95 % or below
            aeratedFill level=100; mix duration=0               | it never runs, because its duration is 0
            aeratedFill level=100; fill duration=1 flow=0       | it moves no water
            aeratedFill level=100; waste sludgeAge=10; waste sludgeAge=20 | A reactor has one sludge age
            aeratedFill duration=0.1; fill level=90             |
            aeratedFill level=100; waste sludgeAge=10; waste level=95 |
            """)
    void aPhaseThatCanDoNothingIsNamed(String phases, String words) {
        Sketches.assertOnly(words,
                Sketches.batch(folder, (phases + "; waste share=1; settle duration=1; decant level=70").split("; ")));
    }
}
