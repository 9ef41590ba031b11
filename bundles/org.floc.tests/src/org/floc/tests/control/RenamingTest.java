package org.floc.tests.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.floc.api.Items;
import org.floc.api.study.Renaming;
import org.floc.data.InputException;
import org.floc.data.series.SeriesMapping;
import org.floc.model.BatchReactor;
import org.floc.model.Controller;
import org.floc.model.Phase;
import org.floc.model.Plant;
import org.floc.model.Study;
import org.floc.model.edit.Entries;
import org.floc.model.edit.Mappings;
import org.floc.model.edit.Plants;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;

class RenamingTest {
    private final Plant plant = Draft.example("bsm1", "", "").plant().plant();

    private Study study(String name) {
        return plant.getStudies().stream().filter(study -> name.equals(study.getName())).findFirst().orElseThrow();
    }

    private String setting(String study, String name) {
        return Entries.texts(study(study).getSettings()).get(name);
    }

    private void rename(String element, String name) {
        Renaming.rename(plant, Plants.element(plant, element).orElseThrow(), name);
    }

    @Test
    void pathsAndMetricsInSettingsFollowAnElement() {
        rename("tank5", "Łódź $1");
        assertEquals("tank1.S_NH; tank2.S_NH; Łódź $1.S_NH", setting("ekf", "probes"));
        assertEquals("effluent.S_NH, mean.Łódź $1.S_O, effluent.TN", setting("morris", "metrics"));
        assertEquals("tank2.S_NO: 2; Łódź $1.S_NH: 0; Łódź $1.S_NO: 0; Łódź $1.S_O: 0", Entries.texts(
                ((Controller) Plants.element(plant, "nmpc").orElseThrow()).getSettings()).get("setPoints"));
    }

    @Test
    void theMappingOfAStudyFollowsAnElement() {
        study("ekf").setMapping(
                Mappings.stored(SeriesMapping.AUTOMATIC.withColumn("tank5.x", "tank5.S_NH", "")).orElseThrow());
        rename("tank5", "last");
        assertEquals(SeriesMapping.AUTOMATIC.withColumn("tank5.x", "last.S_NH", ""),
                Mappings.of(study("ekf").getMapping()));
    }

    @Test
    void theConstraintsOfAControllerFollowAnElement() {
        Controller controller = (Controller) Plants.element(plant, "empc").orElseThrow();
        Entries.put(controller.getSettings(), "constraints", "tank5.S_NH <= 4; tank5.S_O >= 1");
        rename("tank5", "last");
        assertEquals("last.S_NH <= 4; last.S_O >= 1", Entries.texts(controller.getSettings()).get("constraints"));
    }

    @Test
    void whatOnlyLooksLikeTheElementStays() {
        rename("tank2", "tank1.b");
        rename("tank1", "a");
        rename("effluent", "river");
        rename("nmpc", "tracker");
        assertEquals("a.S_NH; tank1.b.S_NH; tank5.S_NH", setting("ekf", "probes"));
        assertEquals("effluent.S_NH, effluent.TN", setting("sobol", "metrics"));
        assertTrue(setting("controllers", "studies").contains(" nmpc,"));
        assertEquals(Map.of("tracker.enabled", "true"), Entries.texts(study("nmpc").getOverrides()));
    }

    @Test
    void aCommaInTheNewNamePartsNoList() {
        rename("tank5", "tank, north");
        assertEquals(List.of("effluent.S_NH", "mean.tank, north.S_O", "effluent.TN"),
                Items.of(setting("morris", "metrics")));
        Plant batches = Draft.example("schedule-benchmark", "", "").plant().plant();
        Renaming.rename(batches, Plants.element(batches, "sbr2").orElseThrow(), "sbr, north");
        assertEquals(List.of("sbr, north 4 to 7"), batches.getStudies().stream().flatMap(study ->
                Items.of(Entries.texts(study.getSettings()).getOrDefault("maintenance", "")).stream()).toList());
    }

    @Test
    void aSemicolonInANamePartsNoList() {
        rename("tank5", "tank; north");
        assertEquals(List.of("tank1.S_NH", "tank2.S_NH", "tank; north.S_NH"), Items.of(setting("ekf", "probes")));
        assertEquals(List.of("effluent.S_NH", "mean.tank; north.S_O", "effluent.TN"),
                Items.of(setting("morris", "metrics")));
        rename("tank; north", "last");
        assertEquals("tank1.S_NH; tank2.S_NH; last.S_NH", setting("ekf", "probes"));
    }

    @Test
    void studiesThatRunAnotherFollowIt() {
        Renaming.rename(plant, study("nmpc"), "tracking");
        assertEquals("open-loop, closed-loop, real-sensors, tracking, ec-nmpc, empc",
                setting("controllers", "studies"));
    }

    @Test
    void aReactorIsFollowedByItsBareName() {
        Plant batches = Draft.example("swarzewo", "", "").plant().plant();
        Renaming.rename(batches, Plants.element(batches, "sbr4").orElseThrow(), "north");
        assertEquals(Set.of("north"), batches.getStudies().stream().filter(study -> study.getName().startsWith("do-"))
                .map(study -> Entries.texts(study.getSettings()).get("reactor")).collect(Collectors.toSet()));
    }

    /** The reference reactor with one study, which sweeps and overrides the phase aerate1. */
    private static Plant swept() {
        Plant batches = Draft.example("sbr-reference", "", "").plant().withStudy("sweep",
                Map.of("values", "sbr.aerate1.duration: 1, 2; sbr.aerate10.duration: 3, 4")).plant();
        Entries.put(batches.getStudies().getFirst().getOverrides(), "sbr.aerate1.oxygenSetPoint", "1");
        return batches;
    }

    private static void renamePhase(Plant batches, String old, String name) {
        Phase phase = ((BatchReactor) Plants.element(batches, "sbr").orElseThrow()).getPhases().stream()
                .filter(each -> old.equals(each.getName())).findFirst().orElseThrow();
        Renaming.following(batches, phase, () -> phase.setName(name));
    }

    @Test
    void pathsFollowAPhaseUnlessTheirStudyHasACycleOfItsOwn() {
        Plant batches = swept();
        Study sweep = batches.getStudies().getFirst();
        Study apart = EcoreUtil.copy(sweep);
        Entries.put(apart.getOverrides(), "sbr.phases", "aerate name=aerate1 duration=1");
        Study before = EcoreUtil.copy(apart);
        batches.getStudies().add(apart);
        renamePhase(batches, "aerate1", "long air");
        assertEquals("sbr.long air.duration: 1, 2; sbr.aerate10.duration: 3, 4",
                Entries.texts(sweep.getSettings()).get("values"));
        assertEquals(Map.of("sbr.long air.oxygenSetPoint", "1"), Entries.texts(sweep.getOverrides()));
        assertTrue(EcoreUtil.equals(before, apart));
    }

    @Test
    void phasesMayShareANameUnlessThatTurnsAPathToAnother() {
        Expect.fails(InputException.class, () -> renamePhase(swept(), "aerate1", "aerate2"), "another phase");
        Expect.fails(InputException.class, () -> renamePhase(swept(), "aerate2", "aerate1"), "another phase");
        Plant batches = swept();
        renamePhase(batches, "mix1", "aerate2");
        assertTrue(EcoreUtil.equals(swept().getStudies(), batches.getStudies()));
    }
}
