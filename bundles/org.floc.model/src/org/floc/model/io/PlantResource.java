package org.floc.model.io;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EFactory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.xmi.FeatureNotFoundException;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.impl.XMIHelperImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.floc.data.Suggestions;
import org.floc.model.FlocPackage;
import org.floc.model.Plant;
import org.floc.model.meta.Attribute;
import org.xml.sax.InputSource;

/** EMF's XMI reader and writer, with numbers as people write them and errors in plain words. Used once. */
final class PlantResource extends XMIResourceImpl {
    static final int MAX_ERRORS = 20;

    private final List<EObject> parts = new ArrayList<>();

    PlantResource() {
        super(URI.createURI("plant"));
        setEncoding("UTF-8");
    }

    Plant read(String xml, String source) {
        // Outside OSGi nothing else registers the metamodel.
        EPackage.Registry.INSTANCE.putIfAbsent(FlocPackage.eNS_URI, FlocPackage.eINSTANCE);
        setIntrinsicIDToEObjectMap(new HashMap<>());
        try {
            load(new InputSource(new StringReader(xml)), Map.of(OPTION_DEFER_IDREF_RESOLUTION, true,
                    OPTION_USE_PACKAGE_NS_URI_AS_LOCATION, false));
        } catch (IOException | RuntimeException e) {
            String all = getErrors().stream().limit(MAX_ERRORS)
                    .map(error -> source + ", line " + error.getLine() + ": " + explain(error)).distinct()
                    .collect(Collectors.joining("\n"));
            throw new InputException(all.isEmpty() ? source + " is damaged: " + e.getMessage() : all, e);
        }
        return (Plant) getContents().remove(0);
    }

    /** What was read, in the order of its tags. */
    List<EObject> parts() {
        return parts;
    }

    String write(Plant plant) {
        getContents().add(plant);
        getAllContents().forEachRemaining(PlantResource::spellOutEmptyTexts);
        StringWriter text = new StringWriter();
        try {
            save(text, Map.of(OPTION_KEEP_DEFAULT_CONTENT, true, OPTION_LINE_DELIMITER, "\n",
                    OPTION_PROCESS_DANGLING_HREF, OPTION_PROCESS_DANGLING_HREF_DISCARD));
        } catch (IOException | RuntimeException e) {
            throw new InputException("The plant cannot be written: " + e.getMessage(), e);
        }
        return text.toString();
    }

    /** A text that is left out of the file would come back as its default. */
    private static void spellOutEmptyTexts(EObject part) {
        for (EAttribute attribute : part.eClass().getEAllAttributes()) {
            if (attribute.getDefaultValue() instanceof String && part.eGet(attribute) == null) {
                part.eSet(attribute, "");
            }
        }
    }

    private static String explain(Resource.Diagnostic error) {
        return switch (error) {
            case FeatureNotFoundException unknown when unknown.getObject() != null -> {
                EClass type = unknown.getObject().eClass();
                yield type.getName() + " has no \"" + unknown.getName() + "\". " + Suggestions.hint(unknown.getName(),
                        type.getEAllStructuralFeatures().stream().map(EStructuralFeature::getName).toList());
            }
            case IllegalValueException illegal -> illegal.getFeature().getName() + ": "
                    + (illegal.getCause() instanceof InputException cause ? cause.getMessage()
                            : "this cannot stand here. Correct or remove it.");
            default -> error.getMessage();
        };
    }

    @Override
    protected XMLHelper createXMLHelper() {
        return new XMIHelperImpl(this) {
            @Override
            public EObject createObject(EFactory factory, EClassifier type) {
                parts.add(super.createObject(factory, type));
                return parts.getLast();
            }

            @Override
            public void setValue(EObject object, EStructuralFeature feature, Object value, int position) {
                if (feature instanceof EAttribute attribute && value instanceof String text) {
                    object.eSet(feature, new Attribute(attribute).parse(text));
                } else {
                    super.setValue(object, feature, value, position);
                }
            }

            @Override
            public String convertToString(EFactory factory, EDataType type, Object value) {
                return value instanceof Double number
                        ? Numbers.exact(number) : super.convertToString(factory, type, value);
            }
        };
    }
}
