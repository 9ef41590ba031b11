package org.floc.ui.editor.commands;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.osgi.util.NLS;
import org.floc.api.study.Loops;
import org.floc.model.Controller;
import org.floc.model.Element;
import org.floc.model.FlocPackage;
import org.floc.model.Link;
import org.floc.model.Plant;
import org.floc.model.edit.Plants;
import org.floc.model.flow.LinkRules;
import org.floc.model.meta.Labels;
import org.floc.model.meta.Port;
import org.floc.ui.editor.Messages;
import org.floc.ui.session.Edit;

/** Edits of links. Whether two ports fit is for {@link LinkRules} to say, beforehand. */
public final class LinkEdits {
    /** A port of an element. */
    public record End(Element element, Port port) {
    }

    private LinkEdits() {
    }

    /** The new link is the plant's last. */
    public static Edit connect(Plant plant, End source, End target) {
        return new Edit(Messages.link, () -> Defaults.adaptTo(plant,
                Plants.link(plant, source.element, source.port.name(), target.element, target.port.name())));
    }

    /** The link keeps its id and its bend points. */
    public static Edit reconnect(Link link, End source, End target) {
        return new Edit(Messages.reconnect, () -> {
            link.setSource(source.element);
            link.setSourcePort(source.port.name());
            link.setTarget(target.element);
            link.setTargetPort(target.port.name());
        });
    }

    /** Gives a controller another law, and its links the ports that this suits. */
    public static Edit changeLaw(Plant plant, Path folder, Controller controller, String law) {
        return new Edit(NLS.bind(Messages.change, Labels.of(FlocPackage.Literals.CONTROLLER__TYPE)), () -> {
            controller.setType(law);
            Loops.reconnect(plant, folder, controller);
        });
    }

    /** Makes a link take a way, given with its two ends. */
    public static Edit route(Plant plant, Link link, List<Point> way) {
        return new Edit(Messages.bend, () -> Positions.route(plant, link, way.subList(1, way.size() - 1)));
    }

    /** Drops the bend points of the links, and of those at the elements. */
    public static Edit straighten(Plant plant, Collection<? extends EObject> objects) {
        Set<EObject> chosen = new HashSet<>(objects);
        return new Edit(Messages.straighten, () -> plant.getLinks().stream().filter(
                link -> chosen.contains(link) || chosen.contains(link.getSource()) || chosen.contains(link.getTarget()))
                .forEach(link -> Positions.route(plant, link, List.of())));
    }
}
