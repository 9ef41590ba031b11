package org.floc.model.kind;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;

/** Reads the extension point: from Equinox's registry, or where the model is on a class path, from that. */
final class KindExtensions {
    private static final String POINT = "org.floc.api.units";

    private KindExtensions() {
    }

    static List<ElementKind> load() {
        try {
            return KindExtensions.class.getClassLoader().getClass().getName().startsWith("org.eclipse.osgi.")
                    ? Registry.load() : fromClassPath();
        } catch (IOException | XMLStreamException | ReflectiveOperationException e) {
            throw new IllegalStateException("The kinds of unit cannot be loaded", e);
        }
    }

    private static List<ElementKind> fromClassPath()
            throws IOException, XMLStreamException, ReflectiveOperationException {
        List<ElementKind> kinds = new ArrayList<>();
        for (URL file : Collections.list(KindExtensions.class.getClassLoader().getResources("plugin.xml"))) {
            try (InputStream in = file.openStream()) {
                XMLStreamReader xml = XMLInputFactory.newDefaultFactory().createXMLStreamReader(in);
                String point = "";
                while (xml.hasNext()) {
                    if (xml.next() != XMLStreamReader.START_ELEMENT) {
                        continue;
                    }
                    if ("extension".equals(xml.getLocalName())) {
                        point = xml.getAttributeValue(null, "point");
                    } else if (POINT.equals(point) && "unit".equals(xml.getLocalName())) {
                        kinds.add(Class.forName(xml.getAttributeValue(null, "class")).asSubclass(ElementKind.class)
                                .getConstructor().newInstance());
                    }
                }
            }
        }
        return kinds;
    }

    /** A class of its own, which is loaded only where Equinox is there. */
    private static final class Registry {
        static List<ElementKind> load() {
            List<ElementKind> kinds = new ArrayList<>();
            for (IConfigurationElement entry : RegistryFactory.getRegistry().getConfigurationElementsFor(POINT)) {
                try {
                    kinds.add((ElementKind) entry.createExecutableExtension("class"));
                } catch (CoreException e) {
                    throw new IllegalStateException("The kinds of unit cannot be loaded", e);
                }
            }
            return kinds;
        }
    }
}
