package org.floc.api.study;

import java.util.ArrayList;
import java.util.List;

import org.eclipse.emf.ecore.EClass;
import org.floc.engine.unit.UnitKind;
import org.floc.kinetics.KineticModel;
import org.floc.model.Element;
import org.floc.model.FlocPackage;
import org.floc.model.Plant;
import org.floc.model.kind.Kinds;
import org.floc.model.meta.Attribute;
import org.floc.model.meta.Labels;

/** The attributes by which a plant names other files: data files, converter files and kinetic models. */
public final class NamedFiles {
    private static final String MODEL = "model";

    private NamedFiles() {
    }

    /** Whether a text names a file when it stands in an attribute. That of a kinetic model may be an id instead. */
    public static boolean namesFile(Attribute attribute, String text) {
        return !Labels.isBlank(text) && (attribute.isFile() || isModel(attribute) && KineticModel.isFile(text));
    }

    /** Whether it chooses the kinetic model of the plant or of an element. A plug-in can mean a make by the word. */
    public static boolean isModel(Attribute attribute) {
        EClass owner = attribute.feature().getEContainingClass();
        return MODEL.equals(attribute.name()) && attribute.feature().getEType().getInstanceClass() == String.class
                && (!FlocPackage.Literals.PLUGIN_UNIT.isSuperTypeOf(owner)
                        || Kinds.of(owner) instanceof UnitKind kind && kind.modelUse() != UnitKind.ModelUse.OF_FEED);
    }

    /** The paths in the attributes of a plant, as it stores them. Those in settings and overrides are left out. */
    public static List<String> in(Plant plant) {
        List<String> paths = new ArrayList<>();
        plant.eAllContents().forEachRemaining(part -> Attribute.of(part.eClass()).stream()
                .filter(each -> part.eGet(each.feature()) instanceof String text && namesFile(each, text))
                .forEach(each -> paths.add(each.text(part))));
        return paths;
    }

    /** The id or the file of the kinetic model that an element names for itself; empty if it names none. */
    public static String ownModel(Element element) {
        return Attribute.find(element.eClass(), MODEL).filter(NamedFiles::isModel)
                .map(model -> model.text(element).strip()).orElse("");
    }
}
