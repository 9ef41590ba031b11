package org.floc.model.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.floc.data.AtomicFile;
import org.floc.data.InputException;
import org.floc.model.Plant;
import org.floc.model.edit.Plants;
import org.floc.model.kind.StoredUnits;

/** The {@code .floc} format: XMI in UTF-8, one line for each thing, with references by id. */
public final class PlantFiles {
    /** The version of the format that is written, and the newest that is read. */
    public static final int FORMAT = 1;
    public static final String EXTENSION = ".floc";

    private PlantFiles() {
    }

    /**
     * Reads a plant, valid or not.
     *
     * @throws InputException with the file, the line and the cause, if it is no plant file or a damaged one
     */
    public static Plant load(Path file) {
        return parse(PlantText.read(file), file.toString());
    }

    /** Reads a plant from text; messages name it as the source. */
    public static Plant parse(String text, String source) {
        Comments comments = new Comments(text);
        String xml = PlantText.withDeclarationFirst(comments.xml());
        Preflight.check(xml, source);
        PlantResource resource = new PlantResource();
        Plant plant = resource.read(xml, source);
        comments.attachTo(resource.parts());
        Plants.complete(plant, source);
        StoredUnits.read(plant, Comments::handOver);
        return plant;
    }

    /** Writes a plant. If that fails, a file that was there stays as it was. */
    public static void save(Plant plant, Path file) throws IOException {
        AtomicFile.write(file, text(plant).getBytes(StandardCharsets.UTF_8));
    }

    /**
     * The content of the file for a plant, with the comments that it was read with. Equal plants give equal text.
     *
     * @throws InputException if a name or a note holds a character that XML cannot
     */
    public static String text(Plant plant) {
        Plant copy = EcoreUtil.copy(plant);
        copy.setFormat(FORMAT);
        Iterator<EObject> twins = EcoreUtil.getAllContents(List.of(copy));
        EcoreUtil.<EObject>getAllContents(List.of(plant))
                .forEachRemaining(part -> Comments.handOver(part, twins.next()));
        StoredUnits.write(copy, Comments::handOver);
        return Comments.restore(copy, new PlantResource().write(copy));
    }
}
