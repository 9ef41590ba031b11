package org.floc.tests.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.floc.api.Catalog;
import org.floc.api.Contribution;
import org.floc.api.study.PlantCase;
import org.floc.api.study.Request;
import org.floc.engine.Monitor;
import org.floc.examples.Examples;
import org.floc.model.FlocFactory;
import org.floc.model.Plant;
import org.floc.model.Study;
import org.floc.sdk.Contract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class BuiltInContractTest {
    /** Solver, example, the study to start from, and what makes it small. */
    private static final String CASES = """
            dynamic           | small-plant | timer |
            steady            | bsm1 | steady |
            periodic          | sbr-reference | periodic | closure=0.01 & tolerance=0.001
            compare           | small-plant | | studies=timer
            dispatch          | plaszow | | study=fortnight & days=0.1
            oxygen-control    | swarzewo | do-control | tuningRuns=4 & tolerance=0.01
            optimise          | bsm1 | | variables=tank5.kla: 40..200 & evaluations=16 & population=8 \
            & permit=false
            cycle-front       | sbr-reference | cycle-front | evaluations=32 & population=16 & confirm=false
            cycle-best        | sbr-reference | | judged=first & evaluations=32 & population=16 & mostPhases=2 \
            & confirm=false & permit=off
            optimal-switching | small-plant | | controls=tank.kla & cycles=3 & days=0.2 & tolerance=1e-5
            optimal-control   | small-plant | | controls=tank.kla: 0..108 & intervals=3 & days=0.2 & tolerance=1e-5 \
            & permit=false
            schedule          | schedule-benchmark | schedule | days=2 & effort=0.1 & trials=20
            plan              | swarzewo | plan | days=2 & library=drawn & effort=0.05 & trials=10 \
            & tolerance=0.01
            sweep             | small-plant | | values=tank.volume: 1900, 2000, 2100
            morris            | small-plant | | factors=tank.volume: 1900..2100; waste.flow: 70..80 & trajectories=2
            sobol             | small-plant | | factors=tank.volume: 1900..2100 & samples=8 \
            & days=0.1
            monte-carlo       | small-plant | | factors=tank.volume: 1900..2100 & samples=8 & days=0.1
            calibrate         | small-plant | | measurements=LABORATORY & parameters=tank.volume: 1900..2100 \
            & particles=4 & rounds=1 & steps=2
            replay            | small-plant | | measurements=LABORATORY
            data-check        | small-plant | | measurements=LABORATORY
            guided-calibration | small-plant | | measurements=LABORATORY & start=initial & iterations=2
            identify          | small-plant | | probes=tank.S_NH & excite=tank.kla: 50..108 & days=0.5 \
            & judgedDays=0.2 & parameters=kinetics.mu_A: 0.3..0.9 & particles=4 & rounds=1 & steps=2
            estimate          | small-plant | | unknowns=influent.S_NH: 0..100 & probes=tank.S_NH & days=0.2
            site-proof        | sbr-reference | | cycles=1 & tolerance=0.001
            blower-curves     | plaszow | power-curves |
            """;

    @TempDir
    Path folder;

    static Stream<Arguments> cases() {
        return CASES.lines().map(line -> Arguments.of(Stream.of(line.split("\\|", -1)).map(String::strip).toArray()));
    }

    @Test
    void noSolverIsLeftOut() {
        assertEquals(Catalog.SOLVERS.all().stream().filter(Contribution::isBuiltIn).map(Contribution::id).sorted()
                .toList(), cases().map(each -> each.get()[0]).sorted().toList());
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void theSolverKeepsItsContract(String solver, String example, String name, String settings) throws IOException {
        assertEquals(List.of(), Contract.check(request(folder, solver, example, name, settings), Map.of(), Monitor.NONE)
                .stream().flatMap(clause -> clause.breaches().stream()).toList());
    }

    /** One of the {@link #cases}. It writes its data into the folder. */
    static Request request(Path folder, String solver, String example, String name, String settings)
            throws IOException {
        PlantCase loaded = PlantCase.load(Examples.named(example).file());
        Plant plant = loaded.plant();
        Study study = plant.getStudies().stream().filter(each -> name.equals(each.getName())).findFirst()
                .orElseGet(FlocFactory.eINSTANCE::createStudy);
        plant.getStudies().remove(study);
        plant.getStudies().add(study);
        study.getOverrides().clear();
        study.setName("tested");
        study.setSolver(solver);
        Path laboratory = Files.writeString(folder.resolve("laboratory.csv"),
                "time [d],tank.S_NH\n0.05,8\n0.1,7\n0.15,5\n0.2,4\n0.25,3\n0.3,2\n");
        Map<String, String> small = Stream.of(settings.split("\\s*&\\s*")).filter(pair -> !pair.isEmpty())
                .map(pair -> pair.replace("LABORATORY", laboratory.toString()).split("=", 2))
                .collect(Collectors.toMap(pair -> "study." + pair[0], pair -> pair[1], (a, b) -> b));
        return Request.of(PlantCase.of(plant, loaded.folder()), "tested").with(small);
    }
}
