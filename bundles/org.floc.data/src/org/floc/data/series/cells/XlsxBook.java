package org.floc.data.series.cells;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;

import org.floc.data.internal.FileLimits;
import org.floc.data.internal.TableNotes;
import org.floc.data.series.bytes.ZipParts;

/**
 * What the sheets of an XLSX workbook share. It stands in for a library: fastexcel refuses valid workbooks, and POI
 * reads no Strict ones.
 *
 * @param styles how each style shows a number
 */
record XlsxBook(ZipParts parts, List<String> texts, List<CellFormat> styles, boolean from1904) {
    private record Relation(String type, String part) {
    }

    /** The sheets in their order, hidden ones last. */
    static List<CellSheet> sheets(ZipParts parts, TableNotes report) {
        return ZipParts.guarded(report, () -> {
            parts.limit(parts.names(), FileLimits.UNPACKED_WORKBOOK_BYTES, "the workbook is");
            parts.limit(parts.names().stream().filter(name -> name.matches(".*(sharedstrings|styles|workbook)[^/]*"))
                    .toList(), FileLimits.WORKBOOK_TEXT_BYTES, "its texts and styles are");
            String book = part(relations(parts, ""), "/officeDocument").orElse("xl/workbook.xml");
            if (!parts.has(book) || book.endsWith(".bin") || book.startsWith("word/")) {
                throw report.refusal("it is " + kind(parts, book));
            }
            return sheets(parts, book);
        });
    }

    private static String kind(ZipParts parts, String book) {
        if (parts.has("content.xml") || parts.has(book)) {
            return (book.endsWith(".bin") ? "a binary XLSB workbook" : "an OpenDocument or Word file")
                    + ". Save the table as XLSX or CSV.";
        }
        return "a ZIP archive of " + TableNotes.quote(List.copyOf(parts.names())) + ". Unpack the file that you need.";
    }

    private static List<CellSheet> sheets(ZipParts parts, String name) throws IOException, XMLStreamException {
        Map<String, Relation> relations = relations(parts, name);
        XlsxBook book = new XlsxBook(parts, texts(parts, part(relations, "/sharedStrings")),
                styles(parts, part(relations, "/styles")), false);
        List<CellSheet> visible = new ArrayList<>();
        List<CellSheet> hidden = new ArrayList<>();
        try (XmlPart xml = new XmlPart(parts, name)) {
            for (String element = xml.next("sheets"); element != null; element = xml.next("sheets")) {
                if ("workbookPr".equals(element)) {
                    book = new XlsxBook(parts, book.texts, book.styles, xml.attribute("date1904").matches("1|true"));
                } else if ("sheet".equals(element)) {
                    (xml.attribute("state").endsWith("idden") ? hidden : visible).add(new XlsxSheet(book,
                            xml.attribute("name").isEmpty() ? "Sheet" : xml.attribute("name"),
                            relations.get(xml.attribute("id")).part));
                }
            }
        }
        visible.addAll(hidden);
        return visible;
    }

    private static Map<String, Relation> relations(ZipParts parts, String owner)
            throws IOException, XMLStreamException {
        int folder = owner.lastIndexOf('/') + 1;
        String name = owner.substring(0, folder) + "_rels/" + owner.substring(folder) + ".rels";
        Map<String, Relation> relations = new LinkedHashMap<>();
        if (parts.has(name)) {
            try (XmlPart xml = new XmlPart(parts, name)) {
                while (xml.find("Relationship", "")) {
                    if (!"External".equals(xml.attribute("TargetMode"))) {
                        relations.put(xml.attribute("Id"), new Relation(xml.attribute("Type"), URI.create("/" + owner)
                                .resolve(xml.attribute("Target").replace(" ", "%20")).getPath().substring(1)));
                    }
                }
            }
        }
        relations.values().removeIf(relation -> !parts.has(relation.part));
        return relations;
    }

    private static Optional<String> part(Map<String, Relation> relations, String type) {
        return relations.values().stream().filter(each -> each.type.endsWith(type)).map(Relation::part).findFirst();
    }

    private static List<String> texts(ZipParts parts, Optional<String> part) throws IOException, XMLStreamException {
        List<String> texts = new ArrayList<>();
        if (part.isPresent()) {
            try (XmlPart xml = new XmlPart(parts, part.get())) {
                while (xml.find("si", "")) {
                    texts.add(xml.value("si"));
                }
            }
        }
        return texts;
    }

    private static List<CellFormat> styles(ZipParts parts, Optional<String> part)
            throws IOException, XMLStreamException {
        List<CellFormat> styles = new ArrayList<>();
        Map<String, String> codes = new HashMap<>();
        if (part.isPresent()) {
            try (XmlPart xml = new XmlPart(parts, part.get())) {
                for (String name = xml.next(""); name != null && !"cellXfs".equals(name); name = xml.next("")) {
                    if ("numFmt".equals(name)) {
                        codes.put(xml.attribute("numFmtId"), xml.attribute("formatCode"));
                    }
                }
                while (xml.find("xf", "cellXfs")) {
                    String id = xml.attribute("numFmtId");
                    styles.add(CellFormat.of(id.isEmpty() ? 0 : Integer.parseInt(id), codes.get(id)));
                }
            }
        }
        return styles;
    }
}
