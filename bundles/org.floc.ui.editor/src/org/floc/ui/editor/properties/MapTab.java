package org.floc.ui.editor.properties;

import java.util.List;
import java.util.Set;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.floc.model.Blower;
import org.floc.model.BlowerPoint;
import org.floc.model.FlocFactory;
import org.floc.model.FlocPackage;
import org.floc.ui.editor.Messages;
import org.floc.ui.forms.FieldTable;
import org.floc.ui.session.PlantSession;

/** The points of a blower's map. */
record MapTab(PlantSession session, Blower blower) {
    /** How much more flow and power a new point has than the last. */
    private static final double STEP = 1.25;

    Tab tab() {
        List<FieldTable.Column<BlowerPoint>> columns = FlocPackage.Literals.BLOWER_POINT.getEAttributes().stream()
                .map(feature -> FieldTable.Column.<BlowerPoint>of(session, feature, 1)).toList();
        RowList<BlowerPoint> list = new RowList<>(Messages.mapPoints, Messages.mapHelp, blower::getMap, this::newPoint,
                columns);
        return new Tab(Messages.map, Set.of("flow", "pressure", "power"), form -> GridDataFactory.fillDefaults()
                .span(3, 1).grab(true, true).hint(40, 160).applyTo(form.wide(grid -> list.create(grid, session))));
    }

    /** It goes on from the last at the same efficiency, so that the map stays valid. */
    private BlowerPoint newPoint() {
        if (blower.getMap().isEmpty()) {
            return FlocFactory.eINSTANCE.createBlowerPoint();
        }
        BlowerPoint point = EcoreUtil.copy(blower.getMap().getLast());
        point.setFlow(STEP * point.getFlow());
        point.setPower(STEP * point.getPower());
        return point;
    }
}
