package org.floc.ui.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;

import org.eclipse.emf.ecore.EObject;
import org.floc.api.Catalog;
import org.floc.api.Setting;
import org.floc.api.study.NamedFiles;
import org.floc.data.AtomicFile;
import org.floc.model.Assignment;
import org.floc.model.FlocPackage;
import org.floc.model.Plant;
import org.floc.model.io.DataPaths;
import org.floc.model.kind.Kinds;
import org.floc.model.meta.Attribute;

/** The places where a plant names other files. */
public final class DataFiles {
    private DataFiles() {
    }

    /** Replaces each stored path. */
    public static void rewrite(Plant plant, UnaryOperator<String> change) {
        plant.eAllContents().forEachRemaining(object -> {
            for (Attribute attribute : Attribute.of(object.eClass())) {
                if (object.eGet(attribute.feature()) instanceof String text && !text.isBlank()
                        && namesFile(object, attribute, text)) {
                    String changed = change.apply(text);
                    if (!changed.equals(text)) {
                        object.eSet(attribute.feature(), changed);
                    }
                }
            }
        });
    }

    private static boolean namesFile(EObject object, Attribute attribute, String text) {
        if (object instanceof Assignment assignment) {
            return attribute.feature() == FlocPackage.Literals.ASSIGNMENT__VALUE && namesFile(assignment, text);
        }
        return NamedFiles.namesFile(attribute, text);
    }

    private static boolean namesFile(Assignment assignment, String text) {
        String name = String.valueOf(assignment.getName());
        if (assignment.eContainingFeature() == FlocPackage.Literals.STUDY__OVERRIDES) {
            return Kinds.all().stream().flatMap(kind -> Attribute.of(kind.type()).stream())
                    .anyMatch(each -> name.endsWith("." + each.name()) && NamedFiles.namesFile(each, text));
        }
        return Catalog.declared(assignment.eContainer()).stream()
                .anyMatch(each -> each.name().equals(name) && each.type() == Setting.Type.FILE);
    }

    /**
     * The stored path of a data file for a plant that moves to another folder. A file in the scratch folder, which
     * will not last, is copied along; it never replaces a different one.
     */
    static String move(String stored, Path from, Path to, Path scratch) {
        Path file = DataPaths.resolve(from, stored).toAbsolutePath().normalize();
        if (!file.startsWith(scratch)) {
            return DataPaths.resolve(Path.of(""), stored).isAbsolute() ? stored : DataPaths.store(to, file);
        }
        if (!Files.isRegularFile(file)) {
            return stored;
        }
        try {
            Path copy = to.resolve(file.getFileName());
            for (int i = 2; Files.exists(copy) && (Files.isDirectory(copy) || Files.mismatch(file, copy) >= 0); i++) {
                copy = to.resolve(i + "-" + file.getFileName());
            }
            if (!Files.exists(copy)) {
                AtomicFile.write(copy, Files.readAllBytes(file));
            }
            return DataPaths.store(to, copy);
        } catch (IOException e) {
            throw Saving.cannotWrite(to.resolve(file.getFileName()), e);
        }
    }
}
