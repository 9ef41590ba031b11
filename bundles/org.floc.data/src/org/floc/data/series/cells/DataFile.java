package org.floc.data.series.cells;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.GZIPInputStream;

import org.floc.data.internal.EncodedText;
import org.floc.data.internal.FileLimits;
import org.floc.data.internal.TableNotes;
import org.floc.data.series.bytes.CodePages;
import org.floc.data.series.bytes.FileContent;
import org.floc.data.series.bytes.ZipParts;

/**
 * The sheets of a file, whose format is told by its content and never by its name. A text file has one sheet.
 *
 * @param warnings about the file as a whole
 */
public record DataFile(String name, String format, List<CellSheet> sheets, List<String> warnings) {
    private static final String GZIP = "1f8b";
    private static final String ZIP = "504b0304";
    private static final String XLS = "d0cf11e0";
    /** How files start that are taken for tables, and what they are. */
    private static final Map<String, String> FOREIGN = Map.of("25504446", "a PDF document", "377abcaf", "a 7z archive",
            "52617221", "a RAR archive", "50415231", "a Parquet file", "09000400", "a workbook of Excel 2",
            "09020600", "a workbook of Excel 3", "09040600", "a workbook of Excel 4");

    public static DataFile open(Path file, String encoding) {
        return of(file.toString(), FileContent.of(file), encoding);
    }

    public static DataFile of(String name, FileContent content, String encoding) {
        TableNotes report = new TableNotes(name, "");
        boolean packed = false;
        try {
            packed = start(content).startsWith(GZIP);
            return packed ? unpacked(name, FileContent.of(() -> new GZIPInputStream(content.open(), 1 << 16)), ", gzip",
                    encoding, report) : unpacked(name, content, "", encoding, report);
        } catch (IOException e) {
            throw report.refusal(packed ? "the gzip file is damaged or cut short. Copy or pack it again."
                    : "it is damaged or cannot be read to its end. Copy it again.", e);
        }
    }

    public List<String> sheetNames() {
        return sheets.stream().map(CellSheet::name).filter(sheet -> !sheet.isEmpty()).toList();
    }

    private static DataFile unpacked(String name, FileContent content, String packing, String encoding,
            TableNotes report)
            throws IOException {
        String start = start(content);
        if (XLS.equals(start)) {
            return new DataFile(name, "XLS" + packing,
                    XlsSheet.all(content.whole(FileLimits.XLS_BYTES, report), report),
                    List.of());
        }
        if (!ZIP.equals(start)) {
            return text(name, content, packing, encoding, report);
        }
        ZipParts parts = ZipParts.of(content.whole(FileLimits.WORKBOOK_BYTES, report), report);
        Optional<FileContent.Source> only = parts.onlyFile();
        return only.isPresent() ? text(name, FileContent.of(only.get()), ", zip" + packing, encoding, report)
                : new DataFile(name, "XLSX" + packing, XlsxBook.sheets(parts, report), List.of());
    }

    private static DataFile text(String name, FileContent content, String packing, String encoding, TableNotes report)
            throws IOException {
        String foreign = FOREIGN.get(start(content));
        if (foreign != null) {
            throw report.refusal("it is " + foreign + ". Save its table as XLSX or CSV.");
        }
        byte[] sample = content.sample(report);
        EncodedText text = EncodedText.of(sample, name);
        Charset charset = CodePages.of(text, sample, encoding, report);
        if (MarkupSheet.holdsTable(sample, charset)) {
            return new DataFile(name, "markup" + packing,
                    MarkupSheet.all(new String(content.whole(FileLimits.XLS_BYTES, report), charset)),
                            report.warnings());
        }
        return new DataFile(name, "text" + packing, List.of(TextSheet.of(content, text.start(), charset, report)),
                report.warnings());
    }

    private static String start(FileContent content) throws IOException {
        return HexFormat.of().formatHex(content.head(4));
    }
}
