package org.floc.ui.editor.drawing;

import java.util.function.BiConsumer;
import java.util.stream.Stream;

import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.ecore.EClass;
import org.floc.model.FlocPackage;
import org.floc.model.meta.Footprint;
import org.floc.model.meta.Labels;
import org.floc.ui.editor.Messages;

/** The symbol of each kind of element, drawn within its {@link Footprint}. */
public enum Symbol {
    INFLUENT(FlocPackage.Literals.INFLUENT, Fittings::influent),
    OUTFALL(FlocPackage.Literals.OUTFALL, Fittings::outfall),
    PUMP(FlocPackage.Literals.PUMP, Fittings::pump),
    SPLITTER(FlocPackage.Literals.SPLITTER, Fittings::splitter),
    MIXER(FlocPackage.Literals.MIXER, Fittings::mixer),
    BATCH_REACTOR(FlocPackage.Literals.BATCH_REACTOR, Vessels::batchReactor),
    BASIN(FlocPackage.Literals.CONTINUOUS_REACTOR, Vessels::basin),
    STORAGE_TANK(FlocPackage.Literals.STORAGE_TANK, Vessels::storageTank),
    SETTLER(FlocPackage.Literals.SETTLER, Vessels::settler),
    SEPARATOR(FlocPackage.Literals.SEPARATOR, Vessels::separator),
    BLOWER(FlocPackage.Literals.BLOWER, Fittings::blower),
    HEADER(FlocPackage.Literals.HEADER, Fittings::header),
    DIFFUSER(FlocPackage.Literals.DIFFUSER, Fittings::diffuser),
    SURFACE_AERATOR(FlocPackage.Literals.SURFACE_AERATOR, Fittings::surfaceAerator),
    SENSOR(FlocPackage.Literals.SENSOR, Fittings::sensor),
    CONTROLLER(FlocPackage.Literals.CONTROLLER, Fittings::controller),
    ACTUATOR(FlocPackage.Literals.ACTUATOR, Fittings::actuator);

    private final EClass kind;
    private final Footprint footprint;
    private final BiConsumer<Pen, Look> painter;

    Symbol(EClass kind, BiConsumer<Pen, Look> painter) {
        this.kind = kind;
        this.painter = painter;
        footprint = Footprint.of(kind);
    }

    public static Symbol of(EClass kind) {
        return Stream.of(values()).filter(symbol -> symbol.kind == kind).findFirst().orElseThrow();
    }

    public EClass kind() {
        return kind;
    }

    /** What engineers call it. */
    public String label() {
        return switch (this) {
            case BASIN -> Messages.basin;
            case SETTLER -> Messages.clarifier;
            default -> Labels.of(kind);
        };
    }

    public int width() {
        return footprint.width();
    }

    public int height() {
        return footprint.height();
    }

    public Footprint footprint() {
        return footprint;
    }

    /** The caption goes where no line leaves. */
    boolean hasCaptionAbove() {
        return footprint.hasPortBelow();
    }

    void draw(Pen pen, Look look) {
        painter.accept(pen, look);
    }

    /** What {@link #drawTypical} covers. */
    public Rectangle bounds() {
        return new Rectangle(-2, -2, width() + 4, height() + 4);
    }

    /** Draws it without ports, as for an icon. */
    public void drawTypical(Pen pen) {
        draw(pen, Look.TYPICAL);
    }

    /** A line runs through it from top to bottom. */
    boolean hasCaptionBeside() {
        return this == ACTUATOR;
    }
}
