package org.floc.ui.editor.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.floc.data.InputException;
import org.floc.model.BatchReactor;
import org.floc.model.Diagram;
import org.floc.model.Element;
import org.floc.model.Link;
import org.floc.model.Plant;
import org.floc.model.Position;
import org.floc.model.edit.Plants;
import org.floc.model.flow.CycleTraits;
import org.floc.model.io.DataPaths;
import org.floc.model.io.PlantFiles;
import org.floc.ui.editor.Messages;
import org.floc.ui.files.DataFiles;
import org.floc.ui.session.Edit;

/**
 * Copied elements, notes, and the links among them. A clipping is the text of a small plant file, so it passes between
 * plants and between running copies of Floc.
 */
public record Clipping(String text) {
    /** Paths of data files become absolute, since the plant that receives them may be elsewhere. */
    public static Clipping of(Plant plant, Path folder, Collection<? extends EObject> objects) {
        Set<EObject> chosen = new HashSet<>(objects);
        Diagram diagram = plant.getDiagram();
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        Plant part = Plants.create("");
        part.getElements().addAll(copy(copier, plant.getElements(), chosen::contains));
        part.getLinks().addAll(copy(copier, plant.getLinks(), link -> Positions.isWithin(link, chosen)));
        part.getDiagram().getNotes().addAll(copy(copier, diagram.getNotes(), chosen::contains));
        part.getDiagram().getPlacements()
                .addAll(copy(copier, diagram.getPlacements(), each -> chosen.contains(each.getElement())));
        part.getDiagram().getRoutes()
                .addAll(copy(copier, diagram.getRoutes(), each -> Positions.isWithin(each.getLink(), chosen)));
        copier.copyReferences();
        DataFiles.rewrite(part, stored -> DataPaths.resolve(folder, stored).toAbsolutePath().normalize().toString());
        return new Clipping(PlantFiles.text(part));
    }

    private static <T extends EObject> Collection<T> copy(EcoreUtil.Copier copier, List<T> all, Predicate<T> wanted) {
        return copier.copyAll(all.stream().filter(wanted).toList());
    }

    /**
     * Adds the contents with free names and ids, shifted on from where they were until they hide nothing exactly.
     *
     * @param pasted gets the new elements and notes when the edit is done
     * @throws InputException if the text is no plant
     */
    public Edit paste(Plant plant, Path folder, Dimension shift, List<EObject> pasted) {
        Plant part = PlantFiles.parse(text, Messages.clipboard);
        AutoLayout.complete(part);
        DataFiles.rewrite(part, stored -> DataPaths.store(folder, DataPaths.resolve(folder, stored)));
        Set<Point> taken = corners(plant).collect(Collectors.toSet());
        Dimension offset = shift.getCopy();
        while (corners(part).anyMatch(corner -> taken.contains(corner.translate(offset)))) {
            offset.expand(20, 20);
        }
        List<EObject> shapes = new ArrayList<>(part.getElements());
        shapes.addAll(part.getDiagram().getNotes());
        ShapeEdits.move(part, shapes, offset.width, offset.height).change().run();
        return new Edit(Messages.paste, () -> {
            merge(part, plant);
            pasted.addAll(shapes);
        });
    }

    private static Stream<Point> corners(Plant plant) {
        return Stream.<Position>concat(plant.getDiagram().getPlacements().stream(),
                plant.getDiagram().getNotes().stream()).map(position -> new Point(position.getX(), position.getY()));
    }

    private static void merge(Plant part, Plant plant) {
        Set<String> names = Defaults.names(plant);
        List<BatchReactor> reactors = Plants.all(part, BatchReactor.class);
        Map<String, String> renamed = new HashMap<>();
        for (Element element : List.copyOf(part.getElements())) {
            element.setId(Plants.freeId(plant, "e"));
            if (element.getName() != null && names.contains(element.getName())) {
                renamed.put(element.getName(), Plants.unused(element.getName().replaceFirst("\\d+$", ""), names));
                element.setName(renamed.get(element.getName()));
            }
            names.add(element.getName());
            plant.getElements().add(element);
        }
        reactors.forEach(reactor -> new CycleTraits(reactor).followSensors(renamed));
        for (Link link : List.copyOf(part.getLinks())) {
            link.setId(Plants.freeId(plant, "l"));
            plant.getLinks().add(link);
        }
        plant.getDiagram().getPlacements().addAll(part.getDiagram().getPlacements());
        plant.getDiagram().getRoutes().addAll(part.getDiagram().getRoutes());
        plant.getDiagram().getNotes().addAll(part.getDiagram().getNotes());
    }
}
