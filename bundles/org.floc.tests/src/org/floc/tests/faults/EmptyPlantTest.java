package org.floc.tests.faults;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.floc.api.Catalog;
import org.floc.api.Contribution;
import org.floc.api.result.NonFinite;
import org.floc.api.result.Result;
import org.floc.data.TimeSeries;
import org.floc.kinetics.KineticModel;
import org.floc.model.Vessel;
import org.floc.model.edit.Entries;
import org.floc.model.edit.Plants;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Plants that lack water or sludge, on every model of activated sludge that ships. */
class EmptyPlantTest {
    @TempDir
    Path folder;

    static Stream<Arguments> runs() {
        return Catalog.KINETIC_MODELS.all().stream().filter(Contribution::isBuiltIn)
                .filter(model -> model.create().roles().containsKey(KineticModel.Role.OXYGEN))
                .flatMap(model -> Stream.of(
                        Arguments.of(model.id(), false, "dynamic"), Arguments.of(model.id(), false, "steady"),
                        Arguments.of(model.id(), true, "dynamic"), Arguments.of(model.id(), true, "periodic")));
    }

    private Result run(Draft draft, String solver, String overrides) {
        Result result = draft.run(solver, overrides + ("dynamic".equals(solver) ? " study.days=2"
                : "periodic".equals(solver) ? " study.closure=1e-3 study.tolerance=1e-3" : ""));
        assertEquals(List.of(), NonFinite.in(result));
        TimeSeries probes = result.series().get(Result.PROBES);
        for (int k = 0; k < probes.columns().size(); k++) {
            assertTrue(Arrays.stream(probes.values(k)).allMatch(Double::isFinite), probes.columns().get(k)::name);
        }
        Expect.balanced(result);
        return result;
    }

    @ParameterizedTest
    @MethodSource("runs")
    void withoutInflowNoEffluentIsReportedAndTheResultSaysWhy(String model, boolean batch, String solver) {
        // This model's sludge decays to nothing, and the last traces sink ever more slowly: a settler never rests.
        String decay = "asm1-reduced".equals(model) ? " kinetics.b_H=0 kinetics.b_A=0 kinetics.alpha_3=0" : "";
        Result result = batch ? run(Layouts.batch(folder, model), solver,
                "in.flow=0 store.initialLevel=1 tank.waste.sludgeAge= tank.waste.duration=0 permit.TN=10")
                : run(Layouts.continuous(folder, model), solver, "in.flow=0 back.flow=0 excess.flow=0 permit.TN=10"
                        + decay);
        assertEquals(OptionalDouble.empty(), result.metric("effluent.TN"));
        assertEquals(List.of(), result.limits());
        Expect.warns(result, "is not judged, because no effluent leaves the plant");
    }

    @ParameterizedTest
    @MethodSource("runs")
    void missingBiomassStaysMissingInARunButNotInASearchForRest(String model, boolean batch, String solver) {
        Draft draft = batch ? Layouts.batch(folder, model) : Layouts.continuous(folder, model);
        Entries.put(((Vessel) Plants.element(draft.plant(), "tank").orElseThrow()).getInitial(), "S_O", 0);
        List<String> biomass = draft.toCase().flowsheet(warning -> { }).biology().componentNames().stream()
                .filter(name -> name.matches("X_(BH|BA|H|A|PAO)")).toList();
        assertTrue(biomass.size() >= 2, biomass::toString);
        Result result = run(draft, solver,
                biomass.stream().map(name -> "in." + name + "=0").collect(Collectors.joining(" ")));
        if ("dynamic".equals(solver)) {
            biomass.forEach(name -> assertEquals(0, Expect.metric(result, "final.tank." + name), 1e-6, name));
            biomass.forEach(name -> Expect.warns(result, "(" + name + ") are "));
        } else {
            assertTrue(Expect.metric(result, "final.tank." + biomass.getFirst()) > 100);
        }
        Expect.warns(result, "tank: it starts with next to no sludge");
    }
}
