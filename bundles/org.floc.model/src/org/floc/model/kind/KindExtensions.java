package org.floc.model.kind;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;

import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Reads the extension point: from Equinox's registry, or where the model is on a class path, from that. Each entry is
 * loaded once.
 */
final class KindExtensions {
    private static final String POINT = "org.floc.api.units";

    private KindExtensions() {
    }

    /** What is there at this moment, with the built-in kinds first. */
    static List<KindEntry> entries() {
        boolean inBundle = KindExtensions.class.getClassLoader().getClass().getName().startsWith("org.eclipse.osgi.");
        List<KindEntry> found = inBundle ? InRegistry.entries() : OnClassPath.ENTRIES;
        return found.stream().map(entry -> entry.among(found))
                .sorted(Comparator.comparing(entry -> entry.isBuiltIn() ? "" : entry.plugin())).toList();
    }

    /** A class of its own, which is loaded only where Equinox is there. Drop-ins can come and go in its registry. */
    private static final class InRegistry {
        private static final Map<IConfigurationElement, KindEntry> LOADED = new HashMap<>();

        static synchronized List<KindEntry> entries() {
            List<KindEntry> entries = new ArrayList<>();
            for (IConfigurationElement element : RegistryFactory.getRegistry().getConfigurationElementsFor(POINT)) {
                if (!LOADED.containsKey(element)) {
                    String plugin = element.getContributor().getName();
                    // A kind that asks for others while it is being made must not be made again.
                    LOADED.put(element, new KindEntry(element.getAttribute("id"), plugin, Optional.empty(), ""));
                    LOADED.put(element, KindEntry.load(element.getAttribute("id"), plugin,
                            () -> element.createExecutableExtension("class")));
                }
                entries.add(LOADED.get(element));
            }
            return entries;
        }
    }

    /** Collects the entries of each plugin.xml on the class path. A class's package stands for its plug-in. */
    private static final class OnClassPath extends DefaultHandler {
        static final List<KindEntry> ENTRIES = new OnClassPath().read();

        private final List<KindEntry> entries = new ArrayList<>();
        private String point = "";

        private List<KindEntry> read() {
            try {
                for (URL file : Collections.list(getClass().getClassLoader().getResources("plugin.xml"))) {
                    try (InputStream in = file.openStream()) {
                        byte[] xml = in.readAllBytes();
                        if (new String(xml, StandardCharsets.UTF_8).contains(POINT)) {
                            SAXParserFactory.newDefaultInstance().newSAXParser()
                                    .parse(new ByteArrayInputStream(xml), this);
                        }
                    }
                }
                return entries;
            } catch (IOException | SAXException | ParserConfigurationException e) {
                throw new IllegalStateException("A plugin.xml on the class path cannot be read", e);
            }
        }

        @Override
        public void startElement(String uri, String local, String tag, Attributes attributes) {
            if ("extension".equals(tag)) {
                point = attributes.getValue("point");
            } else if (POINT.equals(point) && "unit".equals(tag)) {
                String name = String.valueOf(attributes.getValue("class"));
                String plugin = name.startsWith(KindEntry.ENGINE + ".") ? KindEntry.ENGINE
                        : name.substring(0, Math.max(0, name.lastIndexOf('.')));
                entries.add(KindEntry.load(attributes.getValue("id"), plugin,
                        () -> Class.forName(name).getConstructor().newInstance()));
            }
        }
    }
}
