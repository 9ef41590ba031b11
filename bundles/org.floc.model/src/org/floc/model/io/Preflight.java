package org.floc.model.io;

import java.io.IOException;
import java.io.StringReader;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;

import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;

import org.eclipse.emf.ecore.xmi.XMIResource;
import org.floc.data.InputException;
import org.floc.model.FlocPackage;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/**
 * Reads a file once before EMF does, and lets only a well-formed plant of a known format through. It refuses whatever
 * could make a parser open another file or address: a document type, a foreign namespace, a schema location, an href.
 */
final class Preflight extends DefaultHandler2 {
    private static final Set<String> NAMESPACES = Set.of(FlocPackage.eNS_URI, XMIResource.XMI_URI,
            XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI);
    private static final Set<String> OUTSIDE = Set.of("href", "schemaLocation", "noNamespaceSchemaLocation");
    private static final int QUOTED = 30;

    private final String source;
    private final Set<String> declared = new TreeSet<>();
    private final Outline outline;
    private Locator locator;
    private boolean started;

    private Preflight(String source) {
        this.source = source;
        outline = new Outline(source);
    }

    static void check(String xml, String source) {
        if (!xml.stripLeading().startsWith("<")) {
            throw new InputException(source + " is not a Floc plant file: " + (xml.isBlank() ? "it is empty."
                    : "it is not XML.") + " Choose a file that Floc has saved.");
        }
        Preflight handler = new Preflight(source);
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty("http://xml.org/sax/properties/lexical-handler", handler);
            parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
            parser.parse(new InputSource(new StringReader(xml)), handler);
        } catch (SAXParseException e) {
            boolean whole = xml.stripTrailing().endsWith("Plant>");
            boolean pasted = xml.lines().skip(Math.max(0, e.getLineNumber() - 1)).limit(1)
                    .anyMatch(line -> line.contains("\u00a0"));
            throw new InputException(source + ", line " + e.getLineNumber() + ": the file is "
                    + (whole ? "damaged. " : "cut short or damaged. ") + e.getMessage()
                    + (pasted ? " It holds a no-break space, which XML does not take for a space." : "")
                    + " Mend that line, or go back to an earlier copy.", e);
        } catch (SAXException | ParserConfigurationException | IOException e) {
            throw new InputException(source + " cannot be read: " + e.getMessage(), e);
        }
    }

    @Override
    public void setDocumentLocator(Locator documentLocator) {
        locator = documentLocator;
    }

    @Override
    public void startDTD(String name, String publicId, String systemId) {
        throw refusal("a plant file has no DOCTYPE, and Floc resolves no entities. If this is a plant, remove it.");
    }

    @Override
    public void startPrefixMapping(String prefix, String uri) {
        declared.add(uri);
    }

    @Override
    public void startElement(String uri, String name, String qualifiedName, Attributes attributes) {
        if (!started) {
            started = true;
            if (!FlocPackage.eNS_URI.equals(uri) || !"Plant".equals(name)) {
                throw new InputException(source + " is not a Floc plant file: it holds <" + qualifiedName
                        + ">, not <floc:Plant xmlns:floc=\"" + FlocPackage.eNS_URI + "\">.");
            }
            checkFormat(attributes.getValue("format"));
        }
        declared.removeAll(NAMESPACES);
        if (!declared.isEmpty()) {
            throw refusal("the namespace " + declared.iterator().next() + " is no part of a plant file. Remove it.");
        }
        for (int i = 0; i < attributes.getLength(); i++) {
            if (OUTSIDE.contains(attributes.getLocalName(i))) {
                throw refusal(attributes.getQName(i) + " points outside the file, which a plant cannot. Remove it.");
            }
        }
        outline.enter(name, attributes, locator.getLineNumber());
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        // Text pasted from a web page is indented with no-break spaces.
        String all = new String(characters, start, length).replace('\u00a0', ' ');
        String text = all.strip();
        if (!text.isEmpty()) {
            long linesAfter = all.stripLeading().chars().filter(c -> c == '\n').count();
            throw outline.refusal(locator.getLineNumber() - (int) linesAfter, "the text \""
                    + text.substring(0, Math.min(QUOTED, text.length())).lines().findFirst().orElseThrow()
                    + "\" stands outside any tag. Remove it, or put it between <!-- and -->.");
        }
    }

    @Override
    public void endDocument() {
        outline.finish();
    }

    @Override
    public void endElement(String uri, String name, String qualifiedName) {
        outline.leave();
    }

    private void checkFormat(String format) {
        if (format == null || !format.matches("[1-9]\\d{0,8}")) {
            throw refusal("the plant states no format version. Write format=\"" + PlantFiles.FORMAT + "\" there.");
        }
        if (Integer.parseInt(format) > PlantFiles.FORMAT) {
            throw new InputException(source + " has format " + format + " and comes from a newer Floc; this one reads "
                    + "up to format " + PlantFiles.FORMAT + ". Open it with a newer Floc.");
        }
    }

    private InputException refusal(String reason) {
        return outline.refusal(locator.getLineNumber(), reason);
    }
}
