package org.floc.data.series.cells;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

import org.floc.data.internal.FileLimits;
import org.floc.data.series.bytes.ZipParts;

/** Goes through the elements of a workbook's part by their local names, which Strict and Transitional XLSX share. */
final class XmlPart implements AutoCloseable {
    private final InputStream in;
    private final XMLStreamReader xml;
    private long rowBytes;

    XmlPart(ZipParts parts, String name) throws IOException, XMLStreamException {
        in = new FilterInputStream(parts.open(name)) {
            @Override
            public int read(byte[] buffer, int from, int length) throws IOException {
                if (rowBytes > FileLimits.WORKBOOK_ROW_BYTES) {
                    throw parts.over(FileLimits.WORKBOOK_ROW_BYTES, "one of its rows is");
                }
                int count = super.read(buffer, from, length);
                rowBytes += count;
                return count;
            }
        };
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        // Java counts each &amp; towards these limits, and without a DTD no entity can grow.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
        factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
        xml = factory.createXMLStreamReader(in);
    }

    /** The name of the next element that starts before the named one ends; null if there is none. */
    String next(String within) throws XMLStreamException {
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                rowBytes = "row".equals(within) || "c".equals(within) ? rowBytes : 0;
                return xml.getLocalName();
            }
            if (event == XMLStreamConstants.END_ELEMENT && xml.getLocalName().equals(within)) {
                break;
            }
        }
        return null;
    }

    /** Moves to the next element of that name before the other one ends, and tells whether there is one. */
    boolean find(String name, String within) throws XMLStreamException {
        String found = next(within);
        while (found != null && !found.equals(name)) {
            found = next(within);
        }
        return found != null;
    }

    /** Empty if the element does not have it. */
    String attribute(String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    /** The value of a cell, or the pieces of a text without their phonetic readings. Formulas are passed over. */
    String value(String element) throws XMLStreamException {
        StringBuilder value = new StringBuilder();
        for (String name = next(element); name != null; name = next(element)) {
            if ("v".equals(name) || "t".equals(name)) {
                value.append(xml.getElementText());
            } else if ("rPh".equals(name)) {
                find("", name);
            }
        }
        return value.substring(0, Math.min(value.length(), FileLimits.ROW_CHARACTERS)).replace("_x000D_", "");
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
