package org.floc.solver.control.oxygen;

import java.util.List;
import java.util.Locale;

import org.floc.api.Settings;
import org.floc.engine.Memory;
import org.floc.model.SensorKind;

/** Makes from the measurements of one aerated phase what the planner takes to hold over its horizon. */
final class Forecaster {
    /** What an {@link OxygenFilter} finds out. */
    enum Estimate {
        NOTHING, RESPIRATION, TRANSFER;

        /** That of the setting {@code estimate}, for an oxygen sensor of this kind. */
        static Estimate of(String word, boolean hasRespirometer, SensorKind probe) {
            if (!"auto".equals(word)) {
                return valueOf(word.toUpperCase(Locale.ROOT));
            }
            return !hasRespirometer ? RESPIRATION : probe == SensorKind.IDEAL ? NOTHING : TRANSFER;
        }
    }

    /** How far the first respiration may be off, in g/m³/d. */
    private static final double FIRST_DOUBT = 1000;
    /** The same for the transfer, as a share. α spans 0.25 to 0.8. */
    private static final double TRANSFER_DOUBT = 0.3;
    /** The share of the doubt about the respiration that a respirometer leaves. */
    private static final double UNSEEN = 0.1;

    private final Settings settings;
    private final Estimate estimate;
    private final double noise;
    private final double misjudgement;
    private final boolean addsError;
    private OxygenFilter observer;
    private OxygenModel lastModel;
    private double lastShown;
    private AirPlanner.Outlook last;

    /** The noise is the standard deviation of the oxygen sensor. */
    Forecaster(Settings settings, Estimate estimate, double noise) {
        this.settings = settings;
        this.estimate = estimate;
        this.noise = noise;
        misjudgement = 1 + settings.number("respirationError") / 100;
        // An observer that sees the misjudged respiration has the model's error among its states.
        addsError = settings.flag("modelError") && estimate != Estimate.TRANSFER;
    }

    /**
     * Takes the measurements of one moment.
     *
     * @param air what was given since the last
     * @param measuredRespiration not used if the respiration is estimated
     */
    AirPlanner.Outlook next(OxygenModel model, double setPoint, double air, double measured,
            double measuredRespiration) {
        double shown = estimate == Estimate.RESPIRATION ? 0 : misjudgement * measuredRespiration;
        if (estimate != Estimate.NOTHING && observer == null) {
            observer = start(measured);
        } else if (observer != null) {
            observer.update(lastModel, air, lastShown, measured);
        }
        lastModel = model;
        lastShown = shown;
        double oxygen = observer == null ? measured : observer.oxygen();
        double respiration = switch (estimate) {
            case NOTHING -> shown;
            case RESPIRATION -> misjudgement * observer.respiration(0);
            case TRANSFER -> observer.respiration(shown);
        };
        double error = 0;
        if (addsError && last != null) {
            // A new estimate already explains the last period, which the error must not count again.
            error = oxygen - last.model().step(last.oxygen(), air, observer == null ? last.respiration() : respiration)
                    .oxygen();
        }
        last = new AirPlanner.Outlook(observer == null ? model : model.times(observer.transfer()), oxygen, setPoint,
                respiration, error);
        return last;
    }

    /** It has taken a measurement, or else is new and about to be restored. */
    void remember(Memory memory, double period) {
        memory.expect("estimate", List.of(estimate.name()));
        if (last == null) {
            lastModel = new OxygenModel(0, 0, 0, period);
            last = new AirPlanner.Outlook(lastModel, 0, 0, 0, 0);
            observer = estimate == Estimate.NOTHING ? null : start(0);
        }
        lastModel = lastModel.remember(memory.part("model"));
        lastShown = memory.number("shown", lastShown);
        last = new AirPlanner.Outlook(last.model().remember(memory.part("correctedModel")),
                memory.number("oxygen", last.oxygen()), memory.number("setPoint", last.setPoint()),
                memory.number("respiration", last.respiration()), memory.number("modelError", last.modelError()));
        if (observer != null) {
            observer.remember(memory.part("filter"));
        }
    }

    private OxygenFilter start(double oxygen) {
        double drift = settings.number("respirationDrift");
        if (estimate == Estimate.RESPIRATION) {
            return new OxygenFilter(oxygen, noise,
                    new OxygenFilter.Walk(settings.number("firstRespiration"), FIRST_DOUBT, drift),
                    new OxygenFilter.Walk(1, 0, 0));
        }
        return new OxygenFilter(oxygen, noise, new OxygenFilter.Walk(0, UNSEEN * FIRST_DOUBT, UNSEEN * drift),
                new OxygenFilter.Walk(1, TRANSFER_DOUBT, settings.number("transferDrift") / 100));
    }
}
