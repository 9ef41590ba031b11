package org.floc.tests.batch;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

import org.floc.api.batch.Execution;
import org.floc.api.result.Result;
import org.floc.api.study.Overrides;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.engine.Monitor;
import org.floc.model.FlocFactory;
import org.floc.model.Study;
import org.floc.model.edit.Entries;
import org.floc.tests.simulation.Draft;

/** A stirred tank in which A decays, so that its effluent at rest holds A / (1 + k V / Q). */
final class DecayTank {
    private final Draft draft;
    private final Path folder;

    /** Its study {@code inner} has this solver and these settings. */
    DecayTank(Path folder, String solver, String settings) {
        this.folder = folder;
        draft = new Draft(folder, Draft.SIMPLE).add("Influent", "sewer", "supply=fixed flow=1000 A=100")
                .add("ContinuousReactor", "tank", "volume=1000 aeration=kla kla=0").add("Outfall", "river", "")
                .link("sewer>tank tank>river");
        Overrides.apply(draft.plant(), folder, Map.of("kinetics.k", "1", "sewer.temperature", "20"));
        study("inner", solver, settings);
    }

    DecayTank(Path folder) {
        this(folder, "steady", "");
    }

    Draft draft() {
        return draft;
    }

    DecayTank study(String name, String solver, String settings) {
        Study study = FlocFactory.eINSTANCE.createStudy();
        study.setName(name);
        study.setSolver(solver);
        Draft.pairs(settings).forEach((key, value) -> Entries.put(study.getSettings(), key, value));
        draft.plant().getStudies().removeIf(other -> name.equals(other.getName()));
        draft.plant().getStudies().add(study);
        return this;
    }

    Path batches() {
        return folder.resolve("batches");
    }

    Request request(String solver, String settings, int threads) {
        return new Request(study("outer", solver, settings).draft.toCase(), "outer", Map.of(), 1, threads,
                new Execution(Execution.LOCAL, batches(), OptionalInt.empty(), List.of()));
    }

    Result run(String solver, String settings) {
        return StudyRunner.run(request(solver, settings, 2), Monitor.NONE);
    }
}
