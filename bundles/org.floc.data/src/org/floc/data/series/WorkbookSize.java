package org.floc.data.series;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;

import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.floc.data.internal.FileBytes;

/** Holds a workbook to the {@link Limits} before it is parsed. It counts, as declared sizes may be false. */
final class WorkbookSize {
    private final Report report;
    private final byte[] buffer = new byte[1 << 16];
    private long all;
    private long texts;

    private WorkbookSize(Report report) {
        this.report = report;
    }

    static void check(byte[] workbook, Report report) throws IOException {
        WorkbookSize size = new WorkbookSize(report);
        try (SeekableInMemoryByteChannel channel = new SeekableInMemoryByteChannel(workbook);
                ZipFile zip = ZipFile.builder().setSeekableByteChannel(channel).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    size.add(entry.getName(), in);
                }
            }
        }
    }

    private void add(String part, InputStream in) throws IOException {
        boolean isText = part.matches("(?i).*(sharedStrings|styles|workbook)[^/]*");
        boolean isSheet = part.matches("(?i).*worksheets/[^/]*");
        SheetScan scan = new SheetScan();
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            all += count;
            texts += isText ? count : 0;
            for (int i = 0; isSheet && i < count; i++) {
                scan.take(buffer[i]);
            }
            within(all, Limits.UNPACKED_WORKBOOK_BYTES, "the workbook is");
            within(texts, Limits.WORKBOOK_TEXT_BYTES, "its texts and styles are");
            within(scan.rowBytes(), Limits.WORKBOOK_ROW_BYTES, "one of its rows is");
        }
    }

    private void within(long bytes, int limit, String subject) {
        if (bytes > limit) {
            throw report.refusal("unpacked, " + subject + " over the limit of " + FileBytes.size(limit)
                    + ". Save the sheet that you need as CSV.");
        }
    }
}
