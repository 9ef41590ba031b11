package org.floc.engine.influent;

import java.util.Locale;
import java.util.Optional;

import org.eclipse.emf.ecore.EAttribute;
import org.floc.data.Numbers;
import org.floc.kinetics.Content;
import org.floc.model.FlocFactory;
import org.floc.model.FlocPackage;
import org.floc.model.Influent;
import org.floc.model.kind.Kinds;
import org.floc.model.validation.Slip;

/** What a laboratory reports of wastewater, in g/m³. */
enum Total {
    COD, TSS, TN, TKN, AMMONIUM, TP;

    /** Its name in messages. */
    String label() {
        return this == AMMONIUM ? "ammonium" : name();
    }

    /** Whether it tells how much there is of one of the {@link Content#LOADS}. */
    boolean gives(Content load) {
        return load == switch (this) {
            case COD -> Content.COD;
            case TSS -> Content.SOLIDS;
            case TN, TKN, AMMONIUM -> Content.NITROGEN;
            case TP -> Content.PHOSPHORUS;
        };
    }

    EAttribute attribute() {
        return (EAttribute) FlocPackage.Literals.INFLUENT.getEStructuralFeature(name().toLowerCase(Locale.ROOT));
    }

    /** The unit in which it is often given by mistake. */
    Optional<Slip> slip() {
        Influent any = FlocFactory.eINSTANCE.createInfluent();
        return Kinds.of(any).slip(any, attribute().getName());
    }

    /** Null where the influent leaves it empty. */
    Double of(Influent influent) {
        return (Double) influent.eGet(attribute());
    }

    /** The start of a message. */
    String is(double amount) {
        return label() + " is " + Numbers.format(amount) + " g/m³";
    }
}
