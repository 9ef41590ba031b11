package org.floc.tests.inputs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;

import org.floc.api.result.Result;
import org.floc.api.study.Overrides;
import org.floc.api.study.PlantCase;
import org.floc.api.study.PlantCheck;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.engine.Monitor;
import org.floc.model.FlocFactory;
import org.floc.model.Study;
import org.floc.model.edit.Entries;
import org.floc.model.validation.Problem;
import org.floc.tests.simulation.Draft;

/** Small plants that hold every kind of element between them, and run in an instant. */
final class Sketches {
    /** Substrate and ammonium that take oxygen, and solids. The parameter spare is read by nothing. */
    private static final String MODEL = """
            [model]
            name = Sketch
            oxygen = S_O
            ammonium = S_NH
            phosphate = S_P
            substrate = S
            precipitant = X_M
            [parameters]
            k = 8 [1/d], theta 0.05
            spare = 1
            [components]
            S = soluble, COD 1, BOD5 0.5
            X = particulate, COD 1, TSS 1
            X_M = particulate, TSS 1
            S_NH = soluble, N 1
            S_NO = soluble, N 1, COD -4.57
            S_P = soluble, P 1
            S_O = soluble, COD -1
            [fractions]
            S = 0.5
            X = 0.5
            [process Oxidation]
            rate = k * S * S_O / (0.5 + S_O)
            S = -1
            balance = S_O
            [process Nitrification]
            rate = k * S_NH * S_O / (0.5 + S_O)
            S_NH = -1
            S_NO = 1
            balance = S_O
            """;

    private Sketches() {
    }

    /** The batch reactor sbr with ideal oxygen, which fills, aerates, wastes, settles and decants. */
    static Draft batch(Path folder) {
        return batch(folder, "fill level=100", "aerate duration=1", "waste share=2", "settle duration=0.5",
                "decant level=70");
    }

    static Draft batch(Path folder, String... phases) {
        return withStudy(new Draft(folder, MODEL).add("Influent", "in", "supply=onDemand cod=200 tn=30 tp=5")
                .add("BatchReactor", "sbr", "aeration=ideal initialLevel=70 fillFlow=20000 X=3000").phases(phases)
                .add("Outfall", "out", "").add("Outfall", "sludge", "kind=sludge")
                .link("in>sbr sbr.decant>out sbr.waste>sludge"));
    }

    /** The tanks north and south side by side, each with a kLa, before a common settler that returns to both. */
    static Draft trains(Path folder) {
        return withStudy(new Draft(folder, MODEL).add("Influent", "in", "flow=5000 cod=200 tn=30 tp=5")
                .add("Splitter", "split", "share=50").add("ContinuousReactor", "north", "kla=200 X=3000")
                .add("ContinuousReactor", "south", "kla=200 X=3000").add("Settler", "settler", "layers=5 feedLayer=3")
                .add("Pump", "return", "flow=4000").add("Outfall", "out", "")
                .add("Splitter", "wasting", "share=2").add("Outfall", "sludge", "kind=sludge")
                .link("in>split split>north split.branch>south north>settler south>settler settler.overflow>out")
                .link("settler.underflow>return return>wasting wasting>split wasting.branch>sludge"));
    }

    /** A bypass, a dosing point, a primary clarifier and a membrane in a row. */
    static Draft waterLine(Path folder) {
        return withStudy(new Draft(folder, MODEL).add("Influent", "in", "cod=200 tn=30 tp=5")
                .add("Bypass", "weir", "flow=900").add("DosingPoint", "dose", "")
                .add("PrimaryClarifier", "primary", "volume=80 share=2").add("Membrane", "membrane", "recovery=80")
                .add("Outfall", "out", "").add("Outfall", "sludge", "kind=sludge")
                .link("in>weir weir.overflow>out weir>dose dose>primary primary.underflow>sludge")
                .link("primary.overflow>membrane membrane.permeate>out membrane.retentate>sludge"));
    }

    /** A thickener, a digester and a press, whose cake is converted to another model. */
    static Draft sludgeLine(Path folder) {
        return withStudy(new Draft(folder, "asm1").add("Influent", "in", "flow=300 cod=12000 tn=700")
                .add("Thickener", "belt", "").add("Digester", "digester", "").add("Dewatering", "press", "")
                .add("Converter", "converter", "model=asm3").add("Outfall", "out", "")
                .add("Outfall", "cake", "kind=sludge")
                .link("in>belt belt.overflow>out belt.underflow>digester digester>press press.overflow>out")
                .link("press.underflow>converter converter>cake"));
    }

    /** Adds the controller loop, which reads the sensor probe. Each place is ELEMENT.QUANTITY or ELEMENT.PORT. */
    static Draft loop(Draft draft, String controller, String measured, String moved) {
        return draft.add("Sensor", "probe", "quantity=" + measured.split("\\.")[1])
                .add("Controller", "loop", controller)
                .link(measured.split("\\.")[0] + ".probe>probe probe>loop loop>" + moved);
    }

    private static Draft withStudy(Draft draft) {
        study(draft, "run", "days=0.2", "");
        return draft;
    }

    static Study study(Draft draft, String name, String settings, String overrides) {
        Study study = FlocFactory.eINSTANCE.createStudy();
        study.setName(name);
        study.setSolver("dynamic");
        Draft.pairs(settings).forEach((key, text) -> Entries.put(study.getSettings(), key, text));
        Draft.pairs(overrides).forEach((key, text) -> Entries.put(study.getOverrides(), key, text));
        draft.plant().getStudies().add(study);
        return study;
    }

    /** Writes values into the plant itself, as its file would hold them. */
    static Draft stored(Draft draft, String values) {
        Overrides.apply(draft.plant(), draft.toCase().folder(), Draft.pairs(values));
        return draft;
    }

    static List<String> problems(Draft draft) {
        return PlantCheck.check(draft.plant(), draft.toCase().folder()).stream().map(Problem::text).toList();
    }

    /** The first study, as a user runs it. */
    static Result run(PlantCase plant, String overrides) {
        return StudyRunner.runForUser(Request.of(plant, "").with(Draft.pairs(overrides)), Monitor.NONE, soFar -> { },
                job -> List.of());
    }

    /** The check finds one problem, which has these words, or none if they are null. A run says the same. */
    static void assertOnly(String words, Draft draft) {
        List<String> problems = problems(draft);
        assertEquals(words == null ? 0 : 1, problems.size(), problems::toString);
        assertTrue(problems.stream().allMatch(text -> text.contains(words)), problems::toString);
        List<String> warnings = run(draft.toCase(), "").warnings();
        assertTrue(warnings.containsAll(problems), warnings::toString);
    }
}
