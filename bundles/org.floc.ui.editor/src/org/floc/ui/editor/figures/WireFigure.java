package org.floc.ui.editor.figures;

import org.eclipse.draw2d.Connection;
import org.eclipse.draw2d.ConnectionAnchor;
import org.eclipse.draw2d.ConnectionRouter;
import org.eclipse.draw2d.geometry.PointList;
import org.floc.ui.editor.drawing.Wire;

/** A link on the canvas. The sheet has routed it, so GEF's anchors and routers are accepted and not asked. */
public final class WireFigure extends DrawnFigure implements Connection {
    private ConnectionAnchor source;
    private ConnectionAnchor target;

    @Override
    public PointList getPoints() {
        PointList points = new PointList();
        ((Wire) drawn()).points().forEach(points::addPoint);
        return points;
    }

    @Override
    public ConnectionAnchor getSourceAnchor() {
        return source;
    }

    @Override
    public void setSourceAnchor(ConnectionAnchor anchor) {
        source = anchor;
    }

    @Override
    public ConnectionAnchor getTargetAnchor() {
        return target;
    }

    @Override
    public void setTargetAnchor(ConnectionAnchor anchor) {
        target = anchor;
    }

    @Override
    public ConnectionRouter getConnectionRouter() {
        return ConnectionRouter.NULL;
    }

    @Override
    public Object getRoutingConstraint() {
        return null;
    }

    @Override
    public void setConnectionRouter(ConnectionRouter router) {
        // The sheet routes.
    }

    @Override
    public void setRoutingConstraint(Object constraint) {
        // The sheet routes.
    }

    @Override
    public void setPoints(PointList points) {
        // The sheet routes.
    }
}
