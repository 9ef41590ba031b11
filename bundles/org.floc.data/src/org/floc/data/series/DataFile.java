package org.floc.data.series;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.GZIPInputStream;

import org.floc.data.internal.EncodedText;
import org.floc.data.internal.FileBytes;

/** The sheets of a file, whose format is told by its content and never by its name. A text file has one sheet. */
record DataFile(String name, String format, List<Sheet> sheets) {
    static DataFile open(Path file) {
        return of(file.toString(), content(file));
    }

    static byte[] content(Path file) {
        return FileBytes.read(file, Limits.BYTES);
    }

    static DataFile of(String name, byte[] content) {
        Report report = new Report(name, "");
        byte[] bytes = content;
        String packing = "";
        if (startsWith(bytes, "1f8b")) {
            bytes = gunzip(bytes, report);
            packing = ", gzip";
        }
        if (startsWith(bytes, "d0cf11e0")) {
            throw report.refusal("it is an old XLS workbook, or one with a password. Save it as XLSX or CSV, without"
                    + " a password.");
        }
        if (startsWith(bytes, "504b0304")) {
            return new DataFile(name, "XLSX" + packing, WorkbookSheet.all(bytes, report));
        }
        return new DataFile(name, "text" + packing, List.of(TextSheet.of(EncodedText.of(bytes, name), report)));
    }

    List<String> sheetNames() {
        return sheets.stream().map(Sheet::name).filter(sheet -> !sheet.isEmpty()).toList();
    }

    private static boolean startsWith(byte[] bytes, String hex) {
        return HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, hex.length() / 2)).equals(hex);
    }

    /** Measures first, so that content over the limit takes no memory and other content is held once. */
    private static byte[] gunzip(byte[] packed, Report report) {
        try (InputStream measured = new GZIPInputStream(new ByteArrayInputStream(packed), 1 << 16);
                InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed), 1 << 16)) {
            long size = measured.skip(Limits.BYTES + 1L);
            if (size > Limits.BYTES) {
                throw report.refusal("unpacked, it is over the limit of " + FileBytes.size(Limits.BYTES)
                        + ". Keep only the columns and the period that you need.");
            }
            byte[] bytes = new byte[(int) size];
            in.readNBytes(bytes, 0, bytes.length);
            return bytes;
        } catch (IOException e) {
            throw report.refusal("the gzip file is damaged or cut short. Copy or pack it again.", e);
        }
    }
}
