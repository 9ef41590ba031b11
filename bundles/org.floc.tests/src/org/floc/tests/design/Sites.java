package org.floc.tests.design;

import org.floc.design.Brief;
import org.floc.design.SiteDesign;
import org.floc.engine.Monitor;
import org.floc.tests.simulation.Draft;

/** Designs sites for tests, and reads their calculations. */
final class Sites {
    private Sites() {
    }

    static SiteDesign design(String settings) {
        return SiteDesign.of(Brief.of(Draft.pairs(settings)), Monitor.NONE);
    }

    static double step(SiteDesign design, String name) {
        return design.steps().stream().filter(step -> step.name().equals(name)).findFirst().orElseThrow().value();
    }
}
