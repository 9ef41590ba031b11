package org.floc.model.io;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

import org.floc.data.TextFile;

/** Turns what editors make of a plant file into text for an XML parser. Every line keeps its number. */
final class PlantText {
    private static final int MAX_BYTES = 20 << 20;
    private static final Pattern ENCODING =
            Pattern.compile("<\\?xml[^>]{0,80}encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)[\"']");

    private PlantText() {
    }

    /** A file that is not Unicode must declare its code page, since a wrong guess would garble its names. */
    static String read(Path file) {
        return TextFile.read(file, MAX_BYTES, PlantText::codePage,
                ", or name its code page in the first line, as in <?xml version=\"1.0\" encoding=\"windows-1250\"?>");
    }

    private static Optional<Charset> codePage(String text) {
        return ENCODING.matcher(text).results().findFirst().map(declaration -> declaration.group(1))
                .filter(Charset::isSupported).map(Charset::forName).filter(charset -> !charset.name().contains("UTF"));
    }

    /** XML allows nothing before its declaration; editors and e-mail put blank lines there. */
    static String withDeclarationFirst(String text) {
        int start = text.indexOf("<?xml");
        int end = text.indexOf("?>", start) + 2;
        return start < 0 || end < start || !text.substring(0, start).isBlank() ? text
                : text.substring(start, end) + text.substring(0, start) + text.substring(end);
    }
}
