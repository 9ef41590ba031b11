package org.floc.ui.editor.commands;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EClass;
import org.floc.model.Aeration;
import org.floc.model.Aerator;
import org.floc.model.BatchReactor;
import org.floc.model.Blower;
import org.floc.model.BlowerMode;
import org.floc.model.ContinuousReactor;
import org.floc.model.Element;
import org.floc.model.FlocFactory;
import org.floc.model.FlocPackage;
import org.floc.model.Header;
import org.floc.model.Influent;
import org.floc.model.Link;
import org.floc.model.Outfall;
import org.floc.model.OutfallKind;
import org.floc.model.Phase;
import org.floc.model.PhaseKind;
import org.floc.model.Plant;
import org.floc.model.Reactor;
import org.floc.model.Separator;
import org.floc.model.Settler;
import org.floc.model.StorageTank;
import org.floc.model.Supply;
import org.floc.model.SurfaceAerator;
import org.floc.model.edit.Plants;
import org.floc.model.flow.Signals;
import org.floc.model.flow.Wiring;
import org.floc.model.meta.Labels;
import org.floc.model.meta.Medium;

/** New elements and phases, set so that a first plant runs as it is drawn. */
public final class Defaults {
    /** In per cent. It leaves about 10 g/m³ in the effluent, where none at all would leave a limit unjudged. */
    private static final double ESCAPING_SOLIDS = 0.3;

    private Defaults() {
    }

    /** An element with a name and an id that are free in the plant. It is not added. */
    static Element element(Plant plant, EClass kind) {
        Element element = (Element) FlocFactory.eINSTANCE.create(kind);
        element.setId(Plants.freeId(plant, "e"));
        element.setName(Plants.unused(stem(element), names(plant)));
        if (element instanceof Influent influent) {
            influent.setCod(500.0);
            influent.setTn(45.0);
            influent.setTp(7.0);
        }
        if (element instanceof Separator separator) {
            separator.setCapture(100 - ESCAPING_SOLIDS);
        }
        if (element instanceof Reactor reactor) {
            reactor.setAeration(Aeration.IDEAL);
        }
        if (element instanceof BatchReactor reactor) {
            reactor.setInitialLevel(70);
            reactor.setCarryOver(ESCAPING_SOLIDS);
            Stream.of(PhaseKind.FILL, PhaseKind.MIX, PhaseKind.AERATE, PhaseKind.WASTE, PhaseKind.SETTLE,
                    PhaseKind.DECANT).map(Defaults::phase).forEach(reactor.getPhases()::add);
        }
        return element;
    }

    /** A phase that can end. Those of a new reactor exchange 30 % in about eight hours, at a sludge age of 16 days. */
    public static Phase phase(PhaseKind kind) {
        Phase phase = FlocFactory.eINSTANCE.createPhase();
        phase.setKind(kind);
        switch (kind) {
            case FILL, AERATED_FILL -> phase.setLevel(100.0);
            case DECANT -> phase.setLevel(70.0);
            case WASTE -> phase.setShare(2.0);
            case AERATE -> phase.setDuration(3.5);
            case MIX, SETTLE -> phase.setDuration(1.0);
            case IDLE -> phase.setDuration(0.5);
        }
        return phase;
    }

    static Set<String> names(Plant plant) {
        return plant.getElements().stream().map(Element::getName).collect(Collectors.toCollection(HashSet::new));
    }

    private static String stem(Element element) {
        return switch (element) {
            case BatchReactor reactor -> "sbr";
            case ContinuousReactor reactor -> "basin";
            case StorageTank tank -> "tank";
            case Settler settler -> "clarifier";
            case SurfaceAerator aerator -> "aerator";
            default -> element.eClass().getName().toLowerCase(Locale.ROOT);
        };
    }

    /** Sets what a new link leaves no doubt about, at an end that had no link before. */
    static void adaptTo(Plant plant, Link link) {
        Wiring wiring = new Wiring(plant);
        Element source = link.getSource();
        boolean first = wiring.at(link.getTarget(), link.getTargetPort()).size() == 1;
        if (first && link.getTarget() instanceof Outfall outfall) {
            if (wiring.medium(link) == Medium.SLUDGE) {
                outfall.setKind(OutfallKind.SLUDGE);
            } else if (source instanceof StorageTank && link.getSourcePort().equals("overflow")) {
                outfall.setKind(OutfallKind.OVERFLOW);
            }
        }
        if (first && source instanceof Aerator && link.getTarget() instanceof Reactor reactor) {
            reactor.setAeration(Aeration.EQUIPMENT);
        }
        if (first && link.getTarget() instanceof Reactor reactor && reactor.getAeration() == Aeration.IDEAL
                && Signals.CONTROL.equals(link.getTargetPort()) && holdsOxygen(new Signals(wiring), link)) {
            reactor.setAeration(Aeration.KLA);
        }
        if (source instanceof Blower blower && link.getTarget() instanceof Header) {
            blower.setMode(BlowerMode.MODULATING);
        }
        if (source instanceof Influent influent && link.getTarget() instanceof BatchReactor
                && Labels.isBlank(influent.getSeries())) {
            influent.setSupply(Supply.ON_DEMAND);
        }
    }

    /** Whether a controller that measures oxygen stands behind a link. Ideal aeration would leave it nothing to do. */
    private static boolean holdsOxygen(Signals signals, Link link) {
        Object oxygen = FlocPackage.Literals.SENSOR__QUANTITY.getDefaultValue();
        return signals.behind(link).stream().flatMap(controller -> signals.sensors(controller).stream().limit(1))
                .anyMatch(sensor -> oxygen.equals(sensor.getQuantity()));
    }
}
