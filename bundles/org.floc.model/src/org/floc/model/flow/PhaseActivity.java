package org.floc.model.flow;

import org.floc.model.Mixing;
import org.floc.model.Phase;
import org.floc.model.PhaseKind;

/**
 * What goes on during a phase: what its kind presets, and what it says itself.
 *
 * @param settles whether it is there to let the sludge settle, and does not merely leave it alone
 */
public record PhaseActivity(boolean fills, boolean decants, boolean wastes, boolean drawsLiquor, boolean stirs,
        boolean aerates, boolean settles) {
    public static PhaseActivity of(Phase phase) {
        PhaseKind kind = phase.getKind();
        PhaseActivity preset = of(kind);
        Mixing mixing = kind == PhaseKind.FILL || kind == PhaseKind.IDLE || Phases.draws(kind) ? phase.getMixing()
                : Mixing.BY_KIND;
        boolean byKind = mixing == Mixing.BY_KIND;
        return new PhaseActivity(preset.fills || phase.isFill(), preset.decants || phase.isDecant(),
                preset.wastes || phase.isWaste(), phase.isLiquor(), byKind ? preset.stirs : mixing != Mixing.STILL,
                preset.aerates || mixing == Mixing.AERATED, preset.settles || mixing == Mixing.STILL);
    }

    public static PhaseActivity of(PhaseKind kind) {
        return new PhaseActivity(Phases.fills(kind), kind == PhaseKind.DECANT, kind == PhaseKind.WASTE, false,
                Phases.stirs(kind), Phases.aerates(kind), kind == PhaseKind.SETTLE);
    }

    public boolean draws() {
        return decants || wastes || drawsLiquor;
    }
}
