package org.floc.model.io;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.floc.data.InputException;
import org.floc.data.TextFile;

/** Turns what editors make of a plant file into text for an XML parser. Every line keeps its number. */
final class PlantText {
    private static final int MAX_BYTES = 20_000_000;
    private static final Pattern CODE_PAGE =
            Pattern.compile("<\\?xml[^>]{0,80}encoding\\s*=\\s*[\"'](?!(?i)utf)([A-Za-z][\\w.-]*)[\"']");

    private PlantText() {
    }

    /** A file that is not Unicode is read in the code page that it declares, or else as Windows-1252. */
    static String read(Path file) {
        String text = TextFile.read(file, MAX_BYTES);
        Matcher declared = CODE_PAGE.matcher(text);
        if (!declared.find() || !Charset.isSupported(declared.group(1))) {
            return text;
        }
        try {
            byte[] bytes = Files.readAllBytes(file);
            String western = new String(bytes, Charset.forName("windows-1252"));
            String meant = new String(bytes, Charset.forName(declared.group(1)));
            return text.equals(western) && meant.contains(declared.group()) ? meant : text;
        } catch (IOException e) {
            throw new InputException(file + " cannot be read: " + e.getMessage(), e);
        }
    }

    static String tidy(String text) {
        return moveDeclarationUp(withoutComments(text));
    }

    /** XML allows no comment with two hyphens in it, inside a tag, or before the declaration; people write them. */
    private static String withoutComments(String text) {
        StringBuilder kept = new StringBuilder();
        int from = 0;
        for (int start = text.indexOf("<!--"); start >= 0; start = text.indexOf("<!--", from)) {
            int end = text.indexOf("-->", start + 4);
            if (end < 0) {
                break;
            }
            kept.append(text, from, start).append(text.substring(start, end).replaceAll("[^\r\n]+", " "));
            from = end + 3;
        }
        return kept.append(text, from, text.length()).toString();
    }

    /** XML allows nothing before its declaration; editors and e-mail put blank lines there. */
    private static String moveDeclarationUp(String text) {
        int start = text.indexOf("<?xml");
        int end = text.indexOf("?>", start) + 2;
        return start < 0 || end < start || !text.substring(0, start).isBlank() ? text
                : text.substring(start, end) + text.substring(0, start) + text.substring(end);
    }
}
