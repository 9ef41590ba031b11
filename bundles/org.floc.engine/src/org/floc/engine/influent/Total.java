package org.floc.engine.influent;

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
    COD("cod", "COD", "COD"),
    TSS("tss", "TSS", "TSS"),
    TN("tn", "TN", "TN"),
    TKN("tkn", "TKN", "TKN"),
    AMMONIUM("ammonium", "S_NH", "ammonium"),
    TP("tp", "TP", "TP"),
    BOD5("bod5", "BOD5", "BOD5"),
    VSS("vss", "VSS", "VSS"),
    MINERALS("minerals", "ISS", "the mineral part of the solids"),
    FILTERED("filteredCod", "sCOD", "filtered COD"),
    FLOCCULATED("flocculatedCod", "ffCOD", "flocculated COD"),
    EFFLUENT("effluentFilteredCod", "effluentSCOD", "the effluent's filtered COD");

    private final String attribute;
    private final String column;
    private final String label;

    Total(String attribute, String column, String label) {
        this.attribute = attribute;
        this.column = column;
        this.label = label;
    }

    /** Its name in messages. */
    String label() {
        return label;
    }

    /** The name that the reader of data files gives it. */
    String column() {
        return column;
    }

    /** Whether it is one of the further analyses, whose columns an influent uses only if it says so. */
    boolean isFurther() {
        return compareTo(BOD5) >= 0;
    }

    /** Whether it tells how much there is of one of the {@link Content#LOADS}. */
    boolean gives(Content load) {
        return load == switch (this) {
            case COD, BOD5 -> Content.COD;
            case TN, TKN, AMMONIUM -> Content.NITROGEN;
            case TP -> Content.PHOSPHORUS;
            default -> Content.SOLIDS;
        };
    }

    EAttribute attribute() {
        return (EAttribute) FlocPackage.Literals.INFLUENT.getEStructuralFeature(attribute);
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
