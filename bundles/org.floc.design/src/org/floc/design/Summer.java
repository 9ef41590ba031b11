package org.floc.design;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.floc.data.Numbers;
import org.floc.engine.Monitor;
import org.floc.model.FlocPackage;
import org.floc.model.Phase;
import org.floc.model.meta.Attribute;

/**
 * How the built site is run in warm water. The sludge age of winter would burn the sludge that has to carry the
 * phosphorus away, so it is shortened, and iron makes up for what is still missing.
 */
final class Summer {
    private static final double OLDER = 1.4;
    private static final int MOST_DOSES = 5;

    final Worksheet sheet = new Worksheet();

    private final Sizing sizing;
    private final Monitor monitor;
    private Trial best;
    private double sludgeAge;
    /** Metal hydroxide, in g for each m³ of sewage. */
    private double metal;

    Summer(Trial winter, Monitor monitor) {
        this.monitor = monitor;
        sizing = winter.sizing();
        best = winter;
        sludgeAge = sizing.treatment().sludgeAge;
        metal = sizing.remedies().metal();
        if (sizing.brief().summer() > sizing.brief().number("temperature")) {
            monitor.progress(0.7, "Simulating summer");
            shorten();
            dose();
            note();
        }
    }

    private void shorten() {
        double longest = sludgeAge;
        sludgeAge = sizing.treatment().summerAge;
        best = trial(sludgeAge, metal);
        while (best.excess("S_NH") + best.excess("TN") > 0 && sludgeAge < longest) {
            double older = Math.min(longest, Math.ceil(OLDER * sludgeAge));
            Trial trial = trial(older, metal);
            if (trial.excess("S_NH") + trial.excess("TN") >= best.excess("S_NH") + best.excess("TN")) {
                break;
            }
            best = trial;
            sludgeAge = older;
        }
    }

    private void dose() {
        for (int round = 0; round < MOST_DOSES && best.excess("TP") > 0; round++) {
            double more = metal + best.metalNeeded(metal);
            Trial trial = trial(sludgeAge, more);
            if (trial.shortfall() >= best.shortfall()) {
                break;
            }
            best = trial;
            metal = more;
        }
    }

    private void note() {
        sheet.topic("Summer");
        sheet.put("Sludge age in summer", sludgeAge, "d", "The same safety at {} °C gives {} d; it is raised while "
                + "nitrogen asks for that", sizing.brief().summer(), sizing.treatment().summerAge);
        if (metal > sizing.remedies().metal()) {
            sheet.put("Iron in summer", sizing.iron(metal), "kg/d", "Flow × {} g/m³ of its hydroxide / {}", metal,
                    Sizing.HYDROXIDE_FOR_IRON);
        }
        sheet.put("At the periodic state", best.worst(), "%", "Of the tightest limit: {}", best.describe());
    }

    private Trial trial(double age, double dose) {
        return Trial.of(sizing, overrides(sizing.treatment().cycle, 1, age, dose), Optional.of(best.state()), monitor);
    }

    /** What turns the drawn plant into that of summer, with the first so many reactors in this cycle. */
    Map<String, String> overrides(Cycle cycle, int reactors) {
        return overrides(cycle, reactors, sludgeAge, metal);
    }

    private Map<String, String> overrides(Cycle cycle, int reactors, double age, double dose) {
        Map<String, String> overrides = new LinkedHashMap<>();
        overrides.put(Drawing.INFLUENT + ".temperature", Numbers.exact(sizing.brief().summer()));
        List<Phase> drawn = sizing.phases();
        List<Phase> wanted = sizing.phases(cycle, age, dose);
        for (int number = 1; number <= reactors; number++) {
            for (int i = 0; i < drawn.size(); i++) {
                for (Attribute attribute : Attribute.of(FlocPackage.Literals.PHASE)) {
                    String text = attribute.text(wanted.get(i));
                    if (!text.equals(attribute.text(drawn.get(i)))) {
                        overrides.put(String.join(".", Drawing.reactor(number), drawn.get(i).getName(),
                                attribute.name()), text);
                    }
                }
            }
        }
        return overrides;
    }

    /** A sentence on what differs from winter; empty if it is as warm. */
    String advice() {
        if (sheet.steps().isEmpty()) {
            return "";
        }
        return Step.fill("\nIn summer, keep a sludge age of {} d", sludgeAge)
                + (metal > sizing.remedies().metal() ? Step.fill(" and dose {} kg/d of iron", sizing.iron(metal)) : "")
                + (best.worst() <= 100 ? "." : ". Even so, it then has " + best.describe(best.missed()) + ".");
    }
}
